namespace Thermo.Engine.Models.Mixing;

internal static class OrbeySandlerMixing
{
    public static MixingModel Model { get; } = new(
        "hvos",
        "θ = Σ xi θi − (g + Σ xi ln(b/bi))/Λ, b = Σ xi bi (Orbey and Sandler 1995)",
        m => MixingFormulas.FromTheta(m.LinearCovolume, m.ThetaAtInfinitePressure(m.ExcessGibbs + m.SizeTerm)));
}

namespace Thermo.Engine.Models.Mixing;

internal static class HuronVidalMixing
{
    public static MixingModel Model { get; } = new(
        "huron-vidal",
        "θ = Σ xi θi − g/Λ, b = Σ xi bi (Huron and Vidal 1979)",
        m => MixingFormulas.FromTheta(m.LinearCovolume, m.ThetaAtInfinitePressure(m.ExcessGibbs)));
}

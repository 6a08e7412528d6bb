using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>Huron and Vidal's θ, with the b that keeps the second virial coefficient, b − a/RT, quadratic in the composition.</summary>
internal static class WongSandlerMixing
{
    public static MixingModel Model { get; } = new(
        "wong-sandler",
        "θ = Σ xi θi − g/Λ, b = ΣΣ xi xj ½(ei + ej)(1 − kij)/(1 − θ), ei = bi − ai/RT (Wong and Sandler 1992)",
        Mix)
    {
        PairParameters = [PairParameter.Kij, .. PairParameter.KijWithTemperature],
        Caveat = thetas => thetas.Min() < 1 && thetas.Max() > 1
            ? new("COVOLUME_POLE", "A component is above its Boyle temperature, so Wong and Sandler's b has a pole at some composition.")
            : null,
    };

    private static MixingFormulas Mix(MixingTerms m)
    {
        Jet Virial(int i, Jet t) => m.B(i) * (1 - m.Theta(i, t));
        var virial = m.X.PairMean((i, j, t) => 0.5 * (Virial(i, t) + Virial(j, t)) * (1 - m.Pair(i, j).KijAt(t)));
        var theta = m.ThetaAtInfinitePressure(m.ExcessGibbs);
        return MixingFormulas.FromTheta(virial / (1 - theta), theta);
    }
}

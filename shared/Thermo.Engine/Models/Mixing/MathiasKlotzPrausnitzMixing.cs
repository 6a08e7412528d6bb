using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>Makes kij depend on the composition, without the result changing when a component is divided into two like ones.</summary>
internal static class MathiasKlotzPrausnitzMixing
{
    public static MixingModel Model { get; } = new(
        "mathias-klotz-prausnitz",
        "a = a(van der Waals) + Σ xi (Σ xj (ai aj)^⅙ λij^⅓)³, λji = −λij (Mathias, Klotz and Prausnitz 1991)",
        Mix)
    {
        PairParameters = PairParameter.All,
        UsesActivityModel = false,
    };

    private static MixingFormulas Mix(MixingTerms m)
    {
        var (covolume, attraction) = VanDerWaalsMixing.Model.Mix(m);
        Jet CubeRoot(Jet x) => x.Value > 0 ? Jet.Pow(x, 1.0 / 3) : 0;
        Formula Asymmetry(int i) => m.X
            .Mean((j, t) => Math.Cbrt(m.Pair(i, j).Lambdaij) * CubeRoot(m.RootOfAttraction(i, t) * m.RootOfAttraction(j, t)))
            .Through(sum => sum * sum * sum);
        return new(covolume, attraction + m.X.Sum(i => m.X[i] * Asymmetry(i)));
    }
}

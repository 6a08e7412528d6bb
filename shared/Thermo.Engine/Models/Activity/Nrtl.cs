using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

internal static class Nrtl
{
    public static ActivityEntry Model { get; } = new(
        "nrtl",
        "g = Σ xj (Σ xk τkj Gkj)/(Σ xk Gkj), Gij = exp(−α τij), τ12 = term + energy12/RT (Renon and Prausnitz 1968)",
        ExcessGibbs)
    {
        PairParameters = [.. PairValues.TwoWay, new("alpha", "The non-randomness, most often 0.2 to 0.47.", -2, 5)],
        Usual = new Dictionary<string, double> { ["alpha"] = 0.3 },
    };

    private static Formula ExcessGibbs(Solution solution, MoleFractions x)
    {
        var tau = solution.Table(diagonal: 0, (i, j) => solution.Pair(i, j).Term(signOfEnergy: 1));
        var g = solution.Table(diagonal: 1, (i, j) =>
        {
            var alpha = solution.Pair(i, j)["alpha"];
            return t => Jet.Exp(-alpha * tau[i, j].At(t));
        });
        return x.Sum(j => x[j] * x.Mean((k, t) => tau[k, j].At(t) * g[k, j].At(t)) / x.Mean((k, t) => g[k, j].At(t)));
    }
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

internal static class Wilson
{
    public static ActivityEntry Model { get; } = new(
        "wilson",
        "g = −Σ xi ln Σ xj Λij; Λ12 = exp(term), or (V2/V1) exp(−energy12/RT) (Wilson 1964)",
        ExcessGibbs)
    {
        PairParameters = PairValues.TwoWay,
        TakesTermOrEnergy = true,
    };

    public static ActivityEntry TsubokaKatayamaModel { get; } = Model with
    {
        Name = "t-k-wilson",
        Description = "Wilson's g + Σ xi ln Σ xj Vj/Vi, which can split a liquid (Tsuboka and Katayama 1975)",
        ExcessGibbs = (solution, x) =>
        {
            var volumes = Volumes(solution);
            return ExcessGibbs(solution, x) + Formula.Log(x.Mean(i => volumes[i].Value)) - x.Mean(i => Math.Log(volumes[i].Value));
        },
    };

    private static Formula ExcessGibbs(Solution solution, MoleFractions x)
    {
        var volumes = Volumes(solution);
        var lambda = solution.Table(diagonal: 1, (i, j) =>
        {
            var pair = solution.Pair(i, j);
            var (ratio, term) = (pair.HasEnergy ? volumes[j].Value / volumes[i].Value : 1, pair.Term(signOfEnergy: -1));
            return t => ratio * Jet.Exp(term(t));
        });
        return -x.Sum(i => x[i] * Formula.Log(x.Mean((j, t) => lambda[i, j].At(t))));
    }

    /// <summary>Only some forms of the parameters need them.</summary>
    private static Lazy<double>[] Volumes(Solution solution) =>
        [.. solution.Members.Select((_, i) => new Lazy<double>(() => solution.Read(i, LiquidVolume.Standard)))];
}

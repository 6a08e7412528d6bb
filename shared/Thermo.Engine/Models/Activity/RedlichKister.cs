using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

internal static class RedlichKister
{
    /// <summary>Each pair is a formula of its own, so the cost grows with the cube of this.</summary>
    public const int MostComponents = 20;

    private static readonly int[] Orders = [0, 1, 2, 3, 4, 5];

    public static ActivityEntry Model { get; } = new(
        "redlich-kister", "g = Σ over pairs of x1 x2 Σ Ak (x1 − x2)^k, Ak = ak + bk/T (Redlich and Kister 1948)", ExcessGibbs)
    {
        PairParameters =
        [
            .. Orders.Select(k => new ModelParameter(Invariant($"a{k}"), Invariant($"The constant of A{k}."), -1e3, 1e3)),
            .. Orders.Select(k => new ModelParameter(Invariant($"b{k}K"), Invariant($"The coefficient of 1/T in A{k}."), -1e5, 1e5)),
        ],
        Adjustable = ("b0K", "b1K"),
        MostComponents = MostComponents,
    };

    /// <summary>Σ xi xj Σ Ak (xi − xj)^k over the pairs, from each pair's Ak(T).</summary>
    public static Formula OverPairs(MoleFractions x, Func<int, int, Func<Jet, Jet>[]> coefficients) => x.Sum(
        from i in Enumerable.Range(0, x.Count)
        from j in Enumerable.Range(0, i)
        let difference = x[i] - x[j]
        select x[i] * coefficients(i, j)
            .Select(a => x.Times(j, a))
            .Reverse()
            .Aggregate((higher, term) => higher * difference + term));

    private static Formula ExcessGibbs(Solution solution, MoleFractions x) => OverPairs(x, (i, j) =>
    {
        var pair = solution.Pair(i, j);
        var all = Orders.Select(k => (K: k, A: pair[Invariant($"a{k}")], B: pair[Invariant($"b{k}K")])).ToArray();
        var highest = all.LastOrDefault(each => each.A != 0 || each.B != 0).K;
        return [.. all[..(highest + 1)].Select(
            Func<Jet, Jet> (each) => t => (pair.IsReversed && each.K % 2 == 1 ? -1 : 1) * (each.A + each.B / t))];
    });
}

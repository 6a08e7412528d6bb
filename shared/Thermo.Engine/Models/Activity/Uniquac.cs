using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

internal static class Uniquac
{
    public static ActivityEntry Model { get; } = new(
        "uniquac",
        "g = g(combinatorial) − Σ xi qi ln Σ ϑj τji, τ12 = exp(term − energy12/RT) (Abrams and Prausnitz 1975)",
        ExcessGibbs)
    {
        PairParameters = PairValues.TwoWay,
    };

    /// <summary>Σ xi ln J′i + 5 Σ xi qi ln(Li/Ji), with Ji = ri/Σ x r and Li = qi/Σ x q. J′ is J with r to a power.</summary>
    public static Formula Combinatorial(MoleFractions x, UniquacSize[] sizes, double powerOfR)
    {
        var area = x.Mean(i => sizes[i].Q);
        return x.Mean(i => powerOfR * Math.Log(sizes[i].R) + 5 * sizes[i].Q * Math.Log(sizes[i].Q / sizes[i].R))
            - Formula.Log(x.Mean(i => Math.Pow(sizes[i].R, powerOfR)))
            + 5 * area * Formula.Log(x.Mean(i => sizes[i].R) / area);
    }

    /// <summary>−Σ Am ln(Σ An τnm/Σ An), over kinds of surface m.</summary>
    /// <param name="x">The mole fractions.</param>
    /// <param name="kinds">How many kinds there are.</param>
    /// <param name="area">Of a component i and a kind m, that kind's area on one molecule.</param>
    /// <param name="contact">Of a component i and a kind m, Σ area(i, n) τnm.</param>
    public static Formula Residual(MoleFractions x, int kinds, Func<int, int, double> area, Func<int, int, Jet, Jet> contact)
    {
        var surfaces = Enumerable.Range(0, kinds);
        return x.Mean(i => surfaces.Sum(m => area(i, m))).Through(total => total * Jet.Log(total))
            - x.Sum(surfaces.Select(m => x.Mean(i => area(i, m)) * Formula.Log(x.Mean((i, t) => contact(i, m, t)))));
    }

    private static Formula ExcessGibbs(Solution solution, MoleFractions x)
    {
        UniquacSize[] sizes = [.. solution.Members.Select(
            (_, i) => solution.Read(i, c => c.Uniquac ?? throw Require.Missing("uniquac", c.Name)))];
        var lnTau = solution.Table(diagonal: 0, (i, j) => solution.Pair(i, j).Term(signOfEnergy: -1));
        return Combinatorial(x, sizes, powerOfR: 1)
            + Residual(x, x.Count, (i, m) => i == m ? sizes[i].Q : 0, (i, m, t) => sizes[i].Q * Jet.Exp(lnTau[i, m].At(t)));
    }
}

using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>A binary's two liquids at T and P, by the common tangent to its Gibbs energy. A holds less of the first component.</summary>
/// <param name="model">The model.</param>
/// <param name="at">T and P, and the measured liquids, which choose among several gaps.</param>
internal sealed class LiquidSplit(BinaryModel model, BinaryState at)
{
    private const double GridStep = 0.5;
    private const double Purest = 200;

    /// <summary>In ln(x1/x2), for a unit of stiffness: how far the stand-ins for the two liquids pass each other.</summary>
    private const double Overlap = 2;

    private static readonly double[] Grid = [.. Enumerable.Range(-20, 41).Select(k => k * GridStep)];

    /// <summary>
    /// Where the model has no gap, its softest composition stands in for both liquids, and they pass each other by as much as it is stiff.
    /// That goes on smoothly from the critical point, and leads a fit towards it.
    /// </summary>
    public (Locus Locus, bool IsReached)? Find()
    {
        var stiffnesses = Array.ConvertAll(Grid, Stiffness);
        var (softest, least) = Softest(Grid[stiffnesses.IndexOf(stiffnesses.Min())]);
        if (least < 0 && TieLines(Unstable(stiffnesses, softest)).MinBy(each => Miss(each!.Value)) is { } found)
        {
            return (Linearized(found), true);
        }

        BinaryState StandIn((double Logit, double Stiffness) point) =>
            at with { A = point.Logit + Overlap * point.Stiffness, B = point.Logit - Overlap * point.Stiffness };
        return least > -1e-3
            ? (new(StandIn((softest, least)), default, default, other => StandIn(new LiquidSplit(other, at).Softest(softest))), false)
            : null;
    }

    private double Miss(BinaryState tieLine) => Math.Abs(tieLine.A + tieLine.B - at.A - at.B);

    /// <summary>Where it has no liquid root, it is taken to be stiff.</summary>
    private double Stiffness(double logit)
    {
        model.LnFugacities(at, logit, Root.Liquid);
        return model.Point.Branch == Root.Liquid ? model.Stiffness() : 1;
    }

    /// <summary>m = ln(f1/f2), the slope of the Gibbs energy, which rises with the composition wherever the liquid is stiff.</summary>
    private double Slope(double logit)
    {
        var (first, second) = model.LnFugacities(at, logit, Root.Liquid);
        return first - second;
    }

    /// <summary>The least stiffness is where its slope vanishes, which a difference finds far more sharply than the values would.</summary>
    private (double Logit, double Stiffness) Softest(double near)
    {
        var logit = Bracket.Zero(each => Stiffness(each + 1e-4) - Stiffness(each - 1e-4), near - GridStep, near + GridStep, 1e-10) ?? near;
        return (logit, Stiffness(logit));
    }

    /// <summary>The spinodals, in pairs from left to right. NRTL can have more than one pair.</summary>
    private List<double> Unstable(double[] stiffnesses, double softest)
    {
        var points = Grid.Zip(stiffnesses).Concat([(-Purest, 1), (softest, -1), (Purest, 1)]).OrderBy(each => each.Item1).ToList();
        return
        [
            .. from step in points.Zip(points.Skip(1))
               where step.First.Item2 < 0 != step.Second.Item2 < 0
               select Bracket.Zero(Stiffness, step.First.Item1, step.Second.Item1, 1e-9) ?? step.First.Item1,
        ];
    }

    /// <summary>The common tangents of any two stiff stretches, where no liquid between them lies lower.</summary>
    private IEnumerable<BinaryState?> TieLines(List<double> spinodals)
    {
        double[] ends = [-Purest, .. spinodals, Purest];
        return
            from pair in IndexPairs.Of(ends.Length / 2)
            let tieLine = CommonTangent((ends[2 * pair.I], ends[2 * pair.I + 1]), (ends[2 * pair.J], ends[2 * pair.J + 1]))
            where tieLine is not null && (spinodals.Count == 2 || Grid.All(logit => Height(tieLine.Value with { B = logit }) > -1e-9))
            select tieLine;

        double Height(BinaryState state)
        {
            var (first, second) = model.Gap(state, Root.Liquid, Root.Liquid);
            return double.Lerp(second, first, Binary.Fraction(state.B));
        }
    }

    private BinaryState? CommonTangent((double From, double To) left, (double From, double To) right)
    {
        var (least, most) = (Math.Max(Slope(left.From), Slope(right.From)), Math.Min(Slope(left.To), Slope(right.To)));
        double WithSlope(double m, (double From, double To) stretch) =>
            Bracket.Zero(logit => Slope(logit) - m, stretch.From, stretch.To, 1e-12) ?? double.NaN;
        BinaryState With(double m) => at with { A = WithSlope(m, left), B = WithSlope(m, right) };
        return least < most && Bracket.Zero(m => model.Gap(With(m), Root.Liquid, Root.Liquid).Second, least, most, 1e-11) is { } common
            ? With(common)
            : null;
    }

    private Locus Linearized(BinaryState state)
    {
        var (sA, sB) = (Stiffness(state.A), Stiffness(state.B));
        BinaryState Under(BinaryModel other)
        {
            var (first, second) = other.Gap(state, Root.Liquid, Root.Liquid);
            var (a, b) = Linear.Solve(
                -Binary.Fraction(-state.A) * sA, Binary.Fraction(-state.B) * sB,
                Binary.Fraction(state.A) * sA, -Binary.Fraction(state.B) * sB,
                -first, -second);
            return state + new BinaryState(0, 0, a, b);
        }

        return new(Under(model), default, default, Under);
    }
}

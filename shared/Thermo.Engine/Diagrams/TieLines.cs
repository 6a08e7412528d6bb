using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Engine.Diagrams;

/// <summary>The tie lines of a binary at one T or P, or of a ternary at both, and how starts for them are found.</summary>
internal static class TieLines
{
    private const int Steps = 24;

    /// <summary>What a start beside an edge has of the component that is missing there.</summary>
    public static readonly double Trace = Math.Exp(PhaseCurve.LnTrace - 2);

    /// <summary>Where a third phase appears, each two of the three go on as a curve.</summary>
    public static Network Network(Chart chart, Frame frame)
    {
        var constraints = new Constraints(HoldsT: frame.LnTWidth == 0, HoldsP: frame.LnPWidth == 0);
        return new(chart, frame, state => new Coexistence(chart.Phase, constraints, state))
        {
            ArmsAt = (state, end) => end.NewPhase is { } third && state.Phases is [var a, var b]
                ? [new(state.With(a, third), Leaving: b), new(state.With(b, third), Leaving: a)]
                : [],
            Landmarks = curve => chart.Phase.ComponentCount == 2
                ? [new(Mark.Azeotrope, point => LnVolatility(curve.StateAt(point.X)), IsEitherWay: true)]
                : [],
        };
    }

    public static CurveKind KindOf(FlashResult point) => point.VaporFraction > 0 ? CurveKind.VaporLiquid : CurveKind.LiquidLiquid;

    /// <summary>
    /// The tie lines that a straight line of feeds crosses. Between a feed that is all liquid and one that is all vapour there is
    /// one, however narrow, and halving finds it.
    /// </summary>
    public static IEnumerable<Coexisting> Across(Chart chart, double temperatureK, double pressurePa, double[] from, double[] to)
    {
        double[] Feed(double share) => [.. from.Zip(to, (a, b) => double.Lerp(a, b, share))];
        Coexisting? At(double share) => chart.Search(flash => [flash.At(temperatureK, pressurePa)], Feed(share)).SingleOrDefault();
        Root? Branch(Coexisting? state) => state?.Phases.Length == 1 ? chart.BranchOf(state) : null;
        Coexisting? Between(double low, double high, Root? ofLow)
        {
            var middle = (low + high) / 2;
            var state = At(middle);
            return Branch(state) is not { } branch ? state
                : high - low < 1e-6 ? null
                : branch == ofLow ? Between(middle, high, ofLow)
                : Between(low, middle, ofLow);
        }

        // The feeds are closest together at the ends, where a gap may lie within a per cent of a pure component.
        var shares = Enumerable.Range(0, Steps + 1).Select(k => Math.Pow(Math.Sin(k * Math.PI / (2 * Steps)), 2)).ToList();
        var states = shares.ConvertAll(At);
        var branches = states.ConvertAll(Branch);
        return Enumerable.Range(1, Steps)
            .Where(k => (branches[k - 1], branches[k]) is ({ } one, { } other) && one != other)
            .Select(k => Between(shares[k - 1], shares[k], branches[k - 1]))
            .Concat(states)
            .Where(state => state?.Phases.Length == 2)
            .Select(state => state!.WithoutFeed());
    }

    private static double LnVolatility(Coexisting state) =>
        state.Phases[0].LnX[0] - state.Phases[0].LnX[1] - state.Phases[1].LnX[0] + state.Phases[1].LnX[1];
}

using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Diagrams;

/// <summary>
/// The stable phase boundaries of one feed over T and P. Scans along the frame and across it give starts, and each junction gives
/// the curves
/// that meet there, so a region is missed only if it touches no other and lies between all the scans.
/// </summary>
internal sealed class Envelope : IDiagramPlan
{
    private const int InnerIsotherms = 15;
    private const int InnerIsobars = 9;

    private readonly Fluid _fluid;
    private readonly double[] _feed;

    public Envelope(Fluid fluid, ReadOnlySpan<double> composition, FrameRequest range)
    {
        (_fluid, _feed) = (fluid, Properties.Composition.FromMoles(composition, fluid.Resolved.Components.Length));
        var model = fluid.Resolved.Model.Subset([.. Enumerable.Range(0, _feed.Length).Where(i => _feed[i] > 0)]);
        var (lowestK, highestK) = (model.Constants.Min(each => each.TemperatureK), model.Constants.Max(each => each.TemperatureK));

        // Below the cold end nearly every mixture has frozen. γ-φ holds only at low pressure.
        var coldestK = Math.Max(Math.Max(0.45 * lowestK, 0.25 * highestK), Require.MinTemperatureK);
        Frame = new Frame(coldestK, model.HottestSearchedK(1.3), 1e4, fluid.Resolved.Choice.IsGammaPhi ? 1e6 : 1e8).With(range);
    }

    public Frame Frame { get; }

    /// <summary>2 is the quick mode, which follows the feed's own dew and bubble curves without testing them.</summary>
    public int MaxPhases
    {
        get;
        init =>
            field = value >= 2 ? value : throw new InvalidInputException("maxPhases", Invariant($"must be at least 2, but is {value}."));
    } = int.MaxValue;

    public IReadOnlyList<double> VaporFractions
    {
        get;
        init => field = [.. value.Select((fraction, k) => Require.InRange(fraction, 1e-6, 1 - 1e-6, Invariant($"vaporFractions[{k}]")))];
    } = [];

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var chart = new Chart(_fluid, _feed, cancellation);
        if (chart.Feed.Length == 1)
        {
            var pure = Diagram.Of(chart, Frame, PureDiagram.VaporPressure(chart, Frame), _ => CurveKind.VaporPressure);
            return pure with
            {
                Cricondenbar = pure.CriticalPoints.SingleOrDefault(),
                Cricondentherm = pure.CriticalPoints.SingleOrDefault()
            };
        }

        var (constraints, isQuick) = (new Constraints(chart.Feed), MaxPhases == 2);
        var network = new Network(chart, Frame, state => new Coexistence(chart.Phase, constraints, state))
        {
            ArmsAt = (state, end) => Arms(state, end).Where(arm => arm.Start.Phases.Length <= MaxPhases),
            ChecksStability = !isQuick,
            Landmarks = _ =>
                [(p => p.Tangent[PhaseCurve.LnT], Mark.HighestTemperature, false),
                    (p => p.Tangent[PhaseCurve.LnP], Mark.HighestPressure, false)],
        };
        var lines = Lines(isQuick ? 0 : InnerIsotherms, isQuick ? 0 : InnerIsobars).Take(isQuick ? 2 : int.MaxValue).ToList();
        foreach (var (k, line) in lines.Index())
        {
            foreach (var start in chart.Search(flash => isQuick ? Ends(flash, line) : Boundaries(chart, flash, line)).Where(each =>
                each.Phases.Length <= MaxPhases))
            {
                var incipient = start.Phases.First(phase => phase.Fraction == 0);
                network.Seed(start.With([incipient, .. start.Phases.Where(phase => phase.Fraction > 0)]), HeldOn(line));
            }

            progress((k + 1.0) / (lines.Count + VaporFractions.Count));
        }

        if (isQuick)
        {
            chart.Warnings.Add(
                new("STABILITY_NOT_CHECKED", "With maxPhases 2 no curve is tested: a third phase may make parts of it metastable."));
        }

        if (!isQuick
            && network.Arcs.SelectMany(arc => arc.Ends).Any(each => each.End.NewPhase is not null && each.State.Phases.Length == MaxPhases))
        {
            chart.WarnOnce(new("MORE_PHASES_STABLE", "The boundaries with more than maxPhases phases are left out."));
        }

        FlashResult? Highest(Mark mark, Func<Coexisting, double> height) => network.Arcs.SelectMany(arc => arc.Nodes)
            .Where(node => node.Mark == mark && node.State.Phases.Length == 2)
            .MaxBy(node => height(node.State)) is { } top ? chart.Describe(top.State) : null;
        return Diagram.Of(chart, Frame, network.Arcs, KindOf) with
        {
            Cricondenbar = Highest(Mark.HighestPressure, state => state.LnP),
            Cricondentherm = Highest(Mark.HighestTemperature, state => state.LnT),
            InnerLines = [.. VaporFractions.SelectMany(fraction => VaporFractionLines(chart, fraction))],
        };
    }

    private static int HeldOn(Line line) => line.IsIsotherm ? PhaseCurve.LnT : PhaseCurve.LnP;

    private static CurveKind KindOf(FlashResult point)
    {
        var incipient = point.Phases.Where(phase => phase.Fraction == 0).ToList();
        var (boils, isOnePhase) = (incipient.Exists(phase => phase.Kind == PhaseKind.Vapor), point.Phases.Count == 2);
        return boils ? (isOnePhase ? CurveKind.Bubble : CurveKind.ThreePhaseBubble)
            : point.VaporFraction > 0 ? (isOnePhase ? CurveKind.Dew : CurveKind.ThreePhaseDew)
            : CurveKind.Cloud;
    }

    private static IEnumerable<FlashResult> Boundaries(Chart chart, IsothermalFlash flash, Line whole)
    {
        var found = whole.Search(line => PhaseBoundaries.Find(flash, line, kind: null));
        found.Warnings.ToList().ForEach(chart.WarnOnce);
        return found.Points.Select(point => point.Equilibrium);
    }

    private static IEnumerable<FlashResult> Ends(IsothermalFlash flash, Line line) =>
        ((SaturationSearch[])[SaturationSearch.Dew, SaturationSearch.Bubble])
            .Where(kind => !line.IsIsotherm || kind == SaturationSearch.Bubble)
            .Select(kind => PhaseBoundaries.Unchecked(flash, line, kind))
            .OfType<FlashResult>();

    /// <summary>Where two phases are incipient beside the rest, either may be so alone, or beside the other as that grows.</summary>
    private static IEnumerable<Arm> Arms(Coexisting state, ArcEnd end)
    {
        if ((end.NewPhase ?? (end.VanishingPhase > 0 ? state.Phases[end.VanishingPhase] with { Fraction = 0 } : null)) is not { } other)
        {
            return [];
        }

        var (own, rest) = (state.Phases[0], state.Phases.Where((_, j) => j > 0 && j != end.VanishingPhase).ToArray());
        return
        [
            new(state.With([own, .. rest]), Leaving: other),
            new(state.With([other, .. rest]), Leaving: own),
            new(state.With([own, other, .. rest]), GrowingPhase: 1),
            new(state.With([other, own, .. rest]), GrowingPhase: 1),
        ];
    }

    /// <summary>The frame, from its bottom and its cold side, and then lines across it.</summary>
    private IEnumerable<Line> Lines(int isotherms, int isobars)
    {
        Line Isotherm(double share) => new(true, Frame.TemperatureAt(share), Frame.MinPressurePa, Frame.MaxPressurePa);
        Line Isobar(double share) => new(false, Frame.PressureAt(share), Frame.MinTemperatureK, Frame.MaxTemperatureK);
        return
        [
            Isobar(0), Isotherm(0), Isobar(1), Isotherm(1),
            .. Enumerable.Range(1, isotherms).Select(k => Isotherm(k / (isotherms + 1.0))),
            .. Enumerable.Range(1, isobars).Select(k => Isobar(k / (isobars + 1.0))),
        ];
    }

    /// <summary>They start on the frame, and go on with one phase more or less wherever they cross a boundary.</summary>
    private IEnumerable<Curve> VaporFractionLines(Chart chart, double fraction)
    {
        var network = new Network(chart, Frame, state => new Coexistence(chart.Phase, new(chart.Feed), state))
        {
            ChecksStability = MaxPhases > 2,
            ArmsAt = (state, end) =>
                end.NewPhase is { } phase ? [new(state.With([state.Phases[0], phase, .. state.Phases[1..]]), GrowingPhase: 1)]
                : end.VanishingPhase > 0
                    ? [new(state.With(state.Phases.Where((_, j) => j != end.VanishingPhase)), state.Phases[end.VanishingPhase])]
                : [],
        };
        foreach (var line in Lines(0, 0))
        {
            foreach (var start in chart.Search(flash => line.Search(part => VaporFractionFlash.Inside(flash, part, fraction).ToList())))
            {
                var vapor = start.Phases.MinBy(phase => (Math.Abs(phase.Fraction - fraction) > 1e-8, -phase.S))!;
                network.Seed(start.With([vapor with { Fraction = fraction }, .. start.Phases.Except([vapor])]), HeldOn(line));
            }
        }

        // Where the phase has become so dense that it is called a liquid, the line is no longer one of vapour fraction.
        return network.Arcs
            .SelectMany(
                arc => Curve.Of(chart, arc, point => point.Phases[0].Kind == PhaseKind.Vapor ? CurveKind.VaporFraction : CurveKind.Cloud))
            .Where(curve => curve.Kind == CurveKind.VaporFraction)
            .Select(curve => curve with { VaporFraction = fraction });
    }
}

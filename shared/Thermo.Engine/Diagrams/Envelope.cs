using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Diagrams;

/// <summary>
/// The stable phase boundaries of one feed over T and P. Scans along the frame and across it give starts, and each junction gives
/// the curves that meet there, so a region is missed only if it touches no other and lies between all the scans.
/// </summary>
internal sealed class Envelope : IDiagramPlan
{
    private const int InnerIsotherms = 15;
    private const int InnerIsobars = 9;

    /// <summary>A close-up is cut from a frame this wide in ln T and ln P, as beside a critical point no curve starts well.</summary>
    private static readonly (double LnT, double LnP) Narrowest = (0.04, 0.3);

    private readonly Fluid _fluid;
    private readonly double[] _feed;

    /// <summary>The default frame and the caller's together.</summary>
    private readonly Frame _whole;

    public Envelope(Fluid fluid, ReadOnlySpan<double> composition, FrameRequest range)
    {
        (_fluid, _feed) = (fluid, Properties.Composition.FromMoles(composition, fluid.Resolved.Components.Length));
        var model = fluid.Resolved.Model.Subset([.. Enumerable.Range(0, _feed.Length).Where(i => _feed[i] > 0)]);
        var (lowestK, highestK) = (model.Constants.Min(each => each.TemperatureK), model.Constants.Max(each => each.TemperatureK));

        // Below the cold end nearly every mixture has frozen. γ-φ holds only at low pressure.
        var coldestK = Math.Max(Math.Max(0.45 * lowestK, 0.25 * highestK), Require.MinTemperatureK);
        var usual = new Frame(coldestK, model.HottestSearchedK(1.3), 1e4, fluid.Resolved.Choice.IsGammaPhi ? 1e6 : 1e8);
        Frame = usual.With(range);
        _whole = usual.Union(Frame);
    }

    public Frame Frame { get; }

    /// <summary>2 is the quick mode, which follows the feed's own dew and bubble curves without testing them.</summary>
    public int MaxPhases
    {
        get;
        init => field = value >= 2
            ? value
            : throw new InvalidInputException("maxPhases", Invariant($"must be at least 2, but is {value}."));
    } = int.MaxValue;

    public IReadOnlyList<double> VaporFractions
    {
        get;
        init => field = [.. value.Select((fraction, k) => Require.InRange(fraction, 1e-6, 1 - 1e-6, Invariant($"vaporFractions[{k}]")))];
    } = [];

    private bool IsQuick => MaxPhases == 2;

    /// <summary>How far curves are followed. The quick mode has few starts, which are sure only at low pressure.</summary>
    private Frame Traced => IsQuick ? _whole : Frame.AtLeast(Narrowest.LnT, Narrowest.LnP, _whole);

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var chart = new Chart(_fluid, _feed, cancellation);
        if (chart.Feed.Length == 1)
        {
            var pure = PureDiagram.Saturation(chart, Frame);
            var critical = pure.CriticalPoints.SingleOrDefault();
            return pure with { Cricondenbar = critical, Cricondentherm = critical };
        }

        var (network, scans, done) = (BoundaryNetwork(chart), Scans(), 0.0);
        void Advance() => progress(++done / (scans.Count + VaporFractions.Count));
        foreach (var line in scans)
        {
            var starts = chart.Search(flash => IsQuick ? DewAndBubblePoints(flash, line) : Boundaries(chart, flash, line));
            foreach (var start in starts.Where(each => each.Phases.Length <= MaxPhases))
            {
                var incipient = start.Phases.First(phase => phase.Fraction == 0);
                network.Seed(start.With([incipient, .. start.Phases.Where(phase => phase.Fraction > 0)]), HeldOn(line));
            }

            Advance();
        }

        var innerLines = new List<Curve>();
        foreach (var fraction in VaporFractions)
        {
            innerLines.AddRange(VaporFractionLines(chart, fraction));
            Advance();
        }

        WarnOfMaxPhases(chart, network);
        var arcs = network.ArcsInWindow();
        FlashResult? Highest(Mark mark, Func<Coexisting, double> height) => arcs.SelectMany(arc => arc.Nodes)
            .Where(node => node.Mark == mark && !node.State.Phases[0].IsSolid)
            .MaxBy(node => (-node.State.Phases.Length, height(node.State))) is { } top ? chart.Describe(top.State) : null;
        var diagram = Diagram.Of(chart, Frame, arcs, KindOf);
        return diagram with
        {
            // By the phase rule, so many phases stay at one T and P while their amounts change.
            Curves = [.. diagram.Curves.Where(curve => curve.Points[0].Phases.Count < chart.Feed.Length + 2)],
            Cricondenbar = Highest(Mark.HighestPressure, state => state.LnP),
            Cricondentherm = Highest(Mark.HighestTemperature, state => state.LnT),
            InnerLines = innerLines,
        };
    }

    private static int HeldOn(Line line) => line.IsIsotherm ? PhaseCurve.LnT : PhaseCurve.LnP;

    /// <summary>By the first phase, which is the one that appears. At a junction another has no amount either.</summary>
    private static CurveKind KindOf(FlashResult point)
    {
        var fluids = point.Phases.Count(phase => phase.Kind != PhaseKind.Solid);
        if (point.Phases[0].Kind == PhaseKind.Solid || fluids == 1)
        {
            return point.Phases[0].Kind == PhaseKind.Solid ? CurveKind.Solid
                : PhaseBoundaries.IsThinVapor(point.Phases[0]) ? CurveKind.Sublimation
                : CurveKind.Melting;
        }

        var isBesideOnePhase = fluids == 2;
        if (point.Phases[0].Kind == PhaseKind.Vapor)
        {
            return isBesideOnePhase ? CurveKind.Bubble : CurveKind.ThreePhaseBubble;
        }

        if (point.Phases.Any(phase => phase.Kind == PhaseKind.Vapor))
        {
            return isBesideOnePhase ? CurveKind.Dew : CurveKind.ThreePhaseDew;
        }

        return CurveKind.Cloud;
    }

    private static IEnumerable<FlashResult> Boundaries(Chart chart, IsothermalFlash flash, Line whole)
    {
        var found = whole.Search(line => PhaseBoundaries.Find(flash, line, kind: null));
        found.Warnings.ToList().ForEach(chart.WarnOnce);
        return found.Points.Select(point => point.Equilibrium);
    }

    private static IEnumerable<FlashResult> DewAndBubblePoints(IsothermalFlash flash, Line line)
    {
        SaturationSearch[] kinds = line.IsIsotherm ? [SaturationSearch.Bubble] : [SaturationSearch.Dew, SaturationSearch.Bubble];
        return kinds.Select(kind => PhaseBoundaries.Unchecked(flash, line, kind)).OfType<FlashResult>();
    }

    /// <summary>Where two phases are incipient beside the rest, either may be so alone, or beside the other as that grows.</summary>
    private static IEnumerable<Arm> Arms(Coexisting state, ArcEnd end)
    {
        var other = end.VanishingPhase > 0 ? state.Phases[end.VanishingPhase] with { Fraction = 0 } : end.NewPhase;
        if (other is null)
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

    /// <summary>Where a line of vapour fraction crosses a boundary, it goes on with one phase more or less.</summary>
    private static IEnumerable<Arm> ArmsOfVaporFraction(Coexisting state, ArcEnd end) => end switch
    {
        { NewPhase: { } phase } => [new(state.With([state.Phases[0], phase, .. state.Phases[1..]]), GrowingPhase: 1)],
        { VanishingPhase: > 0 and var gone } => [new(state.With(state.Phases.Where((_, j) => j != gone)), Leaving: state.Phases[gone])],
        _ => [],
    };

    /// <summary>From the bottom and the cold side.</summary>
    private static Line[] Sides(Frame frame) => [frame.Isobar(0), frame.Isotherm(0), frame.Isobar(1), frame.Isotherm(1)];

    private List<Line> Scans() => IsQuick
        ? [.. Sides(Traced)[..2].Union(Sides(Frame)[..2])]
        :
        [
            .. Sides(Traced),
            .. Enumerable.Range(1, InnerIsotherms).Select(k => Traced.Isotherm(k / (InnerIsotherms + 1.0))),
            .. Enumerable.Range(1, InnerIsobars).Select(k => Traced.Isobar(k / (InnerIsobars + 1.0))),
        ];

    private Network BoundaryNetwork(Chart chart)
    {
        var constraints = new Constraints(chart.Feed);
        return new(chart, Traced, state => new Coexistence(chart.Phase, constraints, state))
        {
            Window = Frame,
            ChecksStability = !IsQuick,
            ArmsAt = (state, end) => Arms(state, end).Where(arm => arm.Start.Phases.Length <= MaxPhases),
            Landmarks = _ =>
            [
                new(Mark.HighestTemperature, point => point.Tangent[PhaseCurve.LnT]),
                new(Mark.HighestPressure, point => point.Tangent[PhaseCurve.LnP]),
            ],
        };
    }

    private void WarnOfMaxPhases(Chart chart, Network network)
    {
        if (IsQuick)
        {
            chart.WarnOnce(new(
                "STABILITY_NOT_CHECKED", "With maxPhases 2 no curve is tested: a third phase or a solid may make parts of it metastable."));
        }
        else if (network.Ends.Any(each => each.End.NewPhase is not null && each.State.Phases.Length == MaxPhases))
        {
            chart.WarnOnce(new("MORE_PHASES_STABLE", "The boundaries with more than maxPhases phases are left out."));
        }
    }

    /// <summary>They start from flashes on the sides of the frame, and so are the stable ones in the quick mode too.</summary>
    private IEnumerable<Curve> VaporFractionLines(Chart chart, double fraction)
    {
        var network = new Network(chart, Traced, state => new Coexistence(chart.Phase, new(chart.Feed), state))
        {
            Window = Frame,
            ArmsAt = ArmsOfVaporFraction,
        };
        foreach (var line in Sides(Traced))
        {
            foreach (var start in chart.Search(flash => line.Search(part => VaporFractionFlash.Inside(flash, part, fraction).ToList())))
            {
                var vapor = start.Phases.MinBy(phase => (Math.Abs(phase.Fraction - fraction) > 1e-8, -phase.S))!;
                network.Seed(start.With([vapor with { Fraction = fraction }, .. start.Phases.Except([vapor])]), HeldOn(line));
            }
        }

        // Where the phase has become so dense that it is called a liquid, the line is no longer one of vapour fraction.
        static CurveKind KindOfLine(FlashResult point) =>
            point.Phases[0].Kind == PhaseKind.Vapor ? CurveKind.VaporFraction : CurveKind.Cloud;
        return network.ArcsInWindow()
            .SelectMany(arc => Curve.Of(chart, arc, KindOfLine))
            .Where(curve => curve.Kind == CurveKind.VaporFraction)
            .Select(curve => curve with { VaporFraction = fraction });
    }
}

using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Diagrams;

/// <summary>A pure substance's saturation curve, with isotherms and isobars through its stable states.</summary>
internal sealed class PureDiagram : IDiagramPlan
{
    private const int FirstSteps = 40;
    private const double LargestChangeOfLnV = 0.06;
    private const double FinestStep = 1e-9;

    private readonly Fluid _fluid;
    private readonly double[] _feed;
    private readonly Line[] _lines;

    public PureDiagram(Fluid fluid, FrameRequest range, IEnumerable<double> isothermsK, IEnumerable<double> isobarsPa)
    {
        (_fluid, _feed) = (fluid, Chart.EvenFeed(fluid, 1));
        var component = fluid.Resolved.Components[0];
        var (tc, pc, _) = component.Constants;
        var ofLiquidK = Math.Max(component.Compound.Origin?.TriplePointTemperatureK ?? 0, 0.4 * tc);
        var coldestK = Math.Max(0.7 * component.Fusion?.TripleK ?? ofLiquidK, Require.MinTemperatureK);
        var lowestPa = Math.Clamp(0.1 * Math.Exp(component.Constants.LnVaporPressureEstimate(coldestK)), 1e-6, 1e4) / 100;
        var isGammaPhi = fluid.Resolved.Choice.IsGammaPhi;
        var hottestK = Math.Min((isGammaPhi ? 1 : 1.5) * tc, Require.MaxTemperatureK);
        var highestPa = isGammaPhi ? 1e6 : Math.Min(10 * pc, Require.MaxPressurePa);
        Frame = new Frame(coldestK, hottestK, lowestPa, highestPa).With(range);
        _lines =
        [
            .. isothermsK.Select((t, k) => Frame.Isotherm(0) with { Fixed = Require.Temperature(t, Invariant($"isothermsK[{k}]")) }),
            .. isobarsPa.Select((p, k) => Frame.Isobar(0) with { Fixed = Require.Pressure(p, Invariant($"isobarsPa[{k}]")) }),
        ];
    }

    public Frame Frame { get; }

    /// <summary>
    /// In ln T and the two ln v, in which it is smooth right through the critical point. It starts where it enters the frame.
    /// </summary>
    public static List<Arc> VaporPressure(Chart chart, Frame frame)
    {
        var network = new Network(chart, frame, state => new Coexistence(chart.Phase, new(), state)) { ChecksStability = false };
        Line[] sides = [frame.Isotherm(0), frame.Isobar(0)];
        foreach (var side in sides.TakeWhile(_ => network.Arcs.Count == 0))
        {
            foreach (var start in chart.Search(flash => Boiling(flash, side)))
            {
                network.Seed(start.WithoutFeed(), side.IsIsotherm ? PhaseCurve.LnT : PhaseCurve.LnP);
            }
        }

        return network.Arcs;
    }

    public static Diagram Saturation(Chart chart, Frame frame) =>
        Diagram.Of(chart, frame, chart.HasSolids ? WithSolid(chart, frame) : VaporPressure(chart, frame), KindOf);

    public static IEnumerable<FlashResult> Boiling(IsothermalFlash flash, Line whole) => Changes(flash, whole, SaturationKind.Bubble);

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var (chart, lines) = (new Chart(_fluid, _feed, cancellation), new List<Curve>());
        foreach (var line in _lines)
        {
            lines.Add(Along(line, cancellation));
            if (lines[^1].Problem is { } problem)
            {
                chart.Warnings.Add(new("CURVE_UNFINISHED", problem));
            }

            progress(lines.Count / (_lines.Length + 1.0));
        }

        return Saturation(chart, Frame) with { InnerLines = lines };
    }

    /// <summary>The three lines that meet at the triple point, from wherever they cross the frame.</summary>
    private static List<Arc> WithSolid(Chart chart, Frame frame)
    {
        var network = new Network(chart, frame, state => new Coexistence(chart.Phase, new(), state))
        {
            ArmsAt = (state, end) => end.NewPhase is { } third
                ? [new(state.With(state.Phases[0], third), state.Phases[1]), new(state.With(state.Phases[1], third), state.Phases[0])]
                : [],
        };
        foreach (var side in (Line[])[frame.Isobar(1), frame.Isotherm(0), frame.Isobar(0), frame.Isotherm(1)])
        {
            foreach (var start in chart.Search(flash => Changes(flash, side, kind: null)))
            {
                network.Seed(start.WithoutFeed(), side.IsIsotherm ? PhaseCurve.LnT : PhaseCurve.LnP);
            }
        }

        return network.Arcs;
    }

    private static CurveKind KindOf(FlashResult point) => PhaseBoundaries.OfSolids(point, isPure: true) switch
    {
        SaturationKind.Melting => CurveKind.Melting,
        SaturationKind.Sublimation => CurveKind.Sublimation,
        _ => CurveKind.VaporPressure,
    };

    private static IEnumerable<FlashResult> Changes(IsothermalFlash flash, Line whole, SaturationKind? kind) =>
        whole.Search(line => PhaseBoundaries.Find(flash, line, kind)).Points.Select(point => point.Equilibrium);

    /// <summary>
    /// Where the line changes its phase it has two points, and is straight between them on every chart. A boundary is found as its
    /// compressed side.
    /// </summary>
    private static IEnumerable<FlashResult> SaturatedStates(IsothermalFlash flash, Line line) =>
        from change in Changes(flash, line, flash.Solvers.Solids is null ? SaturationKind.Bubble : null)
        from phase in change.Phases.OrderBy(phase => line.IsIsotherm ? phase.Fraction : -phase.Fraction)
        select flash.Assemble((change.TemperatureK, change.PressurePa), [phase.Share with { Fraction = 1 }], change.Diagnostics);

    /// <summary>A thin gas is straight in the logarithms, however much its volume changes.</summary>
    private static bool AreFarApart(FlashResult a, FlashResult b)
    {
        var isThinGas = Math.Min(a.Phases[0].State.Compressibility, b.Phases[0].State.Compressibility) > 0.95;
        return Math.Abs(Math.Log(a.MolarVolumeM3PerMol / b.MolarVolumeM3PerMol)) > (isThinGas ? 5 : 1) * LargestChangeOfLnV;
    }

    /// <summary>Flashes on an even grid in ln P or ln T, whose steps are halved wherever the volume changes fast.</summary>
    private Curve Along(Line line, CancellationToken cancellation)
    {
        using var workspace = _fluid.Workspaces.Borrow();
        var (flash, points) = (new IsothermalFlash(workspace, _feed, options: null, cancellation), new List<FlashResult>());
        double Position(FlashResult point) => Math.Log(line.Variable(point));
        FlashResult At(double position) => flash.At(line.At(position).TemperatureK, line.At(position).PressurePa);
        void Extend(FlashResult next)
        {
            while (points.Count > 0 && Position(next) - Position(points[^1]) > FinestStep && AreFarApart(points[^1], next))
            {
                Extend(At((Position(points[^1]) + Position(next)) / 2));
            }

            points.Add(next);
        }

        var kind = line.IsIsotherm ? CurveKind.Isotherm : CurveKind.Isobar;
        try
        {
            var saturated = new Queue<FlashResult>(SaturatedStates(flash, line));
            for (var k = 0; k <= FirstSteps; k++)
            {
                var position = double.Lerp(Math.Log(line.From), Math.Log(line.To), k / (double)FirstSteps);
                while (saturated.TryPeek(out var state) && Position(state) < position)
                {
                    Extend(saturated.Dequeue());
                }

                Extend(At(position));
            }

            return new(kind, points, CurveEnd.Range, CurveEnd.Range);
        }
        catch (CalculationException failure)
        {
            return new(kind, points, CurveEnd.Range, CurveEnd.Unfinished, failure.Message);
        }
    }
}

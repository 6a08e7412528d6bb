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
        var coldestK = Math.Max(Math.Max(component.Compound.Origin?.TriplePointTemperatureK ?? 0, 0.4 * tc), Require.MinTemperatureK);
        var lowestPa = Math.Clamp(0.1 * Math.Exp(component.Constants.LnVaporPressureEstimate(coldestK)), 1e-6, 1e4) / 100;
        var isGammaPhi = fluid.Resolved.Choice.IsGammaPhi;
        Frame = new Frame(
            coldestK,
            Math.Min((isGammaPhi ? 1 : 1.5) * tc, Require.MaxTemperatureK),
            lowestPa,
            isGammaPhi ? 1e6 : Math.Min(10 * pc, Require.MaxPressurePa))
            .With(range);
        _lines =
        [
            .. isothermsK.Select(
                (t, k) => new Line(true, Require.Temperature(t, Invariant($"isothermsK[{k}]")), Frame.MinPressurePa, Frame.MaxPressurePa)),
            .. isobarsPa.Select(
                (p, k) => new Line(false, Require.Pressure(p, Invariant($"isobarsPa[{k}]")), Frame.MinTemperatureK, Frame.MaxTemperatureK)),
        ];
    }

    public Frame Frame { get; }

    /// <summary>
    /// In ln T and the two ln v, in which it is smooth right through the critical point. It starts where it enters the frame.
    /// </summary>
    public static List<Arc> VaporPressure(Chart chart, Frame frame)
    {
        var network = new Network(chart, frame, state => new Coexistence(chart.Phase, new(), state)) { ChecksStability = false };
        Line[] sides =
        [
            new(true, frame.MinTemperatureK, frame.MinPressurePa, frame.MaxPressurePa),
            new(false, frame.MinPressurePa, frame.MinTemperatureK, frame.MaxTemperatureK),
        ];
        foreach (var side in sides.TakeWhile(_ => network.Arcs.Count == 0))
        {
            foreach (var start in chart.Search(flash => Boiling(flash, side)))
            {
                network.Seed(start.WithoutFeed(), side.IsIsotherm ? PhaseCurve.LnT : PhaseCurve.LnP);
            }
        }

        return network.Arcs;
    }

    public static IEnumerable<FlashResult> Boiling(IsothermalFlash flash, Line whole) =>
        whole.Search(line => PhaseBoundaries.Find(flash, line, SaturationKind.Bubble)).Points.Select(point => point.Equilibrium);

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var (chart, lines) = (new Chart(_fluid, _feed, cancellation), new List<Curve>());
        foreach (var line in _lines)
        {
            lines.Add(Along(line, cancellation));
            progress(lines.Count / (_lines.Length + 1.0));
        }

        return Diagram.Of(chart, Frame, VaporPressure(chart, Frame), _ => CurveKind.VaporPressure) with { InnerLines = lines };
    }

    /// <summary>Where the line boils it has two points, all liquid and all vapour, and is straight between them on every chart.</summary>
    private Curve Along(Line line, CancellationToken cancellation)
    {
        using var workspace = _fluid.Workspaces.Borrow();
        var (flash, points) = (new IsothermalFlash(workspace, _feed, options: null, cancellation), new List<FlashResult>());
        double Position(FlashResult point) => Math.Log(line.Variable(point));
        FlashResult At(double position) => flash.At(line.At(position).TemperatureK, line.At(position).PressurePa);
        void Extend(FlashResult next)
        {
            while (points.Count > 0 && Position(next) - Position(points[^1]) > FinestStep && Changes(points[^1], next))
            {
                Extend(At((Position(points[^1]) + Position(next)) / 2));
            }

            points.Add(next);
        }

        try
        {
            var ends = Boiling(flash, line)
                .SelectMany(boiling => (line.IsIsotherm ? boiling.Phases : boiling.Phases.Reverse()).Select(phase =>
                flash.Assemble((boiling.TemperatureK, boiling.PressurePa),
                    [phase.Share with { Fraction = 1 }], boiling.Diagnostics))).ToList();
            var grid = Enumerable.Range(0, FirstSteps + 1)
                .Select(k => At(double.Lerp(Math.Log(line.From), Math.Log(line.To), k / (double)FirstSteps)));
            grid.Concat(ends).OrderBy(Position).ToList().ForEach(Extend);
            return new(line.IsIsotherm ? CurveKind.Isotherm : CurveKind.Isobar, points, CurveEnd.Range, CurveEnd.Range);
        }
        catch (CalculationException failure)
        {
            return new(
                line.IsIsotherm ? CurveKind.Isotherm : CurveKind.Isobar, points, CurveEnd.Range, CurveEnd.Unfinished, failure.Message);
        }

        // A thin gas is straight in the logarithms, however much its volume changes.
        static bool Changes(FlashResult a, FlashResult b) => Math.Abs(Math.Log(a.MolarVolumeM3PerMol / b.MolarVolumeM3PerMol))
            > (Math.Min(a.Phases[0].State.Compressibility, b.Phases[0].State.Compressibility) > 0.95 ? 5 : 1) * LargestChangeOfLnV;
    }
}

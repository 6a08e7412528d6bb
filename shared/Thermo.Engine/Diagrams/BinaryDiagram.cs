using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Engine.Diagrams;

/// <summary>
/// A binary's tie lines at one temperature or pressure. They start from each pure component's boiling point, and from scans.
/// </summary>
internal sealed class BinaryDiagram : IDiagramPlan
{
    private const int Scans = 16;

    private readonly Fluid _fluid;
    private readonly double[] _feed;
    private readonly Line _whole;
    private readonly FrameRequest _range;

    /// <summary>Give exactly one of the temperature and the pressure.</summary>
    public BinaryDiagram(Fluid fluid, double? temperatureK, double? pressurePa, FrameRequest range)
    {
        (_fluid, _feed, _range) = (fluid, Chart.EvenFeed(fluid, 2), range);
        _whole = (temperatureK, pressurePa) switch
        {
            ({ } t, null) when range is { MinTemperatureK: null, MaxTemperatureK: null } =>
                new(true, Require.Temperature(t), Require.MinPressurePa, 1e9),
            (null, { } p) when range is { MinPressurePa: null, MaxPressurePa: null } =>
                new(false, Require.Pressure(p), Require.MinTemperatureK, Require.MaxTemperatureK),
            (null, null) or ({ }, { }) =>
                throw new InvalidInputException("temperatureK", "a diagram takes exactly one of this and pressurePa."),
            _ => throw new InvalidInputException("range", "is of pressures on an isotherm, and of temperatures on an isobar."),
        };

        // Refuses bad bounds now, though the default ones are known only with the boiling points.
        FrameOf(_whole.From, _whole.To).With(range);
    }

    /// <summary>The boiling points of the pure components on the line, each with a trace of the other, which may be none.</summary>
    public static List<Coexisting>[] PureEnds(Chart chart, Line line) => [.. Enumerable.Range(0, 2).Select(pure =>
    {
        var constants = chart.Model.Constants[pure];
        var own = line.IsIsotherm
            ? line
            : line with { From = Math.Max(0.15 * constants.TemperatureK, line.From), To = 1.1 * constants.TemperatureK };
        var boiling = chart.Search(flash => PureDiagram.Boiling(flash, own), [1 - pure, pure]);
        var starts = new List<Coexisting>();
        chart.Attempt(() => starts.AddRange(boiling.Select(state => WithTrace(chart, state, pure))));
        return starts;
    })];

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var chart = new Chart(_fluid, _feed, cancellation);
        var ends = PureEnds(chart, _whole);
        var frame = DefaultFrame(chart, ends).With(_range);
        var network = TieLines.Network(chart, frame);
        foreach (var start in ends.SelectMany(each => each).Where(frame.Holds))
        {
            network.Seed(start);
        }

        // The two ends of the range come first.
        foreach (var (done, k) in Enumerable.Range(0, Scans + 1).OrderBy(k => k % Scans != 0).Index())
        {
            var (temperatureK, pressurePa) = (frame.TemperatureAt(k / (double)Scans), frame.PressureAt(k / (double)Scans));
            foreach (var start in TieLines.Across(chart, temperatureK, pressurePa, [1e-4, 1 - 1e-4], [1 - 1e-4, 1e-4]))
            {
                network.Seed(start, _whole.IsIsotherm ? PhaseCurve.LnP : PhaseCurve.LnT);
            }

            progress(done / (Scans + 1.0));
        }

        return Diagram.Of(chart, frame, network.Arcs, TieLines.KindOf);
    }

    /// <summary>
    /// The trace is shared between the phases as its fugacity coefficients at infinite dilution say. It is less than would form a
    /// phase of its own.
    /// </summary>
    private static Coexisting WithTrace(Chart chart, Coexisting boiling, int pure)
    {
        double[] LnX(double ofTrace) => pure == 0 ? [0, ofTrace] : [ofTrace, 0];
        double LnPhiOfOther(double[] lnX, Root root) => chart.Evaluate(boiling.LnT, boiling.LnP, lnX, root).LnPhi[1 - pure];

        var dilute = LnX(-200);
        double[] lnPhi = [LnPhiOfOther(dilute, Root.Vapor), LnPhiOfOther(dilute, Root.Liquid)];
        var ofItsLiquid = LnPhiOfOther([dilute[1], dilute[0]], Root.Liquid);
        var lnActivity = Math.Min(Math.Log(TieLines.Trace) + lnPhi.Min(), ofItsLiquid - 5);
        return boiling.With(boiling.Phases.Select((phase, j) => new PhaseSample(LnX(lnActivity - lnPhi[j]), phase.S)));
    }

    private Frame FrameOf(double from, double to) =>
        _whole.IsIsotherm ? new(_whole.Fixed, _whole.Fixed, from, to) : new(from, to, _whole.Fixed, _whole.Fixed);

    /// <summary>Around both boiling points; and beyond, where a component has none.</summary>
    private Frame DefaultFrame(Chart chart, List<Coexisting>[] ends)
    {
        if (_whole.IsIsotherm)
        {
            var pressuresPa = ends.SelectMany(each => each).Select(state => Math.Exp(state.LnP)).ToList();
            var lowestPa = Math.Max(0.1 * pressuresPa.DefaultIfEmpty(1e6).Min(), Require.MinPressurePa);
            return FrameOf(lowestPa, Math.Min(pressuresPa.Count == 2 ? 1.5 * pressuresPa.Sum() : 1e8, chart.Model.HighestSearchedPa));
        }

        var boilingK = ends.Zip(chart.Model.Constants, (end, own) => end is [var state] ? Math.Exp(state.LnT) : own.TemperatureK).ToList();
        var coldestK = Math.Max(0.8 * boilingK.Min(), Math.Max(0.25 * boilingK.Max(), Require.MinTemperatureK));
        return FrameOf(coldestK, Math.Min(1.1 * boilingK.Max(), Require.MaxTemperatureK));
    }
}

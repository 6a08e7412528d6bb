using Thermo.Engine.Diagrams;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Diagrams;

public class EnvelopeTests
{
    private static readonly Fluid Gas = Fluid.Of("methane", "propane", "n-heptane");
    private static readonly double[] Feed = [0.8, 0.15, 0.05];

    [Fact]
    public void The_special_points_are_those_of_the_other_solvers()
    {
        var envelope = new Envelope(Gas, Feed, default).Trace();
        var (critical, exact) = (Assert.Single(envelope.CriticalPoints), Gas.CriticalPoints(Feed).Single(point => point.IsStable).State);
        Near.Equal([exact.TemperatureK, exact.PressurePa], [critical.TemperatureK, critical.PressurePa], 1e-6);

        int Boundaries(double? temperatureK, double? pressurePa) =>
            Gas.Saturation(Feed, new() { TemperatureK = temperatureK, PressurePa = pressurePa }).Points.Count(
                point => point.Kind != SaturationKind.Cloud);
        var (hottestK, highestPa) = (envelope.Cricondentherm!.TemperatureK, envelope.Cricondenbar!.PressurePa);
        Assert.Equal((2, 0), (Boundaries(hottestK - 0.001, null), Boundaries(hottestK + 0.001, null)));
        Assert.Equal((2, 0), (Boundaries(null, highestPa - 100), Boundaries(null, highestPa + 100)));
    }

    [Fact]
    public void A_line_of_vapour_fraction_has_it_through_a_three_phase_region()
    {
        var (wet, feed) = (Fluid.Of("propane", "n-hexane", "water"), new[] { 0.3, 0.4, 0.3 });
        var lines = new Envelope(wet, feed, default) { VaporFractions = [0.2, 0.85] }.Trace().InnerLines;
        Assert.Equal([2, 3], lines.Select(line => line.Points[1].Phases.Count).Distinct().Order());
        Assert.All(lines, line => Assert.All(line.Points.Skip(1).SkipLast(3), point =>
            Near.Equal(line.VaporFraction!.Value, wet.Flash(feed, point.TemperatureK, point.PressurePa).VaporFraction, 0, 1e-4)));
    }

    [Fact]
    public void Components_of_zero_amount_change_nothing()
    {
        var padded = new Envelope(Fluid.Of("helium", "methane", "propane", "water", "n-heptane"), [0, 0.8, 0.15, 0, 0.05], default).Trace();
        static IEnumerable<(double, double)> Points(Diagram diagram) =>
            diagram.Curves.SelectMany(curve => curve.Points).Select(point => (point.TemperatureK, point.PressurePa));
        Assert.Equal(Points(new Envelope(Gas, Feed, default).Trace()), Points(padded));
        Assert.Equal(CurveKind.VaporPressure, Assert.Single(new Envelope(Gas, [0, 1, 0], default).Trace().Curves).Kind);
    }

    [Fact]
    public void A_range_cuts_the_curves_at_its_edges()
    {
        var envelope = new Envelope(Gas, Feed, new(300, 350, 1e6, null)).Trace();
        Assert.All(
            envelope.Curves.SelectMany(curve => curve.Points),
            point => Assert.True(envelope.Frame.Holds(point.TemperatureK, point.PressurePa)));
        Assert.All(DiagramJudge.Covers(Gas, Feed, envelope, envelope.Frame, steps: 10), Assert.Null);
        Assert.Null(envelope.Cricondentherm);
    }

    [Fact]
    public void The_quick_mode_has_the_same_curves_where_there_is_no_third_phase_and_says_that_it_did_not_look()
    {
        var (quick, full) =
            (new Envelope(Gas, Feed, new(200, null, null, null)) { MaxPhases = 2 }.Trace(), new Envelope(Gas, Feed, default).Trace());
        Assert.All(quick.Curves.SelectMany(curve => curve.Points), point =>
            Assert.InRange(DiagramJudge.Distance(full.Curves, point.TemperatureK, point.PressurePa), 0, 1e-3));
        Near.Equal(full.Cricondenbar!.PressurePa, quick.Cricondenbar!.PressurePa, 1e-9);
        Assert.Equal("STABILITY_NOT_CHECKED", Assert.Single(quick.Warnings).Code);
    }

    [Fact]
    public void Tracing_stops_when_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => new Envelope(Gas, Feed, default).Trace(_ => source.Cancel(), source.Token));
    }
}

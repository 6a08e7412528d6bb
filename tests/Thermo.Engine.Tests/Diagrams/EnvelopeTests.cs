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

    [Theory]
    [InlineData(int.MaxValue)]
    [InlineData(2)]
    public void A_line_of_vapour_fraction_has_it_through_a_three_phase_region(int maxPhases)
    {
        var (wet, feed) = (Fluid.Of("propane", "n-hexane", "water"), new[] { 0.3, 0.4, 0.3 });
        var lines = new Envelope(wet, feed, default) { MaxPhases = maxPhases, VaporFractions = [0.2, 0.85] }.Trace().InnerLines;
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
    public void The_quick_mode_has_both_dew_curves_of_a_retrograde_range()
    {
        var quick = new Envelope(Gas, Feed, new(350, 370, null, null)) { MaxPhases = 2 }.Trace();
        var dewPoints = Gas.Saturation(Feed, new() { TemperatureK = 360 }).Points;
        Assert.Equal((2, 2), (dewPoints.Count, quick.Curves.Count));
        Assert.All(dewPoints, dew => Assert.InRange(DiagramJudge.Distance(quick.Curves, 360, dew.Equilibrium.PressurePa), 0, 2e-4));
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(3e-4)]
    [InlineData(1e-5)]
    public void A_close_up_of_the_critical_point_is_as_exact_and_as_smooth_as_the_whole(double width)
    {
        var exact = Gas.CriticalPoints(Feed).Single(point => point.IsStable).State;
        var (t, p) = (exact.TemperatureK, exact.PressurePa);
        var range = new FrameRequest(t * (1 - width), t * (1 + width), p * (1 - 3 * width), p * (1 + 3 * width));
        var envelope = new Envelope(Gas, Feed, range) { VaporFractions = [0.5] }.Trace();
        Assert.Empty(envelope.Warnings);
        Assert.Equal([CurveKind.Bubble, CurveKind.Dew], envelope.Curves.Select(curve => curve.Kind).Order());
        Near.Equal([t, p], [Assert.Single(envelope.CriticalPoints).TemperatureK, envelope.CriticalPoints[0].PressurePa], 1e-6);
        Assert.All(envelope.Curves.Append(Assert.Single(envelope.InnerLines)), curve => Assert.InRange(curve.Points.Count, 8, 40));
    }

    /// <summary>Three phases of a binary lie on one line, with a region of vapour and liquid below it and two liquids above.</summary>
    [Fact]
    public void A_curve_from_a_junction_is_named_for_its_own_phase()
    {
        var envelope = new Envelope(Fluid.Of("carbon dioxide", "ethane"), [0.67, 0.33], default).Trace();
        Assert.Equal(
            [CurveKind.ThreePhaseBubble, CurveKind.ThreePhaseDew],
            envelope.Curves.Where(curve => curve.Points[1].Phases.Count == 3).Select(curve => curve.Kind).Order());
    }

    [Fact]
    public void Progress_goes_on_through_the_lines_of_vapour_fraction()
    {
        var shares = new List<double>();
        new Envelope(Gas, Feed, default) { MaxPhases = 2, VaporFractions = [0.3, 0.6] }.Trace(shares.Add, CancellationToken.None);
        Assert.Equal([0.25, 0.5, 0.75, 1], shares);
    }

    [Fact]
    public void Tracing_stops_when_it_is_cancelled()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => new Envelope(Gas, Feed, default).Trace(_ => source.Cancel(), source.Token));
    }
}

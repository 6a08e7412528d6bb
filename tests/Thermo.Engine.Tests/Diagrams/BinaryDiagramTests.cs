using Thermo.Engine.Diagrams;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Diagrams;

public class BinaryDiagramTests
{
    [Theory]
    [InlineData("methane", "ethane", 0, "I", 0)]
    [InlineData("carbon dioxide", "n-octane", 0.11, "II", 1)]
    [InlineData("nitrogen", "ethane", 0.08, "III", 1)]
    [InlineData("methane", "n-hexane", 0, "V", 2)]
    public void A_global_diagram_has_its_type_and_no_critical_line_runs_past_its_end_point(
        string first, string second, double kij, string type, int endPoints)
    {
        var fluid = Pair(first, second, kij);
        var diagram = new GlobalDiagram(fluid, default).Trace();
        Assert.Equal((type, endPoints), (diagram.Type.ToString(), diagram.Junctions.Count));
        Assert.All(DiagramJudge.IsWhole(diagram).Concat(DiagramJudge.EndsMeet(diagram)), Assert.Null);
        Assert.All(diagram.Curves.Where(curve => curve.Kind == CurveKind.Critical).SelectMany(curve => curve.Points.Skip(1).SkipLast(1)),
            point =>
        {
            var state = fluid.Flash([.. point.Phases[0].Composition], point.TemperatureK, point.PressurePa);
            Assert.Single(state.Phases);
            Assert.Null(FlashJudge.Fault(fluid, state));
        });
        Assert.All(diagram.Curves.Where(curve => curve.Kind == CurveKind.ThreePhase).SelectMany(curve => curve.Points), point =>
            Assert.All(point.Phases, phase => Near.Equal(point.Phases[0].State.FugacitiesPa, phase.State.FugacitiesPa, 1e-5)));
    }

    [Fact]
    public void A_critical_line_has_the_critical_points_of_its_compositions()
    {
        var fluid = Pair("carbon dioxide", "n-octane", 0.11);
        var points = new GlobalDiagram(fluid, default).Trace().Curves.Where(curve => curve.Kind == CurveKind.Critical)
            .SelectMany(curve => curve.Points);
        Assert.All(points.Where((_, k) => k % 10 == 5), point => Assert.Contains(
            fluid.CriticalPoints([.. point.Phases[0].Composition]), exact =>
                Math.Abs(exact.State.TemperatureK / point.TemperatureK - 1) < 1e-6));
    }

    /// <summary>Methane and butane are type I, and their critical line rises above 10 MPa between 191 K and 425 K.</summary>
    [Theory]
    [InlineData(250, 400, 1, 2e8, 1)]
    [InlineData(100, 500, 5e6, 3e7, 1)]
    [InlineData(100, 500, 1, 1e7, 2)]
    [InlineData(300, 300.1, 1, 2e8, 1)]
    public void A_range_cuts_a_global_diagram_and_loses_neither_lines_nor_type(
        double minK, double maxK, double minPa, double maxPa, int lines)
    {
        var fluid = Pair("methane", "n-butane", 0.01);
        var diagram = new GlobalDiagram(fluid, new(minK, maxK, minPa, maxPa)).Trace();
        var critical = diagram.Curves.Where(curve => curve.Kind == CurveKind.Critical).ToList();
        Assert.Equal((BinaryType.I, lines), (diagram.Type, critical.Count));
        var cuts = critical
            .SelectMany(curve => new[] { (Reason: curve.Start, At: curve.Points[0]), (Reason: curve.End, At: curve.Points[^1]) })
            .Where(end => end.Reason == CurveEnd.Range).Select(end => end.At).ToList();
        Assert.Equal(2, cuts.Count);
        Assert.All(cuts, cut =>
        {
            double[] overBounds = [cut.TemperatureK / minK, cut.TemperatureK / maxK, cut.PressurePa / minPa, cut.PressurePa / maxPa];
            Assert.Contains(overBounds, ratio => Math.Abs(ratio - 1) < 1e-9);
            var exact = fluid.CriticalPoints([.. cut.Phases[0].Composition]).Single(point => point.IsStable).State;
            Near.Equal([exact.TemperatureK, exact.PressurePa], [cut.TemperatureK, cut.PressurePa], 1e-6);
        });
    }

    [Theory]
    [InlineData("propane", "n-butane", 0, true)]
    [InlineData("methane", "ethane", 0, true)]
    [InlineData("ethane", "n-heptane", 1, false)]
    public void At_exactly_a_critical_temperature_or_pressure_the_tie_lines_reach_that_point(
        string first, string second, int pure, bool atTc)
    {
        var fluid = Pair(first, second, 0);
        var (tc, pc, _) = fluid.Resolved.Components[pure].Constants;
        var diagram = new BinaryDiagram(fluid, atTc ? tc : null, atTc ? null : pc, default).Trace();
        Assert.All(DiagramJudge.IsWhole(diagram), Assert.Null);
        var end = Assert.Single(diagram.Curves).Points.MaxBy(point => point.Phases[0].Composition[pure])!;
        Near.Equal([tc, pc, 1], [end.TemperatureK, end.PressurePa, end.Phases[0].Composition[pure]], 1e-6);
    }

    /// <summary>Measured at 250 K: 2.14 MPa and x = 0.66 (Davalos, Anderson, Phelps and Kidnay 1976).</summary>
    [Fact]
    public void Carbon_dioxide_and_ethane_have_an_azeotropic_line_up_to_the_critical_line()
    {
        var fluid = Pair("carbon dioxide", "ethane", 0.13);
        var azeotrope = Assert.Single(new BinaryDiagram(fluid, 250, null, default).Trace().Azeotropes);
        Near.Equal(
            [2.14e6, 0.66, 0.66], [azeotrope.PressurePa, azeotrope.Phases[0].Composition[0], azeotrope.Phases[1].Composition[0]], 0.02);

        var line = new GlobalDiagram(fluid, default).Trace().Curves.Single(curve => curve.Kind == CurveKind.Azeotropic);
        Assert.InRange(DiagramJudge.Distance([line], 250, azeotrope.PressurePa), 0, 1e-3);
        Assert.Contains(CurveEnd.Critical, new[] { line.Start, line.End });
    }

    [Fact]
    public void Ethanol_and_water_have_their_azeotrope_by_an_activity_model_and_by_a_cubic()
    {
        var diagram = new BinaryDiagram(Fluid.Of("ethanol", "water").With(new ActivityModel("nrtl")), null, 101_325, default).Trace();
        var (azeotrope, curve) = (Assert.Single(diagram.Azeotropes), Assert.Single(diagram.Curves));
        Near.Equal([351.37, 0.875], [azeotrope.TemperatureK, azeotrope.Phases[0].Composition[0]], 0, 0.005);
        Assert.Equal([0, 1], new[] { curve.Points[0], curve.Points[^1] }.Select(end => end.Phases[1].Composition[0]).Order());
        Assert.Contains(new GlobalDiagram(Fluid.Of("ethanol", "water"), default).Trace().Curves, each => each.Kind == CurveKind.Azeotropic);
    }

    /// <summary>Measured: 365.8 K, with 25 % butanol in the vapour (Horsley 1973).</summary>
    [Fact]
    public void Butanol_and_water_have_a_three_phase_line_where_three_curves_meet()
    {
        var diagram = new BinaryDiagram(Fluid.Of("1-butanol", "water").With(new ActivityModel("unifac")), null, 101_325, default).Trace();
        var junction = Assert.Single(diagram.Junctions);
        Near.Equal(365.8, junction.TemperatureK, 0, 1);
        Near.Equal(0.25, junction.Phases.Single(phase => phase.Kind == PhaseKind.Vapor).Composition[0], 0, 0.02);
        Assert.Equal(
            [CurveKind.VaporLiquid, CurveKind.VaporLiquid, CurveKind.LiquidLiquid], diagram.Curves.Select(curve => curve.Kind).Order());
    }

    [Fact]
    public void A_phase_keeps_its_place_where_the_molar_volumes_cross()
    {
        var curve = Assert.Single(new BinaryDiagram(Pair("methane", "n-decane", 0.04), 350, null, default).Trace().Curves);
        Assert.Contains(curve.Points, point => point.Phases[0].MolarVolumeM3PerMol < 0.9 * point.Phases[1].MolarVolumeM3PerMol);
        Assert.All(curve.Points, point => Assert.True(point.Phases[0].Composition[0] >= point.Phases[1].Composition[0] - 1e-6));
    }

    [Fact]
    public void A_ternary_has_its_three_phase_triangle()
    {
        var fluid = Fluid.Of("methane", "n-hexane", "water");
        var diagram = new TernaryDiagram(fluid, 400, 5e6).Trace();
        var (triangle, flash) = (Assert.Single(diagram.Junctions), fluid.Flash([1, 1, 1], 400, 5e6));
        Assert.Equal((3, 3), (diagram.Curves.Count, flash.Phases.Count));
        Assert.All(
            flash.Phases,
            phase => Assert.Contains(triangle.Phases, corner => DiagramJudge.Gap(corner.Composition, phase.Composition) < 1e-7));
    }

    private static Fluid Pair(string first, string second, double kij) =>
        Fluid.Of(first, second).WithInteractions(new Interaction(first, second) { Kij = kij });
}

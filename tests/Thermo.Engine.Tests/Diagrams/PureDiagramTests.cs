using Thermo.Engine.Diagrams;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Diagrams;

public class PureDiagramTests
{
    [Theory]
    [InlineData("helium")]
    [InlineData("water")]
    [InlineData("n-eicosane")]
    public void The_saturation_curve_obeys_Clapeyron_and_ends_at_the_critical_point(string id)
    {
        var fluid = Fluid.Of(id);
        var diagram = new PureDiagram(fluid, default, [], []).Trace();
        var (points, constants) = (Assert.Single(diagram.Curves).Points, fluid.Resolved.Components[0].Constants);
        Near.Equal(
            [constants.TemperatureK, constants.PressurePa],
            [diagram.CriticalPoints[0].TemperatureK, diagram.CriticalPoints[0].PressurePa],
            1e-7);

        // d ln P/d(1/T) = −T ΔH/(P Δv), by the trapezoid rule.
        double Slope(int k) => (points[k].Phases[0].State, points[k].Phases[1].State) is var (vapor, liquid)
            ? -vapor.TemperatureK * (vapor.EnthalpyJPerMol - liquid.EnthalpyJPerMol)!.Value
                / (vapor.PressurePa * (vapor.MolarVolumeM3PerMol - liquid.MolarVolumeM3PerMol))
            : 0;
        Assert.All(Enumerable.Range(1, points.Count - 3), k => Near.Equal(
            (Slope(k) + Slope(k + 1)) / 2,
            Math.Log(points[k + 1].PressurePa / points[k].PressurePa) / (1 / points[k + 1].TemperatureK - 1 / points[k].TemperatureK),
            1e-4));
    }

    [Fact]
    public void An_isotherm_or_isobar_crosses_the_dome_in_one_step_of_equal_Gibbs_energy()
    {
        var lines = new PureDiagram(Fluid.Of("propane"), default, [300, 400], [1e6, 6e6]).Trace().InnerLines;
        var steps = lines.Select(line => line.Points.Zip(line.Points.Skip(1))
            .Where(step => Math.Abs(Math.Log(step.First.MolarVolumeM3PerMol / step.Second.MolarVolumeM3PerMol)) > 0.31).ToList()).ToList();
        Assert.Equal([1, 0, 1, 0], steps.Select(each => each.Count));
        Assert.All(steps.SelectMany(each => each), step =>
            Near.Equal(
                step.First.Phases[0].State.GibbsEnergyJPerMol!.Value, step.Second.Phases[0].State.GibbsEnergyJPerMol!.Value, 0, 1e-4));
        Assert.All(lines, line => Assert.Equal(
            line.Points.OrderBy(point => (line.Kind == CurveKind.Isotherm ? -1 : 1) * point.MolarVolumeM3PerMol), line.Points));
    }
}

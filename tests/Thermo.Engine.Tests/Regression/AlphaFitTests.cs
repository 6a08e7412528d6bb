using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Regression;

public class AlphaFitTests
{
    public static TheoryData<string> Alphas => [.. ModelCatalog.Alphas.Where(each => each.Parameters.Count > 0).Select(each => each.Name)];

    [Fact]
    public void The_published_fits_of_water_agree()
    {
        var reference = TestFiles.Reference("other")["soave1984WaterFit"]!;
        var (c, grid) = (reference["dippr101"].Numbers(), reference["temperatureGridK"]!);
        MeasuredPoint[] points =
        [
            .. Enumerable.Range(0, (int)grid["count"]!).Select(k => (double)grid["first"]! + k * (double)grid["step"]!)
                .Select(t => new MeasuredPoint(t, Math.Exp(c[0] + c[1] / t + c[2] * Math.Log(t) + c[3] * Math.Pow(t, c[4])))),
        ];
        var water = new Compound { Name = "water", CriticalTemperatureK = 647.14, CriticalPressurePa = 22_064_000, AcentricFactor = 0.344 };
        FitResult Fit(string alpha) => new AlphaFit(Pure(new(water) { Alpha = new(alpha) }), points, new()).Run(null, default);
        var (soave, expected) = (Fit("soave-1984"), reference["expected"]!);

        Near.Equal(expected["parameters"].Numbers(), soave.Values, 1e-6);
        Near.Equal(reference["printed"]!["parameters"].Numbers(), soave.Values, 0, 1.1e-5);
        Near.Equal((double)expected["largestRelativeError"]!, ErrorStatistics.Of(soave.Points, Measurand.Pressure)!.Largest, 1e-4);
        Near.Equal((double)reference["prsvKappa1OnTheSameGrid"]!["expected"]!, Fit("prsv").Values[0], 1e-5);
    }

    [Theory]
    [MemberData(nameof(Alphas))]
    public void Every_alpha_is_fitted_to_a_correlation_with_no_start(string name)
    {
        var fluid = Pure(new(Databank.Find("acetone") with { CriticalPressurePa = 4.7e6 }) { Alpha = new(name) });
        var fit = new AlphaFit(fluid, [], new());
        var result = fit.Run(null, default);
        var fitted = Fluid.Of(Pure(fit.ComponentOf(result)));

        Assert.InRange(ErrorStatistics.Of(result.Points, Measurand.Pressure)!.Mean, 0, result.Values.Length > 2 ? 0.004 : 0.03);
        Near.Equal(result.Points[7].Calculated!.PressurePa, Boiling(fitted, result.Points[7].Measured.TemperatureK).PressurePa, 1e-9);
        Assert.Contains("FITTED_TO_CORRELATION", result.Codes());
        Assert.DoesNotContain("FIT_NOT_SETTLED", result.Codes());
    }

    [Theory]
    [InlineData("PR", "twu", new[] { 0.45, 0.88, 2.1 }, "volumeShiftM3PerMol", 4e-6)]
    [InlineData("TST", "mathias-copeman", new[] { 0.8, -0.3, 0.6 }, "volumeShiftM3PerMol", -7e-6)]
    [InlineData("RKPR", "rkpr", new[] { 2.4 }, "delta1", 3.1)]
    public void Known_parameters_come_back_from_pressures_densities_and_heats(
        string cubic, string alpha, double[] values, string extra, double value)
    {
        var (toluene, isRkpr) = (new Component(Databank.Find("toluene")), cubic == "RKPR");
        var truth = Fluid.Of(Pure(
            toluene with
            {
                Alpha = new(alpha, values),
                VolumeShiftM3PerMol = isRkpr ? null : value,
                Rkpr = isRkpr ? new() { Delta1 = value } : null,
            },
            cubic));
        MeasuredPoint[] points =
        [
            .. Enumerable.Range(0, 12).Select(k => Boiling(truth, 280 + 25 * k))
            .Select((state, k) => new MeasuredPoint(state.TemperatureK, k % 3 == 0 ? null : state.PressurePa)
            {
                LiquidDensityMolPerM3 = 1 / state.MolarVolumeM3PerMol,
                VaporizationEnthalpyJPerMol = state.Phases[0].State.EnthalpyJPerMol - state.EnthalpyJPerMol,
            }),
        ];
        string[] names = [.. ModelCatalog.Alphas.Named(alpha, "").Parameters.Select(each => each.Name), extra];
        var result = new AlphaFit(Pure(toluene with { Alpha = new(alpha) }, cubic), points, new() { Parameters = names }).Run(
            null, default);
        Near.Equal([.. values, value], result.Values, 1e-5);
    }

    [Theory]
    [InlineData("mathias-copeman")]
    [InlineData("androulakis")]
    [InlineData("melhem")]
    public void An_alpha_can_be_kept_physical_at_a_price(string alpha)
    {
        var constrained = 0;
        string[] ids = ["methanol", "ethanol", "2-propanol", "1-butanol", "1-decanol", "water", "helium"];
        foreach (var compound in ids.Select(Databank.Find))
        {
            var fluid = Pure(new(compound) { Alpha = new(alpha) });
            var (loose, kept) = (new AlphaFit(fluid, [], new()).Run(null, default), new AlphaFit(fluid, [], new()) { PhysicalUpToTr = 2 });
            var (result, hottestK) = (kept.Run(null, default), 2 * compound.CriticalTemperatureK!.Value);
            var fitted = Fluid.Of(Pure(kept.ComponentOf(result)));
            var a = Enumerable.Range(0, 500).Select(k => double.Lerp(kept.Points[0].TemperatureK, hottestK, k / 499.0))
                .Select(t => fitted.CubicParameters([1], t)!.APaM6PerMol2)
                .ToList();

            Assert.All(
                Enumerable.Range(1, 498), k => Assert.True(a[k] > 0 && a[k] < a[k - 1] && a[k - 1] + a[k + 1] >= 2 * a[k], compound.Name));
            Assert.DoesNotContain("UNPHYSICAL_ALPHA", result.Codes());
            Assert.Equal(result.SumOfSquares > 1.000001 * loose.SumOfSquares, result.Codes().Contains("CONSTRAINT_ACTIVE"));
            constrained += result.Codes().Contains("CONSTRAINT_ACTIVE") ? 1 : 0;
        }

        Assert.InRange(constrained, 1, 6);
    }

    [Fact]
    public void A_point_above_the_critical_temperature_is_reported()
    {
        var fluid = Pure(new(Databank.Find("propane")) { Alpha = new("prsv") });
        var result = new AlphaFit(fluid, [new(231.04, 101_325), new(300, 9.977e5), new(371, 4.34e6)], new()).Run(null, default);
        Assert.Equal([null, null, "PAST_CRITICAL_POINT"], result.Points.Select(point => point.Problem?.Code));
    }

    [Fact]
    public void Heats_in_the_wrong_unit_are_a_poor_fit_and_a_robust_loss_keeps_the_pressures_from_them()
    {
        var fluid = Pure(new(Databank.Find("1-propanol")) { Alpha = new("twu") });
        MeasuredPoint[] points =
        [
            .. new AlphaFit(fluid, [], new()).Points,
            new(298, null) { VaporizationEnthalpyJPerMol = 47.4 },
            new(350, null) { VaporizationEnthalpyJPerMol = 43.4 },
        ];
        var result = new AlphaFit(fluid, points, new() { Loss = Loss.Cauchy }).Run(null, default);
        Assert.InRange(ErrorStatistics.Of(result.Points, Measurand.Pressure)!.Mean, 0, 0.01);
        Assert.Contains("POOR_FIT", result.Codes());
    }

    [Fact]
    public void A_correlation_that_is_taken_below_the_triple_point_is_reported() => Assert.Contains(
        "VAPOR_PRESSURE_EXTRAPOLATED", new AlphaFit(Pure(new(Databank.Find("water"))), [], new(), (220, null)).Run(null, default).Codes());

    private static FluidDefinition Pure(Component component, string cubic = "PR") =>
        new() { EquationOfState = ModelCatalog.Cubics.Named(cubic, ""), Components = [component] };

    private static FlashResult Boiling(Fluid fluid, double temperatureK) =>
        Assert.Single(fluid.Saturation([1], new() { TemperatureK = temperatureK, Kind = SaturationKind.Bubble }).Points).Equilibrium;
}

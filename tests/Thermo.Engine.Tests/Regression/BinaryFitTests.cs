using Thermo.Engine.Models;
using Thermo.Engine.Regression;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Regression;

/// <summary>Exact data are made by flashes at known parameters. The fit takes another route, through saturation pressures.</summary>
public class BinaryFitTests
{
    [Theory]
    [InlineData("carbon dioxide", "n-decane", 344, 0.11, 0)]
    [InlineData("n-decane", "methane", 400, 0.04, 0.03)]
    [InlineData("carbon dioxide", "ethane", 250, 0.13, 0)]
    [InlineData("acetone", "chloroform", 330, -0.06, 0)]
    [InlineData("hydrogen", "n-hexane", 350, 0.3, 0)]
    [InlineData("water", "helium", 500, 0.2, 0)]
    [InlineData("methanol", "water", 350, -0.08, -0.02)]
    public void Known_parameters_are_recovered_from_0(string first, string second, double temperatureK, double kij, double lij)
    {
        var points = TieLines(Pair(first, second, kij, lij), temperatureK);
        string[] names = lij == 0 ? ["kij"] : ["kij", "LIJ"];
        foreach (var data in new[] { points, [.. points.Select(point => point with { Y1 = null })] })
        {
            var result = new BinaryFit(Pair(first, second), names, data).Run(null, default);
            Near.Equal([kij, lij], [result.Pair.Kij, result.Pair.Lij], 0, 1e-6);
            Assert.Empty(result.Warnings);
        }
    }

    [Fact]
    public void Dew_points_alone_are_enough_though_some_are_retrograde()
    {
        var points = TieLines(Pair("methane", "n-butane", 0.03), 330).Select(point => point with { X1 = null });
        var result = new BinaryFit(Pair("methane", "n-butane"), [], [.. points]).Run(null, default);
        Near.Equal(0.03, result.Pair.Kij, 0, 1e-6);
        Assert.Equal("DEW_POINTS_ONLY", Assert.Single(result.Warnings).Code);
    }

    [Fact]
    public void The_standard_error_is_the_scatter_of_fits_to_noisy_data()
    {
        var (exact, random) = (TieLines(Pair("carbon dioxide", "n-decane", 0.11), 344), new Random(1));
        var fits = Enumerable.Range(0, 100)
            .Select(_ => exact.Select(p => p with { PressurePa = p.PressurePa * Math.Exp(0.02 * RandomCase.Normal(random)), Y1 = null }))
            .Select(noisy => new BinaryFit(Pair("carbon dioxide", "n-decane"), [], [.. noisy]).Run(null, default).Parameters[0])
            .ToList();
        Near.Equal(Math.Sqrt(fits.Average(fit => Math.Pow(fit.Value - 0.11, 2))), fits.Average(fit => fit.StandardError), 0.2);
    }

    [Fact]
    public void Pure_ends_are_calculated_and_a_point_out_of_reach_is_reported_without_moving_the_fit()
    {
        MeasuredPoint[] points = [.. TieLines(Pair("propane", "n-hexane", 0.02), 350), new(350, 3e6, 1, 1), new(900, 3e6, 0.5, null)];
        var result = new BinaryFit(Pair("propane", "n-hexane"), [], points).Run(null, default);
        Near.Equal(0.02, result.Pair.Kij, 0, 1e-6);
        Near.Equal(2.95e6, result.Points[^2].Calculated?.PressurePa, 0.02); // The vapour pressure of propane.
        Assert.Same(result.Points[^1], Assert.Single(result.Points, point => point.Problem is not null));
        Assert.Equal("POINTS_NOT_REPRODUCED", Assert.Single(result.Warnings).Code);
    }

    [Theory]
    [InlineData(292, 6.25e6)]
    [InlineData(296, 6.5e6)]
    public void A_point_just_past_the_models_critical_line_does_not_dictate_the_fit(double temperatureK, double pressurePa)
    {
        MeasuredPoint[] points = [.. TieLines(Pair("carbon dioxide", "ethane", 0.13), 250), new(temperatureK, pressurePa, 0.6, null)];
        var result = new BinaryFit(Pair("carbon dioxide", "ethane"), [], points).Run(null, default);
        Near.Equal(0.13, result.Pair.Kij, 0, 1e-6);
        Assert.Equal("NO_BOUNDARY", result.Points[^1].Problem?.Code);
    }

    [Fact]
    public void The_water_dew_point_of_a_gas_as_dense_as_a_liquid_is_found()
    {
        var fluid = Pair("methane", "water", 0.5);
        var gas = fluid.Flash([1, 1], 300, 9e7).Phases[0].Composition[0];
        var result = new BinaryFit(fluid, [], [new(300, 9e7, null, gas)]).Run(null, default);
        Near.Equal(9e7, result.Points[0].Calculated?.PressurePa, 1e-6);
    }

    [Fact]
    public void Pressures_in_bar_or_swapped_components_are_a_poor_fit()
    {
        var points = TieLines(Pair("carbon dioxide", "n-decane", 0.11), 344);
        BinaryFit[] fits =
        [
            new(Pair("carbon dioxide", "n-decane"), [], [.. points.Select(p => p with { PressurePa = p.PressurePa / 1e5 })]),
            new(Pair("n-decane", "carbon dioxide"), [], points),
        ];
        Assert.All(fits, fit => Assert.Contains(fit.Run(null, default).Warnings, warning => warning.Code == "POOR_FIT"));
    }

    [Fact]
    public void A_fit_with_no_point_in_reach_is_a_named_failure()
    {
        var fit = new BinaryFit(Pair("methane", "ethane"), [], [new(3000, 1e6, 0.5, null)]);
        Assert.Equal(Failure.NoSuchPoint, Assert.Throws<CalculationException>(() => fit.Run(null, default)).Failure);
    }

    [Fact]
    public void A_liquid_that_the_fitted_model_would_split_is_reported()
    {
        var result = new BinaryFit(Pair("water", "n-hexane"), [], [new(330, 7e4, 0.5, null)]).Run(null, default);
        Assert.Equal("METASTABLE", result.Points[0].Problem?.Code);
    }

    private static Fluid Pair(string first, string second, double kij = 0, double lij = 0) =>
        Fluid.Of(first, second).WithInteractions(new Interaction(first, second) { Kij = kij, Lij = lij });

    private static MeasuredPoint[] TieLines(Fluid fluid, double temperatureK)
    {
        var all = (
            from step in Enumerable.Range(0, 200)
            let pressurePa = 1e4 * Math.Pow(2000, step / 199.0)
            let result = Enumerable.Range(1, 19).Select(k => fluid.Flash([k, 20 - k], temperatureK, pressurePa))
                .FirstOrDefault(r => r.VaporFraction is > 0 and < 1)
            where result is not null
            let phases = result.Phases.OrderBy(phase => phase.Kind).ToList()
            select new MeasuredPoint(temperatureK, pressurePa, phases[1].Composition[0], phases[0].Composition[0])).ToList();
        Assert.True(all.Count >= 4);
        return [.. all.Where((_, k) => (all.Count - 1 - k) % (1 + all.Count / 15) == 0)];
    }
}

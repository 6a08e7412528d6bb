using Thermo.Engine.Models;
using Thermo.Engine.Regression;
using Thermo.Engine.Tests.Support;
using static Thermo.Engine.Tests.Support.Synthetic;

namespace Thermo.Engine.Tests.Regression;

/// <summary>Each kind of point and each objective, and what a fit says of points that it cannot meet.</summary>
public class BinaryFitTests
{
    private static readonly FluidDefinition Spirit =
        Solution("ethanol", "water", "nrtl", new() { ["b12K"] = -30, ["b21K"] = 620, ["alpha"] = 0.3 });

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
        foreach (var data in new[] { points, [.. points.Select(point => point with { Y1 = null })] })
        {
            var result = Fit(Pair(first, second), data, lij == 0 ? ["kij"] : ["kij", "LIJ"]);
            Near.Equal(lij == 0 ? [kij] : [kij, lij], result.Values, 0, 1e-6);
            Assert.Empty(result.Codes().Except(["UNPHYSICAL_ALPHA"]));
        }
    }

    [Theory]
    [InlineData("BubblePressure")]
    [InlineData("BubbleTemperature")]
    [InlineData("FlashDistance")]
    [InlineData("MaximumLikelihood")]
    public void Every_objective_recovers_parameters_from_isotherms_isobars_and_dew_points(string name)
    {
        var (isotherm, isobar) = (Series(Spirit, temperatureK: 330), Series(Spirit, pressurePa: 1e5));
        IEnumerable<MeasuredPoint>[] sets =
        [
            isotherm, isobar, isobar.Select(p => p with { Y1 = null }), isobar.Select(p => p with { X1 = null }), [.. isotherm, .. isobar],
        ];
        Assert.All(sets, points =>
        {
            MeasuredPoint[] stated = [.. points.Select(point => point with { Uncertainty = new(0.05, null, 0.002, 0.001, 0.003) })];
            var ideal = Solution("ethanol", "water", "nrtl", new() { ["b12K"] = 0, ["alpha"] = 0.3 });
            var result = new BinaryFit(ideal, stated, new(), Enum.Parse<Objective>(name)).Run(null, default);
            Near.Equal([-30, 620], result.Values, 0, 1e-3);
            Assert.Empty(result.Codes().Except(["DEW_POINTS_ONLY"]));
        });
    }

    /// <summary>The sensitivities come from one Newton step each. These differences solve every point anew.</summary>
    [Theory]
    [InlineData("BubblePressure")]
    [InlineData("BubbleTemperature")]
    [InlineData("FlashDistance")]
    [InlineData("MaximumLikelihood")]
    public void The_sensitivities_give_the_slope_of_the_sum_of_squares(string name)
    {
        var truth = Pair("carbon dioxide", "n-decane", 0.11);
        var exact = TieLines(truth, 344).Where(point => point.PressurePa is > 1e5 and < 9e6).ToList();
        var critical = Fluid.Of(truth).CriticalPoints([0.85, 0.15]).Single(point => point.IsStable).State;
        MeasuredPoint[] points =
        [
            .. Noisy([.. exact, exact[^1] with { X1 = null }], new(0.1, null, 0.01, null, null), new(1)),
            new(critical.TemperatureK + 2, critical.PressurePa, 0.85) { Kind = PointKind.Critical },
            new(230, 5e6, 0.6) { Kind = PointKind.LiquidLiquid, SecondLiquidX1 = 0.97 },
            new(420, 1.6e7, 0.95, 0.96),
        ];
        var parameters = new BinaryParameters(truth, [], 344);
        FreeParameter[] free = [parameters.All[0]];
        var problem = new BinaryProblem(free, values => parameters.Model(free, values), _ => Enum.Parse<Objective>(name), default);
        Assert.All(points, point =>
        {
            Evaluation At(double kij) => problem.Evaluate([kij], [point], ScaledLoss.Squares);
            var slope = 2 * At(0.115).Jacobian().Column(0).Zip(At(0.115).Residuals, (j, r) => j * r).Sum() / free[0].Scale;

            // A stand-in is steered by only some of its residuals, and its sensitivities leave out the curvature of the critical line.
            Near.Equal(Near.Slope(kij => At(kij).Cost, 0.115, 1e-4), slope, point == points[^1] ? 0.1 : 1e-3, 1e-3);
        });
    }

    [Fact]
    public void Dew_points_alone_are_enough_though_some_are_retrograde()
    {
        var points = TieLines(Pair("methane", "n-butane", 0.03), 330).Select(point => point with { X1 = null });
        var result = Fit(Pair("methane", "n-butane"), points);
        Near.Equal([0.03], result.Values, 0, 1e-6);
        Assert.Equal(["DEW_POINTS_ONLY"], result.Codes());
    }

    [Theory]
    [InlineData("nrtl", 100.0, 1100.0)]
    [InlineData("nrtl", 1900.0, 2600.0)]
    [InlineData("uniquac", -20.0, -280.0)]
    public void Two_liquids_are_fitted_from_an_ideal_solution_by_tie_lines_or_by_solubilities(string model, double b12, double b21)
    {
        FluidDefinition With(double first, double second) => Solution(
            "1-butanol", "water", model, model == "nrtl"
                ? new() { ["b12K"] = first, ["b21K"] = second, ["alpha"] = 0.2 }
                : new() { ["b12K"] = first, ["b21K"] = second });
        double[] temperaturesK = [280, 300, 320, 340];
        var tieLines = temperaturesK.Select(t => Fluid.Of(With(b12, b21)).Flash([2, 8], t, 5e5) is { Phases: [var a, var b] }
            ? new MeasuredPoint(t, null, a.Composition[0]) { Kind = PointKind.LiquidLiquid, SecondLiquidX1 = b.Composition[0] }
            : throw new InvalidOperationException("The truth has no two liquids.")).ToList();
        var solubilities = tieLines.Select(
            (point, k) => point with { X1 = k % 2 == 0 ? point.X1 : point.SecondLiquidX1, SecondLiquidX1 = null });
        Assert.All([tieLines, solubilities], points => Near.Equal([b12, b21], Fit(With(0, 0), points).Values, 0, 1e-3));
    }

    [Fact]
    public void Critical_points_alone_give_their_kij()
    {
        var truth = Fluid.Of(Pair("methane", "n-butane", 0.04));
        var points = new[] { 0.2, 0.5, 0.7 }.Select(x => truth.CriticalPoints([x, 1 - x]).Single(point => point.IsStable).State)
            .Select(state => new MeasuredPoint(state.TemperatureK, state.PressurePa, state.Composition[0]) { Kind = PointKind.Critical });
        Near.Equal([0.04], Fit(Pair("methane", "n-butane"), points).Values, 0, 1e-6);
    }

    [Fact]
    public void Pure_ends_are_calculated_and_a_point_far_out_of_reach_is_reported_without_moving_the_fit()
    {
        MeasuredPoint[] points = [.. TieLines(Pair("propane", "n-hexane", 0.02), 350), new(350, 3e6, 1, 1), new(900, 3e6, 0.5)];
        var result = Fit(Pair("propane", "n-hexane"), points);
        Near.Equal([0.02], result.Values, 0, 1e-6);
        Near.Equal(2.95e6, result.Points[^2].Calculated?.PressurePa, 0.02); // The vapour pressure of propane.
        Assert.Same(result.Points[^1], Assert.Single(result.Points, point => point.Problem is not null));
        Assert.Contains("POINTS_NOT_REPRODUCED", result.Codes());
    }

    [Fact]
    public void Pure_ends_are_reached_by_a_flash_distance_and_do_not_dilute_the_error_in_y()
    {
        MeasuredPoint[] points = [.. Series(Spirit, temperatureK: 330), new(330, 17_200, 0, 0)];
        var result = new BinaryFit(Spirit, points, new(), Objective.FlashDistance).Run(null, default);
        Assert.Empty(result.Codes());
        Near.Equal(17_213, result.Points[^1].Calculated?.PressurePa, 0.003); // The vapour pressure of water, by IAPWS-95.
        Assert.Equal(12, ErrorStatistics.Of(result.Points, Measurand.Y1)!.Count);
    }

    /// <summary>At 298 K water holds 1e-4 of toluene, and toluene 0.0025 of water. No one kij gives both.</summary>
    [Fact]
    public void A_solubility_that_is_missed_by_orders_of_magnitude_is_a_poor_fit() => Assert.Contains(
        "POOR_FIT",
        Fit(Pair("toluene", "water"), [new(298.15, 1e5, 1e-4) { Kind = PointKind.LiquidLiquid, SecondLiquidX1 = 0.9975 }]).Codes());

    /// <summary>As the kij falls the model's critical point passes this liquid, which then has no bubble point.</summary>
    [Fact]
    public void The_cost_of_a_point_goes_on_smoothly_as_it_leaves_the_model_s_reach()
    {
        var parameters = new BinaryParameters(Pair("carbon dioxide", "n-decane"), [], 344);
        FreeParameter[] free = [parameters.All[0]];
        var problem = new BinaryProblem(free, values => parameters.Model(free, values), _ => Objective.BubblePressure, default);
        var critical = Fluid.Of(Pair("carbon dioxide", "n-decane", 0.1)).CriticalPoints([0.85, 0.15]).Single(point => point.IsStable).State;
        MeasuredPoint point = new(critical.TemperatureK, 1.02 * critical.PressurePa, 0.85, 0.87);
        var comparisons = Enumerable.Range(0, 41).Select(k => problem.Compare(problem.Build([0.0901 + 0.0005 * k]), point)).ToList();
        var costs = comparisons.ConvertAll(each => each.Residuals.Sum(residual => residual.Value * residual.Value));

        Assert.Equal(2, comparisons.DistinctBy(each => each.IsReached).Count());
        Assert.All(costs.Zip(costs.Skip(1)), pair => Near.Equal(pair.First, pair.Second, 0.1));
    }

    [Theory]
    [InlineData(292, 6.25e6)]
    [InlineData(296, 6.5e6)]
    public void A_point_just_past_the_models_critical_line_has_a_say_but_does_not_dictate_the_fit(double temperatureK, double pressurePa)
    {
        MeasuredPoint[] points = [.. TieLines(Pair("carbon dioxide", "ethane", 0.13), 250), new(temperatureK, pressurePa, 0.6)];
        var result = Fit(Pair("carbon dioxide", "ethane"), points);
        Assert.InRange(result.Values[0], 0.1, 0.12999);
        var robust = new BinaryFit(Pair("carbon dioxide", "ethane"), points, new() { Loss = Loss.Cauchy }).Run(null, default);
        Near.Equal([0.13], robust.Values, 0, 1e-4);
        Assert.Equal("PAST_CRITICAL_POINT", robust.Points[^1].Problem?.Code);
    }

    [Fact]
    public void The_water_dew_point_of_a_gas_as_dense_as_a_liquid_is_found()
    {
        var fluid = Pair("methane", "water", 0.5);
        var gas = Fluid.Of(fluid).Flash([1, 1], 300, 9e7).Phases[0].Composition[0];
        Near.Equal(9e7, Fit(fluid, [new(300, 9e7, null, gas)]).Points[0].Calculated?.PressurePa, 1e-6);
    }

    [Fact]
    public void Pressures_in_bar_or_swapped_components_are_a_poor_fit()
    {
        var points = TieLines(Pair("carbon dioxide", "n-decane", 0.11), 344);
        Assert.Contains(
            "POOR_FIT", Fit(Pair("carbon dioxide", "n-decane"), points.Select(p => p with { PressurePa = p.PressurePa / 1e5 })).Codes());
        Assert.Contains("POOR_FIT", Fit(Pair("n-decane", "carbon dioxide"), points).Codes());
    }

    [Fact]
    public void A_fit_with_no_point_in_reach_is_a_named_failure() => Assert.Equal(
        Failure.NoSuchPoint, Assert.Throws<CalculationException>(() => Fit(Pair("methane", "ethane"), [new(3000, 1e6, 0.5)])).Failure);

    [Fact]
    public void A_liquid_that_the_fitted_model_would_split_is_reported()
    {
        var result = Fit(Pair("water", "n-hexane"), [new(330, 7e4, 0.5)]);
        Assert.Equal("METASTABLE", result.Points[0].Problem?.Code);
        Assert.Contains("FALSE_LIQUID_SPLIT", result.Codes());
    }

    /// <summary>Margules splits above A = 2, here from x1 = 0.25 to 0.75, where there is no point.</summary>
    [Theory]
    [InlineData(1.9, false)]
    [InlineData(2.2, true)]
    public void A_split_between_the_measured_liquids_is_reported(double a, bool splits)
    {
        var truth = Fluid.Of(Solution("ethanol", "n-hexane", "margules", new() { ["a12"] = a, ["a21"] = a }));
        var points = new[] { 0.03, 0.1, 0.2, 0.8, 0.9, 0.97 }.Select(
            x => new MeasuredPoint(330, truth.State([x, 1 - x], 330, 1e6).FugacitiesPa.Sum(), x));
        var result = Fit(Solution("ethanol", "n-hexane", "margules"), points, "a12", "a21");
        Assert.Equal(splits ? ["FALSE_LIQUID_SPLIT"] : [], result.Codes());
    }

    [Fact]
    public void A_term_that_the_databank_s_pair_lacks_is_fitted_from_an_ideal_solution_and_in_the_order_of_the_components()
    {
        var truth = Solution("water", "ethanol", "wilson", new() { ["energy12CalPerMol"] = 950, ["energy21CalPerMol"] = 380 });
        var points = Series(truth, temperatureK: 340);
        var fit = new BinaryFit(
            Solution("water", "ethanol", "wilson"), points, new() { Parameters = ["energy12CalPerMol", "energy21CalPerMol"] });
        var result = fit.Run(null, default);

        Near.Equal([950, 380], result.Values, 1e-6);
        Assert.Equal(2, fit.FluidOf(result).ActivityModel!.Pairs[0].Parameters.Count);

        // The databank lists ethanol first, with b12 = −29.2 K and b21 = 624.9 K.
        Near.Equal(
            [624.9, -29.2], [.. Fit(Solution("water", "ethanol", "nrtl"), points).Parameters.Select(each => each.Free.Initial)], 0, 0.1);
    }
}

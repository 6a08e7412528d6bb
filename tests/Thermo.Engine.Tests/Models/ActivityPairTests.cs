using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Engine.Tests.Models;

/// <summary>Where an activity model's parameters come from.</summary>
public class ActivityPairTests
{
    public static TheoryData<string> ModelsWithPairs =>
        [.. ModelCatalog.ActivityModels.Where(model => model.PairParameters.Count > 0).Select(model => model.Name)];

    /// <summary>Ethanol with water boils at 354.7 K at x1 = 0.3 and 1 atm (Carey and Lewis 1932), where the sets were fitted.</summary>
    [Theory]
    [InlineData("nrtl")]
    [InlineData("wilson")]
    [InlineData("uniquac")]
    public void The_databank_s_pair_holds_in_either_order(string model)
    {
        double BoilingK(Fluid fluid, double[] feed) => fluid.With(new ActivityModel(model))
            .Flash(feed, new FlashSpecification { PressurePa = 101_325, VaporFraction = 0 }).TemperatureK;
        Near.Equal(
            [354.7, 354.7], [BoilingK(Fluid.Of("ethanol", "water"), [3, 7]), BoilingK(Fluid.Of("water", "ethanol"), [7, 3])], 0, 0.3);
    }

    [Fact]
    public void An_energy_means_the_same_in_each_unit_and_from_either_side()
    {
        double[] LnGamma(string first, string second, Dictionary<string, double> values) =>
            [.. Solution(new("uniquac") { Pairs = [new(first, second) { Parameters = values }] }).Excess([1, 2],
                330).LnActivityCoefficients];
        const double R = PhysicalConstants.R;
        var expected = LnGamma("ethanol", "water", new() { ["b12K"] = -100, ["a21"] = -0.5 });

        Near.Equal(expected, LnGamma("ethanol", "water", new() { ["energy12K"] = 100, ["energy21JPerMolK"] = 0.5 * R }), 1e-13);
        Near.Equal(expected, LnGamma("water", "ethanol", new() { ["ENERGY21JPerMol"] = 100 * R, ["a12"] = -0.5 }), 1e-13);
        Near.Equal(
            expected, LnGamma("ethanol", "water", new() { ["energy12CalPerMol"] = 100 * R / 4.184, ["d21PerK"] = -0.5 / 330 }), 1e-13);
    }

    [Theory]
    [MemberData(nameof(ModelsWithPairs))]
    public void Limiting_activity_coefficients_are_met(string model) =>
        Assert.All([(5.0, 2.5), (0.4, 0.6), (1.02, 1.03), (1, 1), (300, 9)], limits =>
    {
        var solution = Solution(
            new(model) { Pairs = [new("water", "ethanol") { InfiniteDilution = new(limits.Item2, limits.Item1, 340) }] });
        Near.Equal([limits.Item1, limits.Item2], Limits(solution, 340), 1e-9);
    });

    [Theory]
    [MemberData(nameof(ModelsWithPairs))]
    public void An_estimated_pair_has_the_limits_of_unifac_and_says_so(string model)
    {
        var solution = Solution(new(model) { Estimator = "unifac-dortmund", EstimateTemperatureK = 350 });
        Near.Equal(Limits(Solution(new("unifac-dortmund")), 350), Limits(solution, 350), 1e-9);
        Assert.Equal((InteractionOrigin.Estimated, "unifac-dortmund"), (solution.Pairs[0].Origin, solution.Pairs[0].Source));
        Assert.Equal("ESTIMATED_ACTIVITY_PAIR", Assert.Single(solution.Warnings).Code);
    }

    [Fact]
    public void An_estimator_fills_only_the_gaps_if_the_databank_is_asked_for_too()
    {
        var definition =
            Fluid.Of("ethanol", "water", "n-dodecane").Definition with { ActivityModel = new("nrtl") { Estimator = "unifac" } };
        Assert.Equal(
            [InteractionOrigin.Databank, InteractionOrigin.Estimated, InteractionOrigin.Estimated],
            LiquidSolution.Of(definition with { UseDatabankInteractions = true }).Pairs.Select(pair => pair.Origin));
    }

    [Fact]
    public void A_split_by_the_databank_s_pair_warns_that_it_was_not_fitted_to_one() => Assert.Contains(
        Fluid.Of("1-butanol", "water").With(new ActivityModel("nrtl")).Flash([2, 8], 300, 1e5).Warnings,
        warning => warning.Code == "FITTED_TO_VAPOR_LIQUID");

    [Fact]
    public void A_changed_subgroup_counts_for_compounds_that_list_it_by_number()
    {
        var moved = new ActivityModel("unifac") { Subgroups = [new("OH", "H2O", R: 0.92, Q: 1.4)] };
        var (ethanol, water) = (Databank.Find("ethanol"), Databank.Find("water"));
        var groups = new Dictionary<string, int> { ["CH3"] = 1, ["CH2"] = 1, ["H2O"] = 1 };
        var twin = ethanol with { Groups = new Dictionary<string, IReadOnlyDictionary<string, int>> { ["original"] = groups } };
        var same = LiquidSolution.Of(new() { Components = [new(twin), new(water)], ActivityModel = new("unifac") });
        Near.Equal(Limits(same, 330), Limits(Solution(moved), 330), 1e-12);
    }

    private static LiquidSolution Solution(ActivityModel model) =>
        LiquidSolution.Of(Fluid.Of("ethanol", "water").Definition with { ActivityModel = model });

    private static double[] Limits(LiquidSolution solution, double temperatureK) =>
        [solution.Excess([0, 1], temperatureK).ActivityCoefficients[0], solution.Excess([1, 0], temperatureK).ActivityCoefficients[1]];
}

using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Models;

public class MixingRuleTests
{
    /// <summary>The sets of Orbey and Sandler 1998, all with PRSV, as Redon Rivera 2014 lists them.</summary>
    private static readonly Dictionary<string, Fluid> Published = new()
    {
        ["methane, pentane"] = Binary("methane", "n-pentane", kij: 0.0215),
        ["CO2, propane"] = Binary("CO2", "propane", "huron-vidal", "van-laar", new() { ["a12"] = 1.1816, ["a21"] = 1.6901 }),
        ["propanol, water, hot"] =
            Binary("2-propanol", "water", "huron-vidal", "nrtl", new() { ["alpha"] = 0.2893, ["a12"] = 0.3952, ["a21"] = 4.1518 }),
        ["propanol, water, low-pressure set"] =
            Binary("2-propanol", "water", "huron-vidal", "nrtl", new() { ["alpha"] = 0.2893, ["a12"] = 0.1019, ["a21"] = 1.2185 }),
        ["propanol, water, cold"] = Binary(
            "2-propanol", "water", "wong-sandler", "uniquac",
                new() { ["energy12CalPerMol"] = 837.65, ["energy21CalPerMol"] = -28.38 }, kij: 0.15),
    };

    [Theory]
    [InlineData("methane, pentane", 310, true)]
    [InlineData("methane, pentane", 377, true)]
    [InlineData("methane, pentane", 444, true)]
    [InlineData("CO2, propane", 277, false)]
    [InlineData("CO2, propane", 310, true)]
    [InlineData("CO2, propane", 344, true)]
    [InlineData("propanol, water, hot", 523, true)]
    [InlineData("propanol, water, low-pressure set", 523, true)]
    [InlineData("propanol, water, cold", 298, false)]
    public void A_published_set_gives_a_smooth_stable_bubble_curve_up_to_its_critical_point(
        string set, double temperatureK, bool endsCritical)
    {
        // The curve ends at the composition whose critical temperature this is.
        var fluid = Published[set];
        double[] Feed(double x) => [x, 1 - x];
        CriticalPoint Critical(double x) =>
            fluid.CriticalPoints(Feed(x)).Where(point => point.IsStable).MaxBy(point => point.State.TemperatureK)!;
        var (end, beyond) = (endsCritical ? 0 : 1.0, 1.0);
        while (beyond - end > 1e-5)
        {
            var middle = (end + beyond) / 2;
            (end, beyond) = Critical(middle)?.State.TemperatureK > temperatureK ? (middle, beyond) : (end, middle);
        }

        // Steps are finest at the ends, where the curves bend most.
        var curve = Enumerable.Range(0, 101)
            .Select(k => Bubble(fluid, temperatureK, 0.9995 * end * Math.Pow(Math.Sin(k * Math.PI / 200), 2))).ToList();
        Assert.All(curve, point => Assert.Null(
            FlashJudge.Fault(fluid, fluid.Flash(point.Composition.ToArray(), temperatureK, point.PressurePa * 0.999))));
        Assert.All(curve, point => Assert.True(
            fluid.IsStable(fluid.State([.. point.Composition], temperatureK, point.PressurePa * 1.000001, Root.Liquid))));
        double[] pressures = [.. curve.Select(point => point.PressurePa)];
        var roughness = Enumerable.Range(0, 98)
            .Max(k => Math.Abs(pressures[k] - 3 * pressures[k + 1] + 3 * pressures[k + 2] - pressures[k + 3]));
        Assert.InRange(roughness / (pressures.Max() - pressures.Min()), 0, 3e-3);
        if (endsCritical)
        {
            Near.Equal(Critical(end).State.PressurePa, pressures[^1], 2e-3);
            Near.Equal(curve[^1].Composition, curve[^1].Phases[0].Composition, 0, 5e-3);
            Assert.Empty(fluid.Saturation(Feed(end + 0.002), new() { TemperatureK = temperatureK, Kind = SaturationKind.Bubble }).Points);
        }
    }

    /// <summary>The trial calculations that came with the sets.</summary>
    [Fact]
    public void The_published_sets_give_the_pressures_that_are_known_of_them()
    {
        var withKij = Binary("CO2", "propane", kij: 0.13);
        Assert.All([0.1, 0.3, 0.5, 0.7, 0.9], x =>
            Near.Equal(Bubble(withKij, 277.6, x).PressurePa, Bubble(Published["CO2, propane"], 277.6, x).PressurePa, 0.05));
        Near.Equal(5.7e6, Bubble(Published["propanol, water, hot"], 523, 0.1).PressurePa, 0.02);

        // That one was made with Stryjek and Vera's constants for 2-propanol, whose vapour pressure is 8 % lower here.
        var cold = Published["propanol, water, cold"].Definition;
        var propanol =
            cold.Components[0].Compound with { CriticalTemperatureK = 508.4, CriticalPressurePa = 4_764_250, AcentricFactor = 0.66372 };
        var azeotrope = Bubble(
            Fluid.Of(cold with { Components = [new(propanol) { Alpha = new("prsv", 0.23264) }, cold.Components[1]] }), 298, 0.67);
        Near.Equal([6600, 0.67], [azeotrope.PressurePa, azeotrope.Phases[0].Composition[0]], 0.02);
    }

    /// <summary>That is what the rules were made for. Huron and Vidal's, at infinite pressure, is left out.</summary>
    [Theory]
    [InlineData("mhv1", 0.12)]
    [InlineData("mhv2", 0.05)]
    [InlineData("hvos", 0.25)]
    public void A_low_pressure_rule_keeps_the_excess_gibbs_energy_of_its_activity_model(string rule, double tolerance)
    {
        var fluid = Fluid.Of("ethanol", "water").With(new ActivityModel("nrtl"), new(rule));
        Near.Equal(
            LiquidSolution.Of(fluid.Definition)
                .Excess([1, 1], 340).GibbsEnergyJPerMol, fluid.Excess([1, 1], 340, 1e5).GibbsEnergyJPerMol, tolerance);
    }

    [Fact]
    public void Huron_and_vidal_s_rule_on_rkpr_has_the_activity_model_s_excess_gibbs_energy_at_a_great_pressure()
    {
        var fluid = Fluid.Of("methanol", "benzene").With(Cubic.Rkpr).With(new ActivityModel("nrtl"), new("huron-vidal"));
        var own = LiquidSolution.Of(fluid.Definition).Excess([1, 2], 300).GibbsEnergyJPerMol;
        double Miss(double pressurePa) => fluid.Excess([1, 2], 300, pressurePa).GibbsEnergyJPerMol - own;

        // What remains is a series in 1/P, whose first two terms this takes out.
        Near.Equal(0, 3 * Miss(1e10) - 3 * Miss(1e10 / 2) + Miss(1e10 / 3), 0, 0.002 * own);
    }

    /// <summary>Michelsen and Kistenmacher 1990 showed that simpler asymmetric rules fail this.</summary>
    [Fact]
    public void Dividing_a_component_in_two_changes_nothing_in_mathias_klotz_prausnitz()
    {
        var (ethanol, water) = (Databank.Find("ethanol"), Databank.Find("water"));
        var whole = new FluidDefinition
        {
            Components = [new(ethanol), new(water)],
            MixingRule = new("mathias-klotz-prausnitz"),
            Interactions = [new("ethanol", "water") { Kij = -0.1, Lambdaij = 0.03 }],
        };
        var divided = whole with
        {
            Components = [.. whole.Components, new(ethanol with { Name = "twin" })],
            Interactions = [.. whole.Interactions, new("water", "twin") { Kij = -0.1, Lambdaij = -0.03 }],
        };
        var lnPhi = Fluid.Of(whole).State([4, 6], 340, 1e5).LnFugacityCoefficients;
        Near.Equal([.. lnPhi, lnPhi[0]], Fluid.Of(divided).State([1, 6, 3], 340, 1e5).LnFugacityCoefficients, 1e-12);
    }

    [Fact]
    public void Wong_and_sandler_s_rule_warns_of_its_pole_and_has_no_state_beside_it()
    {
        var fluid = Fluid.Of("hydrogen", "n-hexane").With(new ActivityModel("ideal"), new("wong-sandler"));
        var split = fluid.Flash([1, 1], 350, 5e6);
        Assert.Null(FlashJudge.Fault(fluid, split));
        Assert.Contains(split.Warnings, warning => warning.Code == "COVOLUME_POLE");
        var failure = Assert.Throws<CalculationException>(() => fluid.State([0.98, 0.02], 350, 5e6));
        Assert.Contains("no positive covolume", failure.Message);
    }

    /// <summary>Water boils at 0.18 bar at 331 K.</summary>
    [Fact]
    public void Psrk_s_false_liquid_in_hot_flue_gas_has_a_warning_and_is_no_dew_point()
    {
        var gas = Fluid.Of(Fluid.Of("water", "oxygen", "nitrogen", "CO2").Definition with { MixingRule = new("psrk") });
        double[] feed = [0.18, 0.03, 0.7, 0.09];
        bool Warns(double t) => gas.Flash(feed, t, 1e5).Warnings.Any(warning => warning.Code == "GROUP_INTERACTION_EXTRAPOLATED");
        Assert.Equal((false, true), (Warns(450), Warns(700)));
        Near.Equal(331, gas.Flash(feed, new FlashSpecification { PressurePa = 1e5, VaporFraction = 1 }).TemperatureK, 0, 0.5);
    }

    [Fact]
    public void Wong_and_sandler_s_rule_warns_of_a_kij_that_is_not_given() => Assert.Contains(
        Fluid.Of("acetone", "water").With(new ActivityModel("nrtl"), new("wong-sandler")).Warnings, each => each.Code == "KIJ_NOT_GIVEN");

    private static FlashResult Bubble(Fluid fluid, double temperatureK, double x) =>
        Assert.Single(fluid.Saturation([x, 1 - x], new() { TemperatureK = temperatureK, Kind = SaturationKind.Bubble }).Points).Equilibrium;

    private static Fluid Binary(
        string first, string second, string? rule =
            null, string? activity = null, Dictionary<string, double>? values = null, double? kij = null) =>
        Fluid.Of(new FluidDefinition
        {
            Components = [new(Databank.Find(first)) { Alpha = new("prsv") }, new(Databank.Find(second)) { Alpha = new("prsv") }],
            MixingRule = rule is null ? null : new(rule),
            ActivityModel = activity is null ? null : new(activity) { Pairs = [new(first, second) { Parameters = values! }] },
            Interactions = kij is { } value ? [new(first, second) { Kij = value }] : [],
        });
}

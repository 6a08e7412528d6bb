using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>A model whose constants are unknown, or that would ignore part of the request, is refused by name.</summary>
public class BadModelTests
{
    private const string Binary = """{"components": [{"id": "ethanol"}, {"id": "water"}]}""";

    [Theory]
    [InlineData(
        """{"equationOfState": "TST", "mixingRule": {"name": "mhv2"}, "activityModel": {"name": "nrtl"}}""",
        "mixingRule.constants",
        "q1, q2")]
    [InlineData("""{"equationOfState": "PR", "mixingRule": {"name": "psrk"}}""", "mixingRule.constants", "not known for PR")]
    [InlineData("""{"mixingRule": {"name": "psrk", "constants": {"q2": 0}}}""", "mixingRule.constants", "not one of q1")]
    [InlineData("""{"mixingRule": {"name": "psrk", "constants": {"q1": 0.6}}}""", "mixingRule.constants.q1", "0.6")]
    [InlineData("""{"mixingRule": {"name": "hv"}}""", "mixingRule.name", "huron-vidal")]
    [InlineData("""{"mixingRule": {"name": "mhv1"}}""", "activityModel", "missing")]
    [InlineData("""{"mixingRule": {"name": "van-der-waals"}, "activityModel": {"name": "nrtl"}}""", "activityModel", "no part")]
    [InlineData("""{"equationOfState": "PR", "activityModel": {"name": "nrtl"}}""", "equationOfState", "vaporModel")]
    [InlineData("""{"vaporModel": "ideal"}""", "vaporModel", "γ-φ")]
    [InlineData("""{"vaporModel": "virial", "activityModel": {"name": "nrtl"}}""", "vaporModel", "ideal")]
    [InlineData("""{"poynting": true}""", "poynting", "γ-φ")]
    [InlineData("""{"interactions": [{"first": "water", "second": "ethanol", "lambdaij": 0.1}]}""", "interactions[0].lambdaij", "no part")]
    [InlineData(
        """{"interactions": [{"first": "water", "second": "ethanol", "kijExponential": 1}]}""", "interactions[0].kijDecayK", "from 1")]
    [InlineData(
        """{"activityModel": {"name": "nrtl"}, "interactions": [{"first": "water", "second": "ethanol"}]}""", "interactions", "pairs")]
    [InlineData("""{"activityModel": {"name": "margules"}}""", "activityModel.pairs", "ethanol with water")]
    [InlineData("""{"activityModel": {"name": "nrtl"}, "useDatabankInteractions": false}""", "activityModel.pairs", "ethanol with water")]
    [InlineData("""{"activityModel": {"name": "nrtl", "estimator": "wilson"}}""", "activityModel.estimator", "unifac-dortmund")]
    [InlineData("""{"activityModel": {"name": "unifac", "pairs": [{}]}}""", "activityModel.pairs", "no part")]
    [InlineData(
        """{"activityModel": {"name": "unifac", "groupInteractions": [{"first": "XY", "aK": 1}]}}""",
        "activityModel.groupInteractions[0].first",
        "XY")]
    [InlineData("""{"equationOfState": "SRK", "kijEstimator": {"name": "e-ppr78"}}""", "kijEstimator", "for PR")]
    [InlineData("""{"kijEstimator": {"name": "e-ppr78"}}""", "components[0].groups.ppr78", "ethanol")]
    [InlineData(
        """{"equationOfState": "TST", "volumeTranslation": "VOLUME_TRANSLATION_DATABANK"}""", "components[0].volumeShiftM3PerMol", "TST")]
    [InlineData(
        """{"activityModel": {"name": "unifac-dortmund", "subgroups": [{"name": "OH", "mainGroup": "OH", "r": 1, "q": 1}]}}""",
        "activityModel.subgroups[0].name",
        "neither")]
    [InlineData(
        """{"kijEstimator": {"name": "e-ppr78", "groupInteractions": [{"first": "C02", "second": "CH3", "aPa": 1, "bPa": 1}]}}""",
        "kijEstimator.groupInteractions[0].first",
        "neither")]
    [InlineData(
        """{"activityModel": {"name": "wilson", "pairs": [{"first": "H2O", "second": "EtOH", "parameters": {"a12": 1, "energy12K": 0}}]}}""",
        "activityModel.pairs[0].parameters",
        "not both")]
    [InlineData("""{"equationOfState": "custom"}""", "customCubic", "missing")]
    [InlineData("""{"customCubic": {"u": 1, "w": 0}}""", "customCubic", "CUSTOM")]
    [InlineData("""{"equationOfState": "custom", "customCubic": {"u": 0, "w": 1}}""", "customCubic.w", "real")]
    [InlineData("""{"equationOfState": "custom", "customCubic": {"u": 1, "w": 0}}""", "components[0].alpha", "rkpr")]
    public void A_bad_model_is_refused(string fluid, string field, string words) => AssertRefused(fluid, field, words);

    [Theory]
    [InlineData(
        """{"id": "water", "alpha": {"name": "prsv", "parameters": [0.1]}}""", """{"equationOfState": "SRK"}""", "alpha.name", "kappa0")]
    [InlineData("""{"id": "water", "alpha": {"name": "melhem"}}""", "{}", "alpha.parameters", "the databank has no melhem")]
    [InlineData("""{"id": "water", "volumeShiftM3PerMol": 3.5}""", "{}", "volumeShiftM3PerMol", "3.5")]
    [InlineData("""{"id": "water", "rkpr": {"delta1": 2}}""", "{}", "rkpr", "fixed in PR")]
    [InlineData("""{"id": "hydrogen"}""", """{"equationOfState": "RKPR"}""", "criticalVolumeM3PerMol", "rkpr.delta1")]
    [InlineData("""{"id": "water", "rkpr": {"delta1": 2, "liquidDensity": {}}}""", """{"equationOfState": "RKPR"}""", "rkpr", "only one")]
    [InlineData(
        """{"id": "water", "rkpr": {"liquidDensity": {"densityMolPerM3": 997}}}""",
        """{"equationOfState": "RKPR"}""",
        "rkpr.liquidDensity",
        "997")]
    [InlineData("""{"id": "water", "alpha": {"name": "prsv"}}""", """{"activityModel": {"name": "ideal"}}""", "alpha", "ideal gas")]
    [InlineData("""{"name": "x"}""", """{"activityModel": {"name": "ideal"}}""", "correlations.vaporPressurePa", "missing")]
    [InlineData("""{"id": "methane"}""", """{"activityModel": {"name": "unifac"}}""", "groups.original", "methane")]
    [InlineData(
        """{"id": "water", "groups": {"original": {"CHO": 1}}}""",
        """{"activityModel": {"name": "unifac"}}""",
        "groups.original",
        "number")]
    public void A_component_that_does_not_suit_its_model_is_refused(string component, string model, string field, string words) =>
        AssertRefused($$"""{"components": [{{component}}, {"id": "ethanol"}]}""", $"components[0].{field}", words, model);

    [Theory]
    [InlineData("""{"parameters": {"tau12": 1}}""", "parameters", "energy12CalPerMol")]
    [InlineData("""{"parameters": {"b12K": "NaN"}}""", "parameters.b12K", "NaN")]
    [InlineData("""{"parameters": {"b12K": 100}}""", "parameters.alpha", "missing")]
    [InlineData("""{"parameters": {"energy12K": 1, "energy12JPerMol": 8}}""", "parameters", "twice")]
    [InlineData(
        """{"parameters": {"a12": 1}, "infiniteDilution": {"gamma1": 2, "gamma2": 3, "temperatureK": 300}}""",
        "parameters.a12",
        "cannot go")]
    [InlineData("""{"infiniteDilution": {"gamma1": -2, "gamma2": 3, "temperatureK": 300}}""", "infiniteDilution.gamma1", "-2")]
    [InlineData("""{"second": "hexane"}""", "second", "does not name")]
    public void A_bad_activity_pair_is_refused(string pair, string field, string words)
    {
        var whole = Requests.Parse<ActivityPair>("""{"first": "ethanol", "second": "water"}""", pair);
        AssertRefused($$$"""{"activityModel": {"name": "nrtl", "pairs": [{{{whole}}}]}}""", $"activityModel.pairs[0].{field}", words);
    }

    [Fact]
    public void Van_laar_says_that_it_is_for_binaries() => AssertRefused(
        """{"components": [{"id": "ethanol"}, {"id": "water"}, {"id": "acetone"}], "activityModel": {"name": "van-laar"}}""",
        "activityModel.name",
        "binaries only");

    [Fact]
    public void A_missing_group_interaction_is_named_and_can_be_given()
    {
        const string Fluid =
            """{"components": [{"id": "water"}, {"id": "carbon disulfide"}, {"id": "aniline"}], "activityModel": {"name": "unifac"}}""";
        AssertRefused(Fluid, "activityModel.groupInteractions", "'ACNH2' (in aniline) with 'CS2' (in carbon disulfide)");
        var request = new ActivityRequest { Fluid = Requests.Parse<Fluid>(Fluid), Composition = { 0, 1, 1 }, TemperatureK = 300 };
        request.Fluid.ActivityModel.GroupInteractions.Add(
            [new() { First = "cs2", Second = "ACNH2", AK = 0 }, new() { First = "ACNH2", Second = "CS2", AK = 0 }]);
        var indifferent = request.Run().ExcessGibbsEnergyJPerMol;
        request.Fluid.ActivityModel.GroupInteractions[0].AK = 300;
        Assert.True(request.Run().ExcessGibbsEnergyJPerMol > indifferent);
    }

    private static void AssertRefused(string fluid, string field, string words, string model = "{}") => BadInputTests.AssertRefused(
        () =>
            new FlashRequest
            {
                Fluid = Requests.Parse<Fluid>(Binary, fluid, model),
                Composition = { 1, 1 },
                TemperatureK = 300,
                PressurePa = 1e5
            }.Run(),
        $"fluid.{field}",
        words);
}

using Google.Rpc;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>Each case spoils a good request in one way. The error must name the field and say what is wrong.</summary>
public class BadInputTests
{
    private const string Binary = """{"fluid": {"components": [{"id": "methane"}, {"id": "ethane"}]}}""";
    private const string Conditions = """{"composition": [1, 1], "temperatureK": 200, "pressurePa": 1e6}""";

    [Theory]
    [InlineData("""{"fluid": null}""", "fluid", "missing")]
    [InlineData("""{"fluid": {}}""", "fluid.components", "at least one")]
    [InlineData("""{"composition": [1]}""", "composition", "2 components")]
    [InlineData("""{"composition": [0, 0]}""", "composition", "positive")]
    [InlineData("""{"composition": [1, -0.5]}""", "composition[1]", "-0.5")]
    [InlineData("""{"composition": ["NaN", 1]}""", "composition[0]", "NaN")]
    [InlineData("""{"composition": ["Infinity", 1]}""", "composition[0]", "finite")]
    [InlineData("""{"temperatureK": null}""", "temperatureK", "missing")]
    [InlineData("""{"temperatureK": -40}""", "temperatureK", "from 1 to 10000, but is -40")]
    [InlineData("""{"temperatureK": "NaN"}""", "temperatureK", "NaN")]
    [InlineData("""{"pressurePa": 0}""", "pressurePa", "but is 0")]
    [InlineData("""{"maxPhases": 1}""", "maxPhases", "2 or more")]
    [InlineData("""{"basis": 99}""", "basis", "99")]
    [InlineData("""{"enthalpyJPerMol": 0}""", "enthalpyJPerMol", "cannot go with the rest")]
    [InlineData("""{"pressurePa": null, "enthalpyJPerMol": 0}""", "enthalpyJPerMol", "pressurePa with enthalpyJPerMol")]
    [InlineData("""{"temperatureK": null, "entropyJPerMolK": "NaN"}""", "entropyJPerMolK", "NaN")]
    [InlineData("""{"temperatureK": null, "vaporFraction": 50}""", "vaporFraction", "from 0 to 1")]
    [InlineData("""{"pressurePa": null, "molarVolumeM3PerMol": -1}""", "molarVolumeM3PerMol", "but is -1")]
    [InlineData("""{"solver": {"tolerance": 0.1}}""", "solver.tolerance", "0.1")]
    [InlineData("""{"solver": {"maxIterations": 0}}""", "solver.maxIterations", "but is 0")]
    public void A_bad_flash_is_refused(string change, string field, string words) =>
        AssertRefused(() => Requests.Parse<FlashRequest>(Binary, Conditions, change).Run(), field, words);

    [Theory]
    [InlineData("""{}""", "", "id", "missing")]
    [InlineData("""{"id": "C4H10"}""", "", "id", "isobutane; n-butane")]
    [InlineData("""{"name": "ethane"}""", "", "criticalTemperatureK", "missing")]
    [InlineData("""{"name": "cut", "criticalTemperatureK": 500, "criticalPressurePa": 3e6}""", "", "acentricFactor", "missing")]
    [InlineData("""{"id": "ethane", "criticalPressurePa": 48.7}""", "", "criticalPressurePa", "48.7")]
    [InlineData("""{"id": "ethane", "molarMassKgPerMol": 30.07}""", "", "molarMassKgPerMol", "30.07")]
    [InlineData("""{"id": "ethane", "alpha": {"name": "twuu"}}""", "", "alpha.name", "mathias")]
    [InlineData("""{"id": "ethane", "alpha": {"name": "PRSV"}}""", "srk", "alpha.name", "not for SRK")]
    [InlineData("""{"id": "ethane", "alpha": {"name": "prsv", "parameters": [1, 2, 3]}}""", "", "alpha.parameters", "kappa1")]
    [InlineData("""{"id": "ethane", "alpha": {"name": "prsv", "parameters": ["NaN"]}}""", "", "alpha.parameters[0]", "NaN")]
    [InlineData("""{"id": "ethane", "alpha": {"name": "mathias"}}""", "", "alpha.parameters", "no mathias parameters")]
    [InlineData("""{"id": "ethane", "acentricFactor": 0.1, "alpha": {"name": "prsv"}}""", "", "alpha.parameters", "overridden")]
    [InlineData(
        """{"id": "ethane", "correlations": {"idealGasHeatCapacityJPerMolK": {}}}""",
        "",
        "correlations.idealGasHeatCapacityJPerMolK.form",
        "dippr-127")]
    public void A_bad_component_is_refused(string component, string cubic, string field, string words) => AssertRefused(
        () => Flash($$"""{"equationOfState": "{{cubic}}", "components": [{"id": "methane"}, {{component}}]}"""),
        $"fluid.components[1].{field}",
        words);

    [Theory]
    [InlineData(""" "equationOfState": "BWR" """, "equationOfState", "VDW, RK, SRK, PR")]
    [InlineData(""" "interactions": [{"first": "C1", "second": "propane"}] """, "interactions[0].second", "'methane'; 'ethane'")]
    [InlineData(""" "interactions": [{"first": "C1", "second": "methane"}] """, "interactions[0]", "not a pair")]
    [InlineData(""" "interactions": [{"first": "C1", "second": "C2"}, {"first": "C2", "second": "C1"}] """, "interactions[1]", "twice")]
    [InlineData(""" "interactions": [{"first": "C1", "second": "C2", "kij": 12}] """, "interactions[0].kij", "12")]
    [InlineData(""" "interactions": [{"first": "C1", "second": "C2", "lij": "NaN"}] """, "interactions[0].lij", "NaN")]
    [InlineData(""" "referenceState": {"kind": 2, "temperatureK": 273} """, "referenceState.temperatureK", "ideal gas")]
    [InlineData(""" "referenceState": {"temperatureK": 0} """, "referenceState.temperatureK", "but is 0")]
    public void A_bad_model_is_refused(string part, string field, string words) =>
        AssertRefused(() => Flash($$"""{"components": [{"id": "methane"}, {"id": "ethane"}], {{part}}}"""), $"fluid.{field}", words);

    [Fact]
    public void A_compound_under_two_ids_is_refused() =>
        AssertRefused(() => Flash("""{"components": [{"id": "methane"}, {"id": "74-82-8"}]}"""), "fluid.components[1]", "twice");

    [Theory]
    [InlineData("""{"molarVolumeM3PerMol": 0.001}""", "molarVolumeM3PerMol", "exactly two")]
    [InlineData("""{"pressurePa": null}""", "pressurePa", "exactly two")]
    [InlineData("""{"pressurePa": null, "molarVolumeM3PerMol": "NaN"}""", "molarVolumeM3PerMol", "NaN")]
    [InlineData("""{"temperatureK": null, "molarVolumeM3PerMol": 1e-6}""", "molarVolumeM3PerMol", "covolume")]
    [InlineData("""{"root": 7}""", "root", "7")]
    public void A_bad_state_is_refused(string change, string field, string words) =>
        AssertRefused(() => Requests.Parse<StateRequest>(Binary, Conditions, change).Run(), field, words);

    [Theory]
    [InlineData("""{"points": []}""", "points", "needs one for each parameter")]
    [InlineData("""{"points": [{"temperatureK": 200, "pressurePa": 1e6, "x1": 1}]}""", "points", "0 points of a mixture")]
    [InlineData("""{"points": [{"temperatureK": 200, "pressurePa": 1e6}]}""", "points[0]", "x1, y1 or both")]
    [InlineData("""{"points": [{"temperatureK": 200, "x1": 0.2}]}""", "points[0].pressurePa", "missing")]
    [InlineData("""{"points": [{"temperatureK": 200, "pressurePa": 1e6, "x1": 23.85}]}""", "points[0].x1", "from 0 to 1")]
    [InlineData("""{"parameters": ["k12"]}""", "parameters[0]", "kij, lij")]
    [InlineData("""{"parameters": ["kij", "kij"]}""", "parameters", "twice")]
    [InlineData("""{"fluid": {"components": [{"id": "methane"}]}}""", "fluid.components", "takes 2")]
    public void A_bad_fit_is_refused_before_it_is_queued(string change, string field, string words) =>
        AssertRefused(() => JobWork.Prepare(new() { BinaryFit = Requests.Parse<BinaryFit>(Binary, change) }), $"binaryFit.{field}", words);

    [Theory]
    [InlineData("""{}""", "temperatureK", "exactly one")]
    [InlineData("""{"pressurePa": null, "kind": 40}""", "kind", "40")]
    [InlineData("""{"pressurePa": null, "range": {"minTemperatureK": 100}}""", "range", "pressures on an isotherm")]
    [InlineData("""{"temperatureK": null, "range": {"minTemperatureK": 900}}""", "range.minTemperatureK", "empty")]
    public void A_bad_saturation_search_is_refused(string change, string field, string words) =>
        AssertRefused(() => Requests.Parse<SaturationRequest>(Binary, Conditions, change).Run(), field, words);

    [Fact]
    public void A_job_without_work_is_refused() => AssertRefused(() => JobWork.Prepare(new()), "work", "binaryFit");

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        Fluid Cuts(int count) => new()
        {
            Components = { Enumerable.Range(0, count).Select(i => new Component { Id = "n-hexane", Name = $"cut {i}" }) },
        };
        Action Batch(int components, int points) => () =>
            new BatchFlashRequest { Fluid = Cuts(components), Points = { Enumerable.Repeat(new FlashPoint(), points) } }.RunAsync()
                .GetAwaiter().GetResult();

        AssertRefused(Batch(251, 1), "fluid.components", "limit is 250");
        AssertRefused(Batch(1, 100_001), "points", "limit is 100,000");
        AssertRefused(Batch(21, 100_000), "points", "limit is 2,000,000");
        var fit = new BinaryFit { Points = { Enumerable.Repeat(new MeasuredPoint(), 10_001) } };
        AssertRefused(() => JobWork.Prepare(new() { BinaryFit = fit }), "binaryFit.points", "limit is 10,000");
    }

    private static FlashResponse Flash(string fluid) => Requests.Parse<FlashRequest>($$"""{"fluid": {{fluid}}}""", Conditions).Run();

    internal static void AssertRefused(Action call, string field, string words)
    {
        var status = Errors.ToStatus(Assert.ThrowsAny<Exception>(call))!;
        Assert.Equal((int)Code.InvalidArgument, status.Code);
        Assert.Equal(field, Assert.Single(status.GetDetail<BadRequest>().FieldViolations).Field);
        Assert.StartsWith(field, status.Message);
        Assert.Contains(words, status.Message);
    }
}

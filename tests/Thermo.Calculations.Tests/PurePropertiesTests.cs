using Thermo.Engine;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

public class PurePropertiesTests
{
    private const string Water = """{"compounds": [{"id": "water"}], "temperaturesK": [298.15, 260, 700]}""";

    [Fact]
    public void Every_series_is_filled_and_a_missing_value_fails_no_other()
    {
        var response = Evaluate(Water, """{"pressuresPa": [101325]}""");
        var water = Assert.Single(response.Compounds);
        Assert.All(CompoundProperties.Descriptor.Fields.InFieldNumberOrder(), field => Assert.NotNull(field.Accessor.GetValue(water)));
        Near.Equal(373.124, Assert.Single(water.SaturationTemperatureK.Values).Value, 0, 0.1);
        Near.Equal(3169.9, water.VaporPressurePa.Values[0].Value, 0.003);
        Assert.Equal(
            [(true, false, Absence.Unspecified), (true, true, Absence.Unspecified), (false, false, Absence.NoSuchState)],
            water.VaporPressurePa.Values.Select(value => (value.HasValue, value.Extrapolated, value.Absence)));
        Assert.Equal(("coolprop", 273.17), (water.LiquidExpansivityPerK.Source, water.LiquidExpansivityPerK.MinK));
        Assert.Equal(["CORRELATION_EXTRAPOLATED", "VALUES_LEFT_OUT"], response.Warnings.Select(warning => warning.Code));
    }

    /// <summary>Yaws's coefficients for steam, against JANAF's enthalpy of formation at 1000 K.</summary>
    [Fact]
    public void A_callers_compound_gets_what_is_asked_from_its_own_correlations()
    {
        var response = Evaluate("""
            {"compounds": [{"name": "steam", "formationEnthalpyJPerMol": -241826, "correlations": {"idealGasHeatCapacityJPerMolK": {
               "form": "yaws-heat-capacity", "coefficients": [33.933, -8.4186e-3, 2.9906e-5, -1.7825e-8, 3.6934e-12],
               "source": "my-estimate"}}, "formula": "H2O"}],
             "temperaturesK": [1000], "properties": ["formationEnthalpyJPerMol", "vapor_pressure_pa"]}
            """);
        var steam = response.Compounds[0];
        Near.Equal(-247_857, steam.FormationEnthalpyJPerMol.Values[0].Value, 0, 100);
        Assert.True(steam.FormationEnthalpyJPerMol.Values[0].Estimated);
        Assert.Equal(Absence.NoData, steam.VaporPressurePa.Values[0].Absence);
        Assert.Null(steam.LiquidDensityMolPerM3);
        Assert.Equal(["ESTIMATED_PROPERTY", "VALUES_LEFT_OUT"], response.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void The_whole_databank_is_answered_at_the_ends_of_the_limits()
    {
        var request = new PurePropertiesRequest { TemperaturesK = { 1, 300, 10_000 }, PressuresPa = { 1e-20, 1e10 } };
        request.Compounds.Add(Engine.Compounds.Databank.Search().Select(identity => new Component { Id = identity.Cas }));
        var values = (
            from table in PureProperties.Evaluate(request, default).Compounds
            from field in CompoundProperties.Descriptor.Fields.InFieldNumberOrder().Skip(1)
            from value in ((PropertySeries)field.Accessor.GetValue(table)).Values
            select value).ToList();
        Assert.Equal(1081 * (3 * 21 + 2), values.Count);
        Assert.DoesNotContain(values, value => value.HasValue ? !double.IsFinite(value.Value) : !value.HasAbsence || !value.HasProblem);
    }

    [Theory]
    [InlineData("""{"compounds": []}""", "compounds: is empty")]
    [InlineData("""{"compounds": [{"id": "water"}, {"id": "xylene"}]}""", "compounds[1].id: 'xylene'")]
    [InlineData("""{"compounds": [{"id": "water", "criticalTemperatureK": -1}]}""", "compounds[0].criticalTemperatureK: must be from")]
    [InlineData("""{"compounds": [{"name": "x", "correlations": {"vaporPressurePa": {}}}]}""", "compounds[0].correlations.vaporPressurePa")]
    [InlineData("""{"temperaturesK": []}""", "temperaturesK: is empty")]
    [InlineData("""{"temperaturesK": [], "pressuresPa": [1e5], "properties": ["vaporPressurePa"]}""", "temperaturesK: is empty")]
    [InlineData("""{"temperaturesK": [300, "NaN"]}""", "temperaturesK[1]: must be from")]
    [InlineData("""{"pressuresPa": [0]}""", "pressuresPa[0]: must be from")]
    [InlineData("""{"properties": ["saturationTemperatureK"]}""", "pressuresPa: is empty")]
    [InlineData("""{"properties": ["density"]}""", "properties[0]: 'density' is not one of vaporPressurePa")]
    [InlineData("""{"compounds": [{"name": "x", "formula": "C7.5"}]}""", "compounds[0].formula: 'C7.5' is not a formula")]
    public void Bad_input_is_refused_with_its_path(string change, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidInputException>(() => Evaluate(Water, change)).Message);

    [Theory]
    [InlineData(2001, 1, "compounds: has 2,001 compounds")]
    [InlineData(1, 10_001, "temperaturesK: has 10,001")]
    [InlineData(2, 10_000, "compounds: has 420,000 values")]
    public void A_request_past_a_limit_is_refused_before_a_compound_is_read(int compounds, int temperatures, string message)
    {
        var request = new PurePropertiesRequest
        {
            Compounds = { Enumerable.Repeat(new Component(), compounds) },
            TemperaturesK = { Enumerable.Repeat(300.0, temperatures) },
        };
        Assert.StartsWith(message, Assert.Throws<InvalidInputException>(() => PureProperties.Evaluate(request, default)).Message);
    }

    [Fact]
    public void A_cancelled_call_stops() => Assert.Throws<OperationCanceledException>(
        () => PureProperties.Evaluate(Requests.Parse<PurePropertiesRequest>(Water), new(canceled: true)));

    private static PurePropertiesResponse Evaluate(params string[] parts) =>
        PureProperties.Evaluate(Requests.Parse<PurePropertiesRequest>(parts), default);
}

using Thermo.V1;

namespace Thermo.Calculations.Tests;

public class PropertyTableTests
{
    private const string WetOil = """
        {"fluid": {"components": [{"id": "methane"}, {"id": "n-hexane"}, {"id": "water"}]}, "composition": [0.6, 0.3, 0.1],
         "temperature": {"values": [300, 600]}, "pressure": {"from": 3e5, "to": 3e7, "count": 3, "logarithmic": true}}
        """;

    [Fact]
    public void A_row_is_the_flash_at_its_conditions()
    {
        var table = Run(WetOil, """
            {"properties": ["phaseCount", "enthalpyJPerMol", "liquid2.fraction",
                "liquid.composition", "speedOfSoundMPerS", "densityKgPerM3",
                            "vapor.derivatives.partialMolarVolumesM3PerMol"]}
            """);
        var flash = Requests.Parse<FlashRequest>(WetOil[..WetOil.IndexOf("\"temperature\"", StringComparison.Ordinal)] + """
            "temperatureK": 300, "pressurePa": 3e6, "includeDerivatives": true}
            """).Run();
        var mass = flash.Phases.Sum(phase => phase.Fraction * phase.MolarMassKgPerMol);

        Near.Equal([3e5, 3e6, 3e7, 3e5, 3e6, 3e7], Numbers(Column(table, "pressurePa")), 1e-14);
        Near.Equal(
            [3, flash.EnthalpyJPerMol, flash.Phases[2].Fraction, flash.Phases[1].Composition[1], mass / flash.MolarVolumeM3PerMol],
            new[] { ("phaseCount", ""), ("enthalpyJPerMol", ""), ("liquid2.fraction", ""),
                ("liquid.composition", "n-hexane"), ("densityKgPerM3", "") }
                .Select(each => Column(table, each.Item1, each.Item2)[1]!.Value).ToList(),
            1e-9);
        Near.Equal(
            flash.Phases[0].Derivatives.PartialMolarVolumesM3PerMol[2],
            Column(table, "vapor.derivatives.partialMolarVolumesM3PerMol", "water")[1]!.Value,
            1e-9);

        // Three phases have no one speed of sound, and the hot gas has no liquid.
        Assert.Equal(
            (null, 0, null),
            (Column(table, "speedOfSoundMPerS")[1], Column(table, "liquid2.fraction")[4], Column(table, "liquid.composition", "water")[4]));
        Assert.NotNull(Column(table, "speedOfSoundMPerS")[4]);
    }

    /// <summary>Pr = 8 Tr/(3 vr − 1) − 3/vr², and at Tr = 0.9 Maxwell's rule gives Pr = 0.647.</summary>
    [Fact]
    public void In_reduced_coordinates_a_root_gives_the_loop_of_van_der_Waals_and_the_equilibrium_its_flat()
    {
        const string Isotherm = """
            {"fluid": {"equationOfState": "VDW", "components": [{"id": "argon"}]}, "composition": [1], "properties": ["reducedPressure"],
             "temperature": {"values": [0.9], "reduced": true}, "molarVolume": {"values": [0.3, 0.7, 1, 2, 5], "reduced": true}}
            """;
        var (loop, flat) = (Run(Isotherm, """{"root": "ROOT_STABLE"}"""), Run(Isotherm));
        Near.Equal(
            ((double[])[0.7, 1, 2, 5]).Select(v => 7.2 / (3 * v - 1) - 3 / (v * v))
                .ToList(), Numbers(Column(loop, "reducedPressure")[1..]), 1e-9);
        Assert.All(Column(flat, "reducedPressure")[1..4], pressure => Near.Equal(0.647, pressure!.Value, 1e-4));
        Assert.All([loop, flat], table =>
        {
            Assert.Equal([0], table.FailedRows);
            Assert.Null(Column(table, "reducedPressure")[0]);
            Assert.Contains("The first is 0", table.Warnings.Single(warning => warning.Code == "ROWS_FAILED").Message);
        });
    }

    [Theory]
    [InlineData("""{"properties": ["density"]}""", "properties[0]", "densityKgPerM3")]
    [InlineData("""{"molarVolume": {"values": [1]}}""", "pressure", "exactly one")]
    [InlineData("""{"temperature": {"values": [300], "count": 3}}""", "temperature.values", "either")]
    [InlineData("""{"temperature": {"from": 300}}""", "temperature.to", "missing")]
    [InlineData("""{"temperature": {"values": [300, -1]}}""", "temperature.values[1]", "-1")]
    [InlineData("""{"temperature": {"from": 300, "to": 400, "count": 100000}}""", "temperature", "250,000")]
    public void A_bad_table_is_refused(string change, string field, string words) => BadInputTests.AssertRefused(
        () => JobWork.Prepare(new() { PropertyTable = Requests.Parse<PropertyTable>(WetOil, change) }), $"propertyTable.{field}", words);

    [Fact]
    public void A_root_of_gamma_phi_at_a_volume_is_refused()
    {
        var table = Requests.Parse<PropertyTable>("""
            {
              "fluid": {"components": [{"id": "water"}, {"id": "ethanol"}], "activityModel": {"name": "unifac"}},
              "composition": [1, 1], "temperature": {"values": [300]}, "molarVolume": {"values": [0.01]}, "root": "ROOT_LIQUID"
            }
            """);
        BadInputTests.AssertRefused(() => JobWork.Prepare(new() { PropertyTable = table }), "propertyTable.molarVolume", "γ-φ");
    }

    private static PropertyTableResult Run(params string[] parts) =>
        new SubmitJobRequest { PropertyTable = Requests.Parse<PropertyTable>(parts) }.Run().PropertyTable;

    private static double[] Numbers(double?[] values) => Array.ConvertAll(values, value => value!.Value);

    private static double?[] Column(PropertyTableResult table, string property, string component = "") =>
    [
        .. table.Columns.Single(column => column.Property == property && column.Component == component).Values
            .Select(value => value.HasNumberValue ? value.NumberValue : (double?)null),
    ];
}

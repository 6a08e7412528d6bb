using Thermo.Engine.Compounds;

namespace Thermo.Engine.Tests.Compounds;

public class IdealGasHeatCapacityTests
{
    [Theory]
    [InlineData("dippr-107")]
    [InlineData("dippr-127")]
    public void A_form_gives_the_reference_value_and_integrals(string form)
    {
        var reference = TestFiles.Reference("models")["correlations"]!["cases"]!.AsArray().Single(c => (string?)c!["form"] == form)!;
        var expected = reference["expected"]!;
        var heatCapacity = Create(form, reference["coefficients"].Numbers(), (string?)reference["unit"]);
        var integrals = heatCapacity.At(reference["integralRangeK"].Numbers()[1]);
        Near.Equal(
            [(double)expected["value"]! / 1000, (double)expected["integralOfY"]! / 1000, (double)expected["integralOfYOverT"]! / 1000],
            [heatCapacity.At((double)reference["temperatureK"]!).HeatCapacity, integrals.Enthalpy, integrals.Entropy],
            1e-9);
    }

    [Theory]
    [InlineData("dippr-100", new double[] { 30, 0.02, 1e-5, -2e-8, 5e-12 })]
    [InlineData("dippr-107", new double[] { 30, 20, 0, 10, 0 })]
    [InlineData("dippr-127", new double[] { 30, 10, 900, 0, 0, 5, 1e6 })]
    [InlineData("dippr-103", new double[] { 30, 40, 150, 0.8 })]
    [InlineData("chemsep-16", new double[] { 33.2, -878.9, 1.529, 0.002076, -6.467e-7 })]
    [InlineData("yaws-heat-capacity", new double[] { 33.933, -8.4186e-3, 2.9906e-5 })]
    public void Enthalpy_and_entropy_are_the_integrals_of_the_heat_capacity(string form, double[] coefficients)
    {
        var heatCapacity = Create(form, coefficients);
        Near.Equal(heatCapacity.At(500).HeatCapacity, Near.Slope(t => heatCapacity.At(t).Enthalpy, 500, 0.1), 1e-9);
        Near.Equal(heatCapacity.At(500).HeatCapacity / 500, Near.Slope(t => heatCapacity.At(t).Entropy, 500, 0.1), 1e-9);
    }

    [Fact]
    public void Coefficients_for_a_kilomole_are_refused() =>
        Assert.Contains(
            "unit", Assert.Throws<InvalidInputException>(() => Create("dippr-107", [33363, 26790, 2610.5, 8896, 1169])).Message);

    [Theory]
    [InlineData(1)]
    [InlineData(298.15)]
    [InlineData(10_000)]
    public void Quadrature_gives_the_integrals_of_a_power_law(double temperatureK)
    {
        var values = Create("dippr-102", [3, 0.5]).At(temperatureK);
        Near.Equal(2 * (Math.Pow(temperatureK, 1.5) - Math.Pow(298.15, 1.5)), values.Enthalpy, 1e-12);
        Near.Equal(6 * (Math.Sqrt(temperatureK) - Math.Sqrt(298.15)), values.Entropy, 1e-12);
    }

    private static IdealGasHeatCapacity Create(string form, double[] coefficients, string? unit = null) => IdealGasHeatCapacity.Of(
        Own.Compound(Correlation.IdealGasHeatCapacity, new() { Form = form, Coefficients = coefficients, Unit = unit }))!;
}

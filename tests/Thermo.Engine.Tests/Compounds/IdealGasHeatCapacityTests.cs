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

        // The file is for a kilomole, which scales A and every amplitude but no temperature.
        var heatCapacity = Create(form, [.. reference["coefficients"].Numbers().Select((c, k) => k == 0 || k % 2 == 1 ? c / 1000 : c)]);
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

    private static IdealGasHeatCapacity Create(string form, double[] coefficients) =>
        new(new() { Form = form, Coefficients = coefficients }, "cp");
}

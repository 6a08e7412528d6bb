using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Tests.Properties;

public class ReferenceAndDerivativeTests
{
    /// <summary>The CODATA key values, and JANAF's for methane.</summary>
    [Theory]
    [InlineData("water", -241_826, 188.835)]
    [InlineData("carbon dioxide", -393_510, 213.785)]
    [InlineData("ammonia", -45_940, 192.77)]
    [InlineData("hydrogen sulfide", -20_600, 205.81)]
    [InlineData("hydrogen chloride", -92_310, 186.902)]
    [InlineData("bromine", 30_910, 245.468)]
    [InlineData("methane", -74_873, 186.251)]
    [InlineData("argon", 0, 154.846)]
    public void The_formation_reference_gives_the_tabulated_enthalpy_and_absolute_entropy(string name, double enthalpy, double entropy)
    {
        var gas = With(ReferenceState.Formation, name).State([1], 298.15, 1);
        Near.Equal(enthalpy, gas.EnthalpyJPerMol, 0, 500);
        Near.Equal(entropy + PhysicalConstants.R * Math.Log(1e5), gas.EntropyJPerMolK, 0, 0.6);
    }

    [Fact]
    public void Enthalpy_and_entropy_are_0_in_the_reference_state_and_differences_do_not_depend_on_it()
    {
        var boiling = With(ReferenceState.NormalBoilingPoint, "propane", "water")
            .Flash([0, 1], new FlashSpecification { PressurePa = 101_325, VaporFraction = 0 });
        Near.Equal([0, 0], [boiling.EnthalpyJPerMol!.Value, boiling.EntropyJPerMolK!.Value], 0, 1e-5);
        var gas = With(ReferenceState.IdealGas(273.15), "methane").State([1], 273.15, 1e5);
        Near.Equal(
            [gas.Residual.EnthalpyJPerMol, gas.Residual.EntropyJPerMolK!.Value],
            [gas.EnthalpyJPerMol!.Value, gas.EntropyJPerMolK!.Value],
            1e-9);

        double? Duty(ReferenceState reference) =>
            With(reference, "propane", "water").Flash([1, 1], 450, 1e6).EnthalpyJPerMol - With(reference, "propane", "water")
                .Flash([1, 1], 300, 1e6).EnthalpyJPerMol;
        Assert.All([ReferenceState.Formation, ReferenceState.NormalBoilingPoint], reference => Near.Equal(
            Duty(ReferenceState.IdealGas()), Duty(reference), 1e-10));
    }

    [Fact]
    public void A_compound_without_formation_data_is_named()
    {
        Component[] components = [new(Databank.Find("water") with { AbsoluteEntropyJPerMolK = null })];
        var definition = new FluidDefinition { Components = components, ReferenceState = ReferenceState.Formation };
        Assert.Equal("components[0].absoluteEntropyJPerMolK", Assert.Throws<InvalidInputException>(() => Fluid.Of(definition)).Field);
    }

    [Theory]
    [InlineData(250, 1e7)]
    [InlineData(450, 5e5)]
    public void Partial_molar_properties_are_the_derivatives_of_the_totals(double t, double p)
    {
        var (fluid, x) = (With(ReferenceState.Formation, "methane", "carbon dioxide", "n-pentane"), new[] { 0.2, 0.3, 0.5 });
        var derivatives = fluid.Derivatives(fluid.State(x, t, p))!;
        double[] ByAmount(Func<PhaseState, double, double?> total) => [.. x.Select((amount, i) => Near.Slope(
            n => total(fluid.State([.. x.Select((each, j) => j == i ? n : each)], t, p), 1 - amount + n), amount, 1e-4))];

        Near.Equal(ByAmount((state, n) => n * state.MolarVolumeM3PerMol), derivatives.PartialMolarVolumesM3PerMol, 1e-7);
        Near.Equal(ByAmount((state, n) => n * state.EnthalpyJPerMol), derivatives.PartialMolarEnthalpiesJPerMol, 1e-7);
        Near.Equal(ByAmount((state, n) => n * state.EntropyJPerMolK), derivatives.PartialMolarEntropiesJPerMolK, 1e-7);
        Near.Equal(ByAmount((state, n) => n * state.GibbsEnergyJPerMol), derivatives.ChemicalPotentialsJPerMol, 1e-7);
        Near.Equal(ByAmount((state, _) => state.LnFugacityCoefficients[1]), derivatives.LnPhiByComposition[1], 1e-6, 1e-9);
        Near.Equal(
            Near.Slope(each => fluid.State(x, each, p).LnFugacityCoefficients[1], t, 0.01), derivatives.LnPhiByTemperaturePerK[1], 1e-6);
        Near.Equal(
            Near.Slope(each => fluid.State(x, t, each).LnFugacityCoefficients[1], p, 1e3), derivatives.LnPhiByPressurePerPa[1], 1e-6);
    }

    private static Fluid With(ReferenceState reference, params string[] names) =>
        Fluid.Of(
            new FluidDefinition { Components = [.. names.Select(name => new Component(Databank.Find(name)))], ReferenceState = reference });
}

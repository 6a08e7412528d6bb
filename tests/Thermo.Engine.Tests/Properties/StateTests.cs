using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;
using static Thermo.Engine.PhysicalConstants;

namespace Thermo.Engine.Tests.Properties;

public class StateTests
{
    private static readonly Fluid Mixture = Fluid.Of("methane", "carbon dioxide", "n-pentane")
        .WithInteractions(new Interaction("C1", "nC5") { Kij = 0.03, Lij = 0.02 });
    private static readonly double[] X = [0.2, 0.3, 0.5];

    public static TheoryData<double, double> Conditions => new() { { 250, 1e7 }, { 450, 5e5 }, { 480, 8e6 } };

    [Theory]
    [MemberData(nameof(Conditions))]
    public void All_properties_follow_from_the_gibbs_energy(double t, double p)
    {
        var state = Mixture.State(X, t, p);
        double ByT(Func<PhaseState, double?> property) => Near.Slope(value => property(Mixture.State(X, value, p)), t, 1e-4 * t);
        double ByP(Func<PhaseState, double?> property) => Near.Slope(value => property(Mixture.State(X, t, value)), p, 1e-3 * p);
        double AtFixedVolume(Func<PhaseState, double?> property) =>
            Near.Slope(value => property(Mixture.StateAtTemperatureAndVolume(X, value, state.MolarVolumeM3PerMol)), t, 1e-4 * t);

        Near.Equal(-ByT(s => s.GibbsEnergyJPerMol), state.EntropyJPerMolK, 1e-7);
        Near.Equal(ByP(s => s.GibbsEnergyJPerMol), state.MolarVolumeM3PerMol, 1e-7);
        Near.Equal(ByT(s => s.EnthalpyJPerMol), state.IsobaricHeatCapacityJPerMolK, 1e-7);
        Near.Equal(AtFixedVolume(s => s.InternalEnergyJPerMol), state.IsochoricHeatCapacityJPerMolK, 1e-7);
        Near.Equal(-AtFixedVolume(s => s.HelmholtzEnergyJPerMol), state.EntropyJPerMolK, 1e-7);
        Near.Equal(-ByP(s => s.EnthalpyJPerMol) / ByT(s => s.EnthalpyJPerMol), state.JouleThomsonCoefficientKPerPa, 1e-6);

        var isentropicCompression = ByP(s => s.DensityKgPerM3) - ByT(s => s.DensityKgPerM3) * ByP(s => s.EntropyJPerMolK) / ByT(
            s => s.EntropyJPerMolK);
        Near.Equal(1 / Math.Sqrt(isentropicCompression), state.SpeedOfSoundMPerS, 1e-6);
        Near.Equal([.. X.Zip(state.LnFugacityCoefficients, (x, lnPhi) => x * Math.Exp(lnPhi) * p)], state.FugacitiesPa, 1e-12);
    }

    [Theory]
    [MemberData(nameof(Conditions))]
    public void A_residual_property_is_the_difference_from_the_ideal_gas(double t, double p)
    {
        const double Vacuum = 1e-6;
        var (state, ideal) = (Mixture.State(X, t, p), Mixture.State(X, t, Vacuum));
        var (residual, compression) = (state.Residual, R * Math.Log(p / Vacuum));
        Near.Equal(state.EnthalpyJPerMol - ideal.EnthalpyJPerMol, residual.EnthalpyJPerMol, 1e-9);
        Near.Equal(state.InternalEnergyJPerMol - ideal.InternalEnergyJPerMol, residual.InternalEnergyJPerMol, 1e-9);
        Near.Equal(state.EntropyJPerMolK - ideal.EntropyJPerMolK + compression, residual.EntropyJPerMolK, 1e-9);
        Near.Equal(
            state.HelmholtzEnergyJPerMol - ideal.HelmholtzEnergyJPerMol - t * compression, residual.HelmholtzEnergyJPerMol, 1e-9, 1e-8);
        Near.Equal(state.IsobaricHeatCapacityJPerMolK - ideal.IsobaricHeatCapacityJPerMolK, residual.IsobaricHeatCapacityJPerMolK, 1e-9);
        Near.Equal(state.IsochoricHeatCapacityJPerMolK - ideal.IsochoricHeatCapacityJPerMolK, residual.IsochoricHeatCapacityJPerMolK, 1e-9);
        Near.Equal(R * t * X.Zip(state.LnFugacityCoefficients, (x, lnPhi) => x * lnPhi).Sum(), residual.GibbsEnergyJPerMol, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Conditions))]
    public void Any_two_of_temperature_pressure_and_volume_give_the_third(double t, double p)
    {
        var volume = Mixture.State(X, t, p).MolarVolumeM3PerMol;
        Near.Equal(p, Mixture.StateAtTemperatureAndVolume(X, t, volume).PressurePa, 1e-11);
        Near.Equal(t, Mixture.StateAtPressureAndVolume(X, p, volume).TemperatureK, 1e-11);
    }

    [Fact]
    public void The_reference_is_the_pure_ideal_gas_at_298_K_and_1_bar()
    {
        var state = Mixture.State([1, 1, 0], 298.15, 1e5);
        Near.Equal(state.Residual.EnthalpyJPerMol, state.EnthalpyJPerMol, 1e-10);
        Near.Equal(state.Residual.EntropyJPerMolK + R * Math.Log(2), state.EntropyJPerMolK, 1e-10);
    }

    [Fact]
    public void Argon_at_low_pressure_is_a_monatomic_gas_with_the_joule_thomson_effect_of_its_second_virial_coefficient()
    {
        var (argon, state) = (Databank.Find("argon"), Fluid.Of("argon").With(Cubic.VanDerWaals).State([1], 300, 1e-9));
        var b = R * argon.CriticalTemperatureK / (8 * argon.CriticalPressurePa);
        var a = 27 * R * argon.CriticalTemperatureK * b / 8;
        Near.Equal(Math.Sqrt(5 * R * 300 / (3 * 0.039948)), state.SpeedOfSoundMPerS, 1e-4);
        Near.Equal((2 * a / (R * 300) - b) / (2.5 * R), state.JouleThomsonCoefficientKPerPa, 1e-4);
    }

    [Fact]
    public void A_state_inside_the_loop_of_the_isotherm_leaves_out_what_it_does_not_have()
    {
        var water = Fluid.Of("water");
        var state = water.StateAtTemperatureAndVolume([1], 300, 1e-4);
        Assert.True(state.PressurePa < 0 && state.EnthalpyJPerMol < 0 && state.FugacitiesPa[0] > 0);
        Assert.Empty(state.LnFugacityCoefficients);
        Assert.All([state.SpeedOfSoundMPerS, state.IsobaricHeatCapacityJPerMolK, state.Residual.EntropyJPerMolK], Assert.Null);
        Assert.False(water.IsStable(state));
    }

    [Fact]
    public void Only_the_equilibrium_state_is_stable()
    {
        var water = Fluid.Of("water");
        Assert.True(water.IsStable(water.State([1], 300, 1e5, Root.Liquid)));
        Assert.False(water.IsStable(water.State([1], 300, 1e5, Root.Vapor)));
        Assert.False(Mixture.IsStable(Mixture.State(X, 300, 1e6)));
    }

    [Fact]
    public void A_volume_that_no_state_has_is_a_named_error()
    {
        Assert.Contains("covolume", Assert.Throws<InvalidInputException>(() => Mixture.StateAtTemperatureAndVolume(X, 300, 1e-6)).Message);
        Assert.Equal(Failure.OutOfRange, Assert.Throws<CalculationException>(() => Mixture.StateAtPressureAndVolume(X, 1e7, 1)).Failure);
    }

    [Fact]
    public void Masses_become_moles_by_the_molar_masses() =>
        Near.Equal([0.5, 0.5, 0], Mixture.MoleFractionsFromMasses([16.043, 44.01, 0]), 1e-4);
}

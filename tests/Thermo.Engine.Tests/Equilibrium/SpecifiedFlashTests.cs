using Thermo.Engine.Equilibrium;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

public class SpecifiedFlashTests
{
    private const double Atmosphere = 101_325;

    private static readonly Fluid Water = Fluid.Of("water");
    private static readonly Fluid Gas = Fluid.Of("methane", "ethane", "propane", "n-butane", "n-hexane", "nitrogen");
    private static readonly double[] GasFeed = [0.85, 0.07, 0.035, 0.02, 0.01, 0.015];

    /// <summary>Two kinds reach beyond the range that is searched for a vapour fraction, and large mixtures take long.</summary>
    public static TheoryData<MixtureKind> Kinds =>
        [.. Enum.GetValues<MixtureKind>().Except([MixtureKind.Extreme, MixtureKind.DeepTraces, MixtureKind.Large])];

    [Theory]
    [MemberData(nameof(Kinds))]
    [Trait("Category", "Sweep")]
    public void Every_specification_leads_back_to_the_same_state(MixtureKind kind) =>
        Sweep.Run(100, seed => RoundTrips.BySpecification(RandomCase.Of(kind, seed)));

    [Fact]
    public void Butane_and_isopentane_midway_between_bubble_and_dew_have_two_phases()
    {
        var (fluid, isobar) = (Fluid.Of("butane", "isopentane"), new FlashSpecification { PressurePa = Atmosphere });
        var (bubble, dew) = (fluid.Flash([1, 1], isobar with { VaporFraction = 0 }), fluid.Flash(
            [1, 1], isobar with { VaporFraction = 1 }));
        var middle = fluid.Flash([1, 1], isobar with { EnthalpyJPerMol = (bubble.EnthalpyJPerMol + dew.EnthalpyJPerMol) / 2 });
        Assert.Equal(2, middle.Phases.Count);
        Assert.InRange(middle.TemperatureK, bubble.TemperatureK, dew.TemperatureK);
        Near.Equal(0.5, middle.VaporFraction, 0.05);
        Assert.Null(FlashJudge.Fault(fluid, middle));
    }

    [Theory]
    [InlineData("water", 1, "ethanol", 0)]
    [InlineData("water", 1, "ethanol", 1e-9)]
    [InlineData("water", 1, "n-hexane", 1)]
    public void A_state_that_t_and_p_do_not_fix_is_found_by_every_other_specification(string first, double z1, string second, double z2)
    {
        var (fluid, feed) = (Fluid.Of(first, second), new[] { z1, z2 });
        var state = fluid.Flash(feed, new FlashSpecification { PressurePa = Atmosphere, VaporFraction = 0.3 });
        var (t, p) = (new FlashSpecification { TemperatureK = state.TemperatureK }, new FlashSpecification { PressurePa = Atmosphere });
        Assert.Equal(z2 == 1 ? 3 : 2, state.Phases.Count);
        FlashSpecification[] specifications =
        [
            p with { EnthalpyJPerMol = state.EnthalpyJPerMol },
            p with { EntropyJPerMolK = state.EntropyJPerMolK },
            t with { MolarVolumeM3PerMol = state.MolarVolumeM3PerMol },
            t with { EntropyJPerMolK = state.EntropyJPerMolK },
            t with { VaporFraction = 0.3 },
            new() { InternalEnergyJPerMol = state.InternalEnergyJPerMol, MolarVolumeM3PerMol = state.MolarVolumeM3PerMol },
        ];
        Assert.All(specifications.Select(specification => fluid.Flash(feed, specification)), found =>
        {
            Near.Equal([state.TemperatureK, Atmosphere, 0.3], [found.TemperatureK, found.PressurePa, found.VaporFraction], 1e-6);
            Near.Equal(found.Phases[0].State.FugacitiesPa, found.Phases[^1].State.FugacitiesPa, 1e-6);
        });
    }

    [Theory]
    [InlineData("carbon dioxide", "water", 5e-5, 225, 0.9)]
    [InlineData("methane", "n-decane", 9e-5, 133, 0.99)]
    [InlineData("carbon dioxide", "n-decane", 2e-4, 237, 0.99)]
    [InlineData("methane", "methanol", 5e-6, 187, 0.9)]
    [InlineData("methane", "ethane", 1e-7, 190.55, 0.5)]
    [InlineData("propane", "nitrogen", 3e-5, 369.88, 0.1)]
    public void A_nearly_pure_feed_boils_to_the_same_state_by_every_route(
        string solvent, string trace, double amount, double t, double vapor)
    {
        var (fluid, feed) = (Fluid.Of(solvent, trace), new[] { 1, amount });
        var state = fluid.Flash(feed, new FlashSpecification { TemperatureK = t, VaporFraction = vapor });
        FlashSpecification[] specifications =
        [
            new() { PressurePa = state.PressurePa, EnthalpyJPerMol = state.EnthalpyJPerMol },
            new() { InternalEnergyJPerMol = state.InternalEnergyJPerMol, MolarVolumeM3PerMol = state.MolarVolumeM3PerMol },
        ];
        Assert.All(specifications.Select(specification => fluid.Flash(feed, specification)).Append(state), found =>
        {
            Near.Equal([t, state.PressurePa], [found.TemperatureK, found.PressurePa], 1e-6);
            Near.Equal(vapor, found.VaporFraction, 1e-3);
            Near.Equal(found.Phases[0].State.FugacitiesPa, found.Phases[^1].State.FugacitiesPa, 1e-6);
        });
    }

    [Fact]
    public void A_limit_on_phases_does_not_change_the_answer_to_a_search()
    {
        var (fluid, two) = (Fluid.Of("water", "n-hexane"), new FlashOptions { MaxPhases = 2 });
        var liquids = new FlashSpecification { PressurePa = 1e5, EnthalpyJPerMol = fluid.Flash([1, 1], 298.15, 1e5).EnthalpyJPerMol };
        Near.Equal(298.15, fluid.Flash([1, 1], liquids, two).TemperatureK, 1e-10);
        var boiling = new FlashSpecification { PressurePa = 1e5, VaporFraction = 0 };
        Assert.Contains("3 phases", Assert.Throws<CalculationException>(() => fluid.Flash([1, 1], boiling, two)).Message);
    }

    [Fact]
    public void A_dense_phase_that_only_changes_its_name_has_no_vapor_fraction_between() => Assert.Throws<CalculationException>(() =>
        Fluid.Of("methane", "water").Flash([1, 1], new FlashSpecification { PressurePa = 3e7, VaporFraction = 1e-10 }));

    [Fact]
    public void An_azeotrope_boils_at_one_pressure()
    {
        // Its composition is where the bubble pressure is highest, which repeated condensation leads to.
        var (fluid, feed, isotherm) =
            (Fluid.Of("carbon dioxide", "ethane"), new[] { 0.5, 0.5 }, new FlashSpecification { TemperatureK = 250 });
        for (var stage = 0; stage < 100; stage++)
        {
            feed = [.. fluid.Flash(feed, isotherm with { VaporFraction = 0 }).Phases[0].Composition];
        }

        var boiling = Assert.Single(fluid.Saturation(feed, new() { TemperatureK = 250, To = 1e7 }).Points);
        var half = fluid.Flash(
            feed, isotherm with { MolarVolumeM3PerMol = boiling.Equilibrium.Phases.Average(phase => phase.MolarVolumeM3PerMol) });
        Assert.Equal(SaturationKind.Azeotrope, boiling.Kind);
        Near.Equal([0.5, boiling.Equilibrium.PressurePa], [half.VaporFraction, half.PressurePa], 1e-7);
    }

    [Fact]
    public void Of_two_retrograde_states_the_one_of_lower_pressure_is_given_and_a_warning_has_the_other()
    {
        var upper = Gas.Flash(GasFeed, 280, 1e7);
        var lower = Gas.Flash(GasFeed, new FlashSpecification { TemperatureK = 280, VaporFraction = upper.VaporFraction });
        Assert.InRange(lower.PressurePa, 1e5, 8e6);
        Near.Equal(upper.VaporFraction, Gas.Flash(GasFeed, 280, lower.PressurePa).VaporFraction, 1e-9);
        Assert.Contains("280 K and 10000000 Pa", Assert.Single(lower.Warnings, warning => warning.Code == "OTHER_SOLUTIONS").Message);
    }

    [Theory]
    [InlineData(MixtureKind.Databank, 1000944)] // Helium in heavy liquids: two pressures have one entropy.
    [InlineData(MixtureKind.Compressible, 1000815)] // Hydrogen boils at 23 K, beside a trace of wax.
    [InlineData(MixtureKind.ColdSourGas, 1000373)] // Nearly pure liquids at 55 K.
    public void Hard_states_are_found_again(MixtureKind kind, int seed) =>
        Assert.All(RoundTrips.BySpecification(RandomCase.Of(kind, seed)), Assert.Null);

    [Fact]
    public void A_hot_dense_natural_gas_is_one_phase_by_any_specification()
    {
        var sample = new RandomCase(Gas, GasFeed, 520, 100 * Atmosphere);
        Assert.Equal(1, sample.Flash().VaporFraction);
        Assert.All(RoundTrips.BySpecification(sample), Assert.Null);
        Assert.Empty(Gas.Saturation(GasFeed, new() { TemperatureK = 520 }).Points);
    }

    [Fact]
    public void A_specification_out_of_reach_is_a_named_failure()
    {
        Failure Of(FlashSpecification specification) => Assert.Throws<CalculationException>(() => Water.Flash([1], specification)).Failure;
        Assert.Equal(Failure.OutOfRange, Of(new() { PressurePa = 1e5, EnthalpyJPerMol = 1e9 }));
        Assert.Equal(Failure.OutOfRange, Of(new() { PressurePa = 1e5, EnthalpyJPerMol = -1e9 }));
        Assert.Equal(Failure.OutOfRange, Of(new() { TemperatureK = 300, MolarVolumeM3PerMol = 1e-6 }));
        Assert.Equal(Failure.OutOfRange, Of(new() { InternalEnergyJPerMol = 0, MolarVolumeM3PerMol = 1e-6 }));
        Assert.Equal(Failure.NoSuchPoint, Of(new() { TemperatureK = 700, VaporFraction = 0.5 }));
        Assert.Equal(Failure.NoSuchPoint, Of(new() { PressurePa = 3e7, VaporFraction = 1 }));
    }

    [Fact]
    public void A_starting_value_changes_only_the_work_and_the_limits_are_kept()
    {
        var specification = new FlashSpecification { PressurePa = 3e6, EnthalpyJPerMol = Gas.Flash(GasFeed, 270, 3e6).EnthalpyJPerMol };
        var (near, far) = (Gas.Flash(GasFeed, specification, new() { InitialTemperatureK = 271 }), Gas.Flash(
            GasFeed, specification, new() { InitialTemperatureK = 30 }));
        Near.Equal([270, 270], [near.TemperatureK, far.TemperatureK], 1e-10);
        Assert.True(near.Diagnostics.Iterations < far.Diagnostics.Iterations);
        Assert.InRange(Gas.Flash(GasFeed, 270, 3e6, new() { Tolerance = 1e-12 }).Diagnostics.FugacityResidual, 0, 5e-12);
        Assert.Equal(
            Failure.IterationLimit,
            Assert.Throws<CalculationException>(() => Gas.Flash(GasFeed, specification, new() { MaxIterations = 20 })).Failure);
    }

    [Fact]
    public void The_loosest_tolerance_finds_the_same_phases() => Sweep.Run(1000, seed =>
    {
        var sample = RandomCase.Of(MixtureKind.Plant, seed);
        return [sample.Flash(new() { Tolerance = 1e-7 }).Phases.Count == sample.Flash().Phases.Count ? null : sample.ToString()];
    });
}

using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

public class FlashTests
{
    private static readonly Fluid WetGas = Fluid.Of("methane", "n-hexane", "water");
    private static readonly Fluid SourGas = Fluid.Of("methane", "nitrogen", "carbon dioxide", "hydrogen sulfide", "n-decane", "water");
    private static readonly double[] SourFeed = [0.5, 0.1, 0.15, 0.15, 0.05, 0.05];

    [Fact]
    public void A_rich_gas_near_its_critical_point_has_two_phases()
    {
        var gas = Fluid.Of("N2", "CO2", "C1", "C2", "C3", "iC4", "nC4", "iC5", "nC5", "nC6").With(Cubic.SoaveRedlichKwong);
        var result = gas.Flash([3.43, 0.34, 62.51, 15.65, 13.22, 1.61, 2.48, 0.35, 0.29, 0.12], 273.15, 100e5);
        Assert.Equal([PhaseKind.Vapor, PhaseKind.Liquid], result.Phases.Select(phase => phase.Kind));
        Assert.Null(FlashJudge.Fault(gas, result));
    }

    [Fact]
    public void A_dense_wet_gas_has_a_hydrocarbon_phase_and_water()
    {
        var gas = Fluid.Of("N2", "C1", "C2", "C3", "nC10", "water").With(Cubic.SoaveRedlichKwong);
        var result = gas.Flash([0.01, 0.75, 0.08, 0.04, 0.02, 0.10], 273.15, 300e5);
        Assert.Equal(2, result.Phases.Count);
        Near.Equal(0.9001, result.Phases[0].Fraction, 0, 5e-5);
        Near.Equal(result.Phases[0].State.FugacitiesPa, result.Phases[1].State.FugacitiesPa, 1e-9);
        Assert.Null(FlashJudge.Fault(gas, result));
    }

    [Fact]
    public void Cold_wet_sour_gas_has_five_phases_or_more()
    {
        var result = SourGas.Flash(SourFeed, 150, 2e6);
        Assert.True(result.Phases.Count >= 5);
        Assert.Null(FlashJudge.Fault(SourGas, result));
    }

    [Fact]
    public void A_trace_forms_its_own_phase()
    {
        var gas = Fluid.Of("nitrogen", "nC30");
        var result = gas.Flash([1, 1e-12], 250, 1e5);
        Near.Equal(1e-12, result.Phases[1].Fraction, 0.02);
        Assert.Null(FlashJudge.Fault(gas, result));
    }

    [Fact]
    public void A_trace_too_small_to_show_in_the_gibbs_energy_draws_a_second_component_into_its_phase()
    {
        var fluid = Fluid.Of("benzene", "water", "sulfur").With(Cubic.SoaveRedlichKwong);
        Assert.Null(FlashJudge.Fault(fluid, fluid.Flash([6e-23, 0.7, 0.007], 164.1, 47000)));
    }

    [Fact]
    public void Fugacities_too_extreme_to_compare_are_a_named_failure()
    {
        Component Odd(string name, double tc, double pc) => new(new() { Name = name, CriticalTemperatureK = tc, CriticalPressurePa = pc });
        Component[] components = [Odd("a", 1254.68, 1296.39), Odd("b", 449.22, 1.4185e9)];
        var fluid = Fluid.Of(new FluidDefinition { EquationOfState = Cubic.RedlichKwong, Components = components });
        Assert.Equal(Failure.OutOfRange, Assert.Throws<CalculationException>(() => fluid.Flash([19, 16], 1.014, 9.13)).Failure);
    }

    [Fact]
    public void A_heat_capacity_that_no_fluid_has_gives_a_warning()
    {
        var polynomial = new Correlation { Form = "dippr-100", Coefficients = [19.25, 0.05213, 1.197e-5, -1.132e-8, 0] };
        var correlations = new Dictionary<string, Correlation> { [Correlation.IdealGasHeatCapacity] = polynomial };
        var methane = Databank.Find("methane") with { Correlations = correlations };
        var result = Fluid.Of(new FluidDefinition { Components = [new(methane)] }).Flash([1], 3500, 1e5);
        Assert.Equal(["UNPHYSICAL_ALPHA", "UNPHYSICAL_HEAT_CAPACITY"], result.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void Two_hundred_components_split_soundly()
    {
        var fluid = Fluid.Of(
            Databank.Search().Where((_, i) => i % 5 == 0).Take(199).Select(identity => identity.Name).Union(["water", "methane"]));
        var result = fluid.Flash(
            [.. fluid.Definition.Components.Select(c => c.Compound.Name is "water" or "methane" ? 100.0 : 1)], 330, 2e6);
        Assert.True(result.Phases.Count >= 3);
        Assert.Null(FlashJudge.Fault(fluid, result));
    }

    [Fact]
    public void K_values_are_ratios_of_mole_fractions_and_an_absent_component_has_that_of_a_trace()
    {
        var (absent, trace) = (WetGas.Flash([1, 1, 0], 300, 1e6).Phases, WetGas.Flash([1, 1, 1e-12], 300, 1e6).Phases);
        Near.Equal([.. trace[0].Composition.Zip(trace[1].Composition, (y, x) => y / x)], absent[0].KValuesOver(absent[1]), 1e-8);
    }

    [Fact]
    public void A_limit_on_phases_says_what_it_left_out()
    {
        var quick = SourGas.Flash(SourFeed, 150, 2e6, new() { MaxPhases = 2 });
        Assert.Equal(
            (2, StabilityCheck.FeedOnly, null),
            (quick.Phases.Count, quick.Diagnostics.Stability, quick.Diagnostics.LowestTangentPlaneDistance));

        var three = SourGas.Flash(SourFeed, 150, 2e6, new() { MaxPhases = 3 });
        Assert.Equal((3, StabilityCheck.Unstable), (three.Phases.Count, three.Diagnostics.Stability));
        Assert.True(three.Diagnostics.LowestTangentPlaneDistance < 0);
        Assert.Contains(three.Warnings, warning => warning.Code == "MORE_PHASES_STABLE");
        Assert.Equal(StabilityCheck.Stable, WetGas.Flash([1, 1, 1], 300, 1e6, new() { MaxPhases = 3 }).Diagnostics.Stability);
    }

    [Fact]
    public void The_quick_mode_finds_free_water() =>
        Assert.Equal(2, WetGas.Flash([0, 99, 1], 300, 1e6, new() { MaxPhases = 2 }).Phases.Count);

    [Fact]
    public void Only_a_result_with_an_aqueous_phase_warns_of_its_solubilities()
    {
        Assert.Contains(WetGas.Flash([1, 1, 1], 300, 1e6).Warnings, warning => warning.Code == "AQUEOUS_SOLUBILITY");
        Assert.Empty(WetGas.Flash([1, 1, 1], 500, 1e6).Warnings);
    }

    [Fact]
    public void No_result_depends_on_an_earlier_call_or_on_the_thread()
    {
        double[] Numbers(Fluid fluid, int k) =>
            [.. fluid.Flash([.. SourFeed.Select((z, i) => i == k % 9 ? 0 : z)], 130 + k, 1e5 + 4e4 * k).Phases.SelectMany(
                p => p.Composition.Append(p.Fraction))];
        Parallel.For(0, 200, k => Assert.Equal(Numbers(Fluid.Of(SourGas.Definition), k), Numbers(SourGas, k)));
    }

    [Fact]
    public void A_flash_allocates_only_its_result()
    {
        var fluid = Fluid.Of(SourGas.Definition);
        fluid.Flash(SourFeed, 150, 2e6);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var result = fluid.Flash(SourFeed, 150, 2e6);
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.InRange(bytes, 1, 300 + result.Phases.Count * (100 + sizeof(double) * SourFeed.Length));
    }

    [Fact]
    public void Cancellation_stops_the_solver_at_its_next_iteration()
    {
        using var source = new CancellationTokenSource();
        var observer = new Canceller(source);
        Assert.Throws<OperationCanceledException>(() => SourGas.Flash(SourFeed, 150, 2e6, new() { Observer = observer }, source.Token));
        Assert.Equal(1, observer.Seen);
    }

    private sealed class Canceller(CancellationTokenSource source) : ISolverObserver
    {
        public int Seen { get; private set; }

        public void OnIteration(in SolverIteration iteration)
        {
            Seen++;
            source.Cancel();
        }
    }
}

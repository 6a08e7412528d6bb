using Google.Protobuf;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

public class FlashCalculationTests
{

    [Fact]
    public async Task A_mask_gives_the_same_numbers_in_its_fields_and_no_others()
    {
        var whole = Requests.Parse<FlashRequest>(Gas, Conditions).Run();
        FlashResponse Masked(string paths) => Requests.Parse<FlashRequest>(Gas, Conditions, $$"""{"readMask": "{{paths}}"}""").Run();
        var lean = new FlashResponse
        {
            VaporFraction = whole.VaporFraction,
            Phases = { whole.Phases.Select(phase => new Phase { Composition = { phase.Composition } }) },
        };
        var batch = Requests.Parse<BatchFlashRequest>(
            Gas, $$"""{"points": [{{Conditions}}], "readMask": "vaporFraction,phases.composition"}""");

        Assert.Equal(lean, Masked("vaporFraction,phases.composition"));
        Assert.Equal(lean, (await batch.RunAsync()).Results[0].Flash);
        Assert.Equal(
            new()
            {
                EnthalpyJPerMol = whole.EnthalpyJPerMol,
                ComponentNames = { whole.ComponentNames },
                Phases = { whole.Phases.Select(phase => new Phase { DensityKgPerM3 = phase.DensityKgPerM3 }) },
            },
            Masked("enthalpyJPerMol,componentNames,phases.densityKgPerM3"));
        Assert.Equal(new() { Phases = { whole.Phases }, KValues = { whole.KValues } }, Masked("phases,kValues"));
        BadInputTests.AssertRefused(() => Masked("phases.density"), "readMask", "densityKgPerM3");
    }

    /// <summary>
    /// Cold sour gas with water has more than three phases, and a retrograde gas has one vapour fraction at two pressures.
    /// </summary>
    [Theory]
    [InlineData(
        "methane,nitrogen,carbon dioxide,hydrogen sulfide,n-decane,water",
        "[10, 2, 3, 3, 1, 1]",
        "\"temperatureK\": 150, \"pressurePa\": 2e6",
        "MORE_PHASES_STABLE")]
    [InlineData("methane,n-butane", "[9, 1]", "\"temperatureK\": 280, \"vaporFraction\": 0.95", "OTHER_SOLUTIONS")]
    public async Task A_mask_does_not_hide_that_a_result_is_not_the_one_equilibrium(string ids, string feed, string point, string code)
    {
        var shared = $$"""{"composition": {{feed}}, "maxPhases": 3, "readMask": "pressurePa,componentNames"}""";
        var (single, batch) = (Requests.Parse<FlashRequest>(shared, $"{{{point}}}"), Requests.Parse<BatchFlashRequest>(shared));
        single.Fluid = batch.Fluid = new() { Components = { ids.Split(',').Select(id => new Component { Id = id }) } };
        batch.Points.Add(Requests.Parse<FlashPoint>($"{{{point}}}"));
        var warning = Assert.Single(new FlashRequest(single) { ReadMask = null }.Run().Warnings, each => each.Code == code);

        Assert.Equal([warning], single.Run().Warnings);
        Assert.Equal([warning], (await batch.RunAsync()).Results[0].Flash.Warnings);
    }

    [Fact]
    public void A_packed_fluid_stands_for_the_fluid()
    {
        var plain = Requests.Parse<FlashRequest>(Gas, Conditions);
        var packed = new FlashRequest(plain) { Fluid = null, PackedFluid = plain.Fluid.ToByteString() };
        Assert.Equal(plain.Run(), packed.Run());
        BadInputTests.AssertRefused(() => new FlashRequest(packed) { Fluid = plain.Fluid }.Run(), "packedFluid", "beside fluid");
        BadInputTests.AssertRefused(
            () => new FlashRequest(packed) { PackedFluid = ByteString.CopyFromUtf8("{}") }.Run(), "packedFluid", "serialised");
    }

    private const string Gas = """{"fluid": {"components": [{"id": "methane"}, {"id": "n-butane"}]}, "composition": [1, 1]}""";
    private const string Conditions = """{"temperatureK": 300, "pressurePa": 3e6}""";

    [Fact]
    public async Task A_batch_answers_each_point_in_order_as_a_single_flash_would_and_a_bad_point_fails_alone()
    {
        var batch = Requests.Parse<BatchFlashRequest>(Gas);
        batch.Points.Add(Enumerable.Range(0, 1000).Select(k => new FlashPoint { TemperatureK = 150 + 0.3 * k, PressurePa = 3e6 }));
        batch.Points[3].Composition.Add([1, 9]);
        batch.Points[5].PressurePa = -1;
        batch.Points[7].Composition.Add(1);

        var results = (await batch.RunAsync()).Results;

        Assert.Equal(1000, results.Count);
        Assert.StartsWith("points[5].pressurePa", results[5].Error.Message);
        Assert.StartsWith("points[7].composition", results[7].Error.Message);
        foreach (var (point, result) in batch.Points.Zip(results).Where((_, k) => k is not (5 or 7)))
        {
            var composition = point.Composition.Count > 0 ? point.Composition : batch.Composition;
            var single = new FlashRequest { Fluid = batch.Fluid, TemperatureK = point.TemperatureK, PressurePa = 3e6 };
            single.Composition.Add(composition);
            Assert.Equal(single.Run().Phases, result.Flash.Phases);
        }
    }

    [Fact]
    public async Task A_fault_that_all_points_share_fails_the_batch()
    {
        var batch = Requests.Parse<BatchFlashRequest>(Gas, $$"""{"composition": [1], "points": [{{Conditions}}]}""");
        Assert.Equal("composition", (await Assert.ThrowsAsync<Engine.InvalidInputException>(batch.RunAsync)).Field);
    }

    [Fact]
    public void The_whole_is_the_sum_of_its_phases_and_the_vapor_is_on_top_of_the_k_values()
    {
        var oil = """{"fluid": {"components": [{"id": "methane"}, {"id": "nC24"}]}, "composition": [9, 1]}""";
        var flash = Requests.Parse<FlashRequest>(oil, """{"temperatureK": 370, "pressurePa": 4e7}""").Run();
        Near.Equal(flash.Phases.Sum(phase => phase.Fraction * phase.EnthalpyJPerMol), flash.EnthalpyJPerMol, 1e-12);
        Near.Equal(flash.EnthalpyJPerMol - 4e7 * flash.MolarVolumeM3PerMol, flash.InternalEnergyJPerMol, 1e-12);
        var k = Assert.Single(flash.KValues);
        Assert.Equal((1, 0, PhaseKind.Vapor), (k.NumeratorPhase, k.DenominatorPhase, flash.Phases[1].Kind));
        Near.Equal([.. flash.Phases[1].Composition.Zip(flash.Phases[0].Composition, (y, x) => y / x)], k.Values, 1e-9);
    }

    [Fact]
    public void A_composition_may_be_by_mass_and_of_any_size()
    {
        var byMole = Requests.Parse<FlashRequest>(Gas, Conditions).Run().VaporFraction;
        var byMass = Requests.Parse<FlashRequest>(
            Gas, Conditions, """{"basis": "COMPOSITION_BASIS_MASS", "composition": [16.043, 58.123]}""");
        Near.Equal(byMole, byMass.Run().VaporFraction, 1e-4);
        Near.Equal(byMole, Requests.Parse<FlashRequest>(Gas, Conditions, """{"composition": [1e308, 1e308]}""").Run().VaporFraction, 1e-12);
    }

    [Fact]
    public void Without_a_heat_capacity_the_caloric_fields_are_left_out()
    {
        var request = Requests.Parse<FlashRequest>(Gas, Conditions);
        request.Fluid.Components[1] =
            new() { Name = "C7+", CriticalTemperatureK = 603.1, CriticalPressurePa = 2424000, AcentricFactor = 0.6 };
        var flash = request.Run();
        Assert.False(flash.HasEnthalpyJPerMol || flash.Phases.Any(phase => phase.HasEntropyJPerMolK || phase.HasDensityKgPerM3));
        Assert.True(flash.Phases[1].Residual.EnthalpyJPerMol < 0);
        Assert.Equal("NO_HEAT_CAPACITY", Assert.Single(flash.Warnings).Code);

        request.ClearTemperatureK();
        request.EnthalpyJPerMol = 0;
        Assert.Contains("'C7+' has none", Assert.Throws<Engine.InvalidInputException>(request.Run).Message);
    }

    [Fact]
    public void The_history_comes_on_request_and_the_quick_mode_says_what_it_did_not_check()
    {
        var plain = Requests.Parse<FlashRequest>(Gas, Conditions).Run().Diagnostics;
        Assert.Equal((StabilityCheck.Stable, 0, false), (plain.Stability, plain.History.Count, plain.HasNotChecked));

        var quick = Requests.Parse<FlashRequest>(Gas, Conditions, """{"maxPhases": 2, "includeHistory": true}""").Run().Diagnostics;
        Assert.Equal(quick.Iterations, quick.History.Count);
        Assert.Equal(
            ("stability", "split", quick.FugacityResidual),
            (quick.History[0].Solver, quick.History[^1].Solver, quick.History[^1].Residual));
        Assert.Contains("third phase", quick.NotChecked);
    }

    [Fact]
    public async Task A_saturation_table_has_a_row_for_each_temperature_and_a_bad_one_fails_alone()
    {
        var rows = (await Requests.Parse<BatchSaturationRequest>(Gas, """{"temperaturesK": [250, -1, 600]}""").RunAsync()).Results;
        var single = Requests.Parse<SaturationRequest>(Gas, """{"temperatureK": 250}""").Run();
        Assert.Equal([SaturationKind.Dew, SaturationKind.Bubble], single.Points.Select(point => point.Kind));
        Assert.Equal(single.Points, rows[0].Saturation.Points);
        Assert.Contains("temperatureK", rows[1].Error.Message);
        Assert.Equal((0, 1e9), (rows[2].Saturation.Points.Count, rows[2].Saturation.Range.MaxPressurePa));
    }

    [Fact]
    public void Derivatives_come_on_request()
    {
        Assert.Null(Requests.Parse<FlashRequest>(Gas, Conditions).Run().Phases[0].Derivatives);
        var phases = Requests.Parse<FlashRequest>(Gas, Conditions, """{"includeDerivatives": true}""").Run().Phases;
        Near.Equal(phases[0].Derivatives.ChemicalPotentialsJPerMol, phases[1].Derivatives.ChemicalPotentialsJPerMol, 1e-8);
        Assert.Equal(
            4,
            Requests.Parse<StateRequest>(Gas, Conditions, """{"includeDerivatives": true}""").Run().Derivatives.LnPhiByComposition.Count);
    }

    [Fact]
    public void A_state_that_would_split_says_so()
    {
        Assert.Equal("NOT_STABLE", Assert.Single(Requests.Parse<StateRequest>(Gas, Conditions).Run().Warnings).Code);
        Assert.Empty(Requests.Parse<StateRequest>(Gas, Conditions, """{"pressurePa": 1e5}""").Run().Warnings);
    }
}

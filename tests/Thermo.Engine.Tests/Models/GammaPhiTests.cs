using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Tests.Models;

public class GammaPhiTests
{
    private const double AtmospherePa = 101_325;

    private static readonly Fluid Spirit = Fluid.Of("ethanol", "water").With(new ActivityModel("nrtl"));

    [Fact]
    public void Water_and_hexane_by_unifac_are_two_liquids_with_equal_activities()
    {
        var fluid = Fluid.Of("water", "n-hexane").With(new ActivityModel("unifac"));
        var phases = fluid.Flash([1, 1], 303.15, AtmospherePa).Phases;
        double[] Activities(Phase phase) =>
            [.. LiquidSolution.Of(fluid.Definition).Excess([.. phase.Composition], 303.15).ActivityCoefficients.Zip(
                phase.Composition, (gamma, x) => gamma * x)];

        Assert.Equal([PhaseKind.Liquid, PhaseKind.Liquid], phases.Select(phase => phase.Kind));
        Assert.True(phases[0].Composition[1] > 0.99 && phases[1].Composition[0] > 0.99);
        Near.Equal(Activities(phases[0]), Activities(phases[1]), 1e-9);
    }

    /// <summary>An independent calculation with the same parameters gives these. The measured values are 0.894 and 351.3 K.</summary>
    [Fact]
    public void Ethanol_and_water_by_the_databank_s_nrtl_have_their_azeotrope()
    {
        FlashResult Bubble(double x) =>
            Assert.Single(Spirit.Saturation([x, 1 - x],
                new() { PressurePa = AtmospherePa, Kind = SaturationKind.Bubble }).Points).Equilibrium;
        var azeotrope = Bracket.Zero(x => Bubble(x).Phases[0].Composition[0] - x, 0.5, 0.98, 1e-6)!.Value;
        Near.Equal(0.875, azeotrope, 0, 0.0005);
        Near.Equal(351.37, Bubble(azeotrope).TemperatureK, 0, 0.005);
    }

    /// <summary>Immiscible liquids boil where their vapour pressures add up to the pressure: measured, at 334.7 K.</summary>
    [Fact]
    public void Two_liquids_boil_together_and_the_enthalpy_then_sets_the_share_of_the_three_phases()
    {
        var fluid = Fluid.Of("water", "n-hexane").With(new ActivityModel("unifac"));
        var point = Assert.Single(fluid.Saturation([1, 1], new() { PressurePa = AtmospherePa, Kind = SaturationKind.Bubble }).Points);
        var heated = fluid.Flash(
            [1, 1], new FlashSpecification { PressurePa = AtmospherePa, EnthalpyJPerMol = point.Equilibrium.EnthalpyJPerMol + 5000 });

        Assert.Equal((SaturationKind.ThreePhaseBubble, 3), (point.Kind, heated.Phases.Count));
        Near.Equal([334.7, 334.7], [point.Equilibrium.TemperatureK, heated.TemperatureK], 0, 0.3);
    }

    /// <summary>
    /// The steam tables: water boils at 373.12 K and 1 atm with 40.65 kJ/mol, and the liquid has 958.4 kg/m³ and 75.9 J/(mol K).
    /// </summary>
    [Fact]
    public void A_pure_liquid_has_the_heat_of_vaporisation_that_its_vapour_pressure_implies()
    {
        var water = Fluid.Of(
            Fluid.Of("water").Definition with { ActivityModel = new("ideal"), VaporModel = Cubic.PengRobinson, Poynting = true });
        var point = Assert.Single(water.Saturation([1], new() { PressurePa = AtmospherePa }).Points).Equilibrium;
        var (vapor, liquid) = (point.Phases[0].State, point.Phases[1].State);

        Near.Equal(373.12, point.TemperatureK, 0, 0.05);
        Near.Equal([40_650, 958.4], [(vapor.EnthalpyJPerMol - liquid.EnthalpyJPerMol)!.Value, liquid.DensityKgPerM3!.Value], 0.01);
        Near.Equal(75.9, liquid.IsobaricHeatCapacityJPerMolK, 0.1);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("PR")]
    public void A_compressed_liquid_never_turns_into_the_vapour_model_s_dense_phase(string? vapor)
    {
        var fluid = Fluid.Of(
            Spirit.Definition with { VaporModel = vapor is null ? null : ModelCatalog.Cubics.Named(vapor, ""), Poynting = true });
        Assert.Equal(
            [SaturationKind.Dew, SaturationKind.Bubble], fluid.Saturation([1, 1], new() { TemperatureK = 350 }).Points.Select(p => p.Kind));
        Assert.Equal(PhaseKind.Liquid, Assert.Single(fluid.Flash([1, 1], 350, 1e10).Phases).Kind);
    }

    [Fact]
    public void A_gas_above_its_critical_temperature_stays_in_the_vapour_with_a_warning()
    {
        var result = Fluid.Of("nitrogen", "water").With(new ActivityModel("ideal")).Flash([1, 1], 300, AtmospherePa);

        // The steam tables give 3,536.8 Pa.
        Near.Equal(3536.8 / AtmospherePa, result.Phases[0].Composition[1], 0.01);
        Assert.Contains("nitrogen", Assert.Single(result.Warnings, warning => warning.Code == "VAPOR_PRESSURE_EXTRAPOLATED").Message);
    }

    /// <summary>The cubic's vapour root ends at about 21 bar while it is still the stable one, so the Gibbs energy jumps.</summary>
    [Theory]
    [InlineData("acetone", "n-hexane", 0.5, 448)]
    [InlineData("water", "toluene", 0.7, 589)]
    [InlineData("methanol", "n-hexane", 0.85, 505)]
    public void Where_the_vapour_ends_a_search_stops_and_says_so(string first, string second, double x1, double temperatureK)
    {
        var definition = Fluid.Of(first, second).Definition with { ActivityModel = new("unifac"), VaporModel = Cubic.PengRobinson };
        var result = Fluid.Of(definition with { Poynting = true }).Saturation([x1, 1 - x1], new() { TemperatureK = temperatureK });
        Assert.Equal("RANGE_CUT_SHORT", Assert.Single(result.Warnings).Code);
        Assert.All(result.Points, point => Assert.InRange(point.Equilibrium.Diagnostics.FugacityResidual, 0, 1e-6));
    }

    [Fact]
    public void A_bubble_point_below_where_the_model_breaks_down_is_found_with_a_warning()
    {
        var definition = Fluid.Of("water", "toluene").Definition with { ActivityModel = new("unifac"), VaporModel = Cubic.PengRobinson };
        var bubble = Fluid.Of(definition).Flash([1, 1], new FlashSpecification { TemperatureK = 465, VaporFraction = 0 });

        // The two hardly mix, and their vapour pressures add up to 1.31 + 0.65 MPa.
        Near.Equal(1.96e6, bubble.PressurePa, 0.1);
        Assert.Contains(bubble.Warnings, warning => warning.Code == "HIGH_PRESSURE");
    }

    [Fact]
    public void A_solute_that_never_boils_lowers_the_vapour_pressure_by_raoult_s_law()
    {
        var curve = new Correlation { Form = "dippr-100", Coefficients = [1e-10] };
        var solute =
            new Compound { Name = "sugar", Correlations = new Dictionary<string, Correlation> { [Correlation.VaporPressure] = curve } };
        var syrup = Fluid.Of(new FluidDefinition { Components = [new(Databank.Find("water")), new(solute)], ActivityModel = new("ideal") });
        Near.Equal(0.9 * 3536.8, syrup.Flash([9, 1], new FlashSpecification { TemperatureK = 300, VaporFraction = 0 }).PressurePa, 0.002);
    }

    [Fact]
    public void What_would_need_a_compressible_liquid_is_refused()
    {
        var liquid = Spirit.Flash([1, 1], 300, AtmospherePa);
        FlashSpecification[] specifications =
        [
            new() { TemperatureK = 300, MolarVolumeM3PerMol = liquid.MolarVolumeM3PerMol },
            new() { TemperatureK = 300, EntropyJPerMolK = liquid.EntropyJPerMolK - 1e-9 },
        ];
        Assert.All(specifications, each => Assert.Equal(
            Failure.NoSuchPoint, Assert.Throws<CalculationException>(() => Spirit.Flash([1, 1], each)).Failure));
        Assert.Throws<InvalidInputException>(() => Spirit.StateAtTemperatureAndVolume([1, 1], 300, 4e-5));
        Assert.Throws<InvalidInputException>(() => Spirit.CriticalPoints([1, 1]));
    }

    [Fact]
    public void Every_databank_compound_with_a_vapour_pressure_boils_at_it()
    {
        var compounds = Databank.Search().Select(each => Databank.Find(each.Name))
            .Where(c => c.Correlations.ContainsKey(Correlation.VaporPressure));
        Assert.All(compounds, compound =>
        {
            var fluid = Fluid.Of(new FluidDefinition
            {
                Components = [new(compound)],
                ActivityModel = new("ideal"),
                VaporModel = Cubic.PengRobinson,
                Poynting = true
            });
            var range = compound.Correlations[Correlation.VaporPressure];
            var temperatureK = double.Lerp(range.MinK!.Value, range.MaxK!.Value, 0.6);
            var point = Assert.Single(fluid.Saturation([1], new() { TemperatureK = temperatureK, Kind = SaturationKind.Bubble }).Points);
            Near.Equal(
                PureCompound.Of(compound).VaporPressurePa(temperatureK).Value, point.Equilibrium.PressurePa, 1e-8, what: compound.Name);
        });
    }
}

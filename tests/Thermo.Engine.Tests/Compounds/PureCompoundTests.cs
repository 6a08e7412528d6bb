using Thermo.Engine.Compounds;

namespace Thermo.Engine.Tests.Compounds;

public class PureCompoundTests
{
    private static readonly PureCompound Water = PureCompound.Of("water");

    /// <summary>The IAPWS formulations for water and ice.</summary>
    [Fact]
    public void Water_has_the_values_of_the_steam_tables()
    {
        Near.Equal(3169.9, Water.VaporPressurePa(298.15).Value, 0.003);
        Near.Equal(373.124, Water.SaturationTemperatureK(101_325).Value, 0, 0.1);
        Near.Equal(997.0, Water.LiquidDensityKgPerM3(298.15).Value, 0.003);
        Near.Equal(916.7, Water.SolidDensityKgPerM3(273.15).Value, 0.003);
        Near.Equal(40_650, Water.VaporizationEnthalpyJPerMol(373.15).Value, 0.005);
        Near.Equal(33.59, Water.IdealGasHeatCapacityJPerMolK(298.15).Value, 0.003);
        Near.Equal(75.33, Water.LiquidHeatCapacityJPerMolK(298.15).Value, 0.005);
        Near.Equal(37.8, Water.SolidHeatCapacityJPerMolK(273.15).Value, 0.02);
        Near.Equal(-170e-6, Water.SecondVirialM3PerMol(500).Value, 0.03);
        Near.Equal(890e-6, Water.LiquidViscosityPaS(298.15).Value, 0.03);
        Near.Equal(17.3e-6, Water.VaporViscosityPaS(500).Value, 0.01);
        Near.Equal(0.6065, Water.LiquidConductivityWPerMK(298.15).Value, 0.01);
        Near.Equal(0.0358, Water.VaporConductivityWPerMK(500).Value, 0.02);
        Near.Equal(0.07197, Water.SurfaceTensionNPerM(298.15).Value, 0.01);
    }

    /// <summary>The handbooks' δ in MPa^½, and the expansivity near room temperature.</summary>
    [Theory]
    [InlineData("n-hexane", 14.9, 1.39e-3)]
    [InlineData("benzene", 18.7, 1.22e-3)]
    [InlineData("methanol", 29.6, 1.20e-3)]
    public void A_solvent_has_its_solubility_parameter_and_expansivity(string id, double solubility, double expansivityPerK)
    {
        Near.Equal(1000 * solubility, PureCompound.Of(id).SolubilityParameterSqrtPa(298.15).Value, 0.015);
        Near.Equal(expansivityPerK, PureCompound.Of(id).LiquidExpansivityPerK(298.15).Value, 0.04);
    }

    [Fact]
    public void The_published_vapour_pressures_are_reproduced_and_inverted() => Assert.All(
        TestFiles.Reference("other")["dippr101VaporPressure"]!["cases"]!.AsArray(),
        reference =>
        {
            var range = reference!["validRangeK"].Numbers();
            var compound = PureCompound.Of(Own.Compound(
                Correlation.VaporPressure,
                new() { Form = "dippr-101", Coefficients = reference["coefficients"].Numbers(), MinK = range[0], MaxK = range[1] }));
            var (temperatures, pressures) = (reference["temperatureK"].Numbers(), reference["expectedPressurePa"].Numbers());
            Near.Equal(pressures, [.. temperatures.Select(t => compound.VaporPressurePa(t).Value!.Value)], 1e-8);
            Near.Equal(temperatures, [.. pressures.Select(p => compound.SaturationTemperatureK(p).Value!.Value)], 1e-8);
        });

    [Fact]
    public void Every_vapour_pressure_of_the_databank_is_inverted_from_end_to_end()
    {
        foreach (var compound in Databank.Search().Select(identity => PureCompound.Of(identity.Cas)))
        {
            if (compound.Compound.Correlations.GetValueOrDefault(Correlation.VaporPressure) is { MinK: { } minK })
            {
                var criticalK = compound.Compound.CriticalTemperatureK!.Value;
                foreach (var temperatureK in new[] { minK, (minK + criticalK) / 2, criticalK })
                {
                    if (compound.VaporPressurePa(temperatureK).Value is not < Require.MinPressurePa and var pressurePa)
                    {
                        var found = compound.SaturationTemperatureK(pressurePa!.Value);
                        Near.Equal(temperatureK, found.Value, 1e-11, 0, compound.Compound.Name);
                    }
                }
            }
        }
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1e5)]
    [InlineData(1e9)]
    public void The_inverse_of_Antoines_equation_keeps_above_its_pole(double pressurePa)
    {
        var antoine = Own.Compound(Correlation.VaporPressure, new() { Form = "chemsep-10", Coefficients = [23.401, 3987.3, -37.161] });
        var found = PureCompound.Of(antoine).SaturationTemperatureK(pressurePa);
        Near.Equal(37.161 + 3987.3 / (23.401 - Math.Log(pressurePa)), found.Value, 1e-11);
    }

    [Fact]
    public void A_value_outside_its_range_or_from_an_estimate_is_flagged()
    {
        Assert.True(Water.VaporPressurePa(300) is { Value: > 0, IsExtrapolated: false, IsEstimate: false, Absence: Absence.None });
        Assert.All(
            [Water.VaporPressurePa(260), Water.SaturationTemperatureK(100), Water.SolubilityParameterSqrtPa(260)],
            value => Assert.True(value is { Value: > 0, IsExtrapolated: true }));
        var guess = Own.Compound(
            Correlation.LiquidDensity, new() { Form = "dippr-100", Coefficients = [1e4, -10], Source = "my-estimate" });
        Assert.True(PureCompound.Of(guess).LiquidExpansivityPerK(500) is { Value: 0.002, IsEstimate: true, IsExtrapolated: false });
    }

    [Fact]
    public void A_value_that_does_not_exist_has_a_reason_in_its_place()
    {
        var own = PureCompound.Of(
            Own.Compound(Correlation.LiquidDensity, new() { Form = "dippr-105", Coefficients = [1600, 0.27, 514, 0.23] }));
        var falling = PureCompound.Of(Own.Compound(Correlation.VaporPressure, new() { Form = "dippr-100", Coefficients = [1000, -1] }));
        (PropertyValue Value, Absence Absence, string Words)[] cases =
        [
            (Water.VaporPressurePa(650), Absence.NoSuchState, "critical temperature, 647.096 K"),
            (Water.LiquidExpansivityPerK(650), Absence.NoSuchState, "critical temperature"),
            (Water.SaturationTemperatureK(3e7), Absence.NoSuchState, "ends at the critical temperature"),
            (Water.SolidDensityMolPerM3(300), Absence.NoSuchState, "melting point"),
            (Water.SolubilityParameterSqrtPa(647.09), Absence.FormulaFails, "no finite value"),
            (own.LiquidDensityMolPerM3(600), Absence.FormulaFails, "no finite value"),
            (own.LiquidDensityKgPerM3(300), Absence.NoData, "molarMassKgPerMol"),
            (own.SolubilityParameterSqrtPa(300), Absence.NoData, "vaporizationEnthalpyJPerMol"),
            (own.SaturationTemperatureK(1e5), Absence.NoData, "vaporPressurePa"),
            (falling.VaporPressurePa(2000), Absence.FormulaFails, "no positive value"),
            (falling.SaturationTemperatureK(100), Absence.FormulaFails, "while it rises"),
        ];
        Assert.All(cases, each =>
        {
            Assert.Equal((null, each.Absence), (each.Value.Value, each.Value.Absence));
            Assert.Contains(each.Words, each.Value.Problem);
        });
        Assert.Equal(0, Water.VaporizationEnthalpyJPerMol(647.096).Value);
    }

    [Fact]
    public void Bad_input_names_its_field()
    {
        static string Field(Func<object> call) => Assert.Throws<InvalidInputException>(call).Field;
        Assert.Equal("temperatureK", Field(() => Water.VaporPressurePa(double.NaN)));
        Assert.Equal("temperatureK", Field(() => Water.FormationEnthalpyJPerMol(-5)));
        Assert.Equal("pressurePa", Field(() => Water.SaturationTemperatureK(0)));
        Assert.Equal("molarMassKgPerMol", Field(() => PureCompound.Of(Water.Compound with { MolarMassKgPerMol = 18 })));
        Assert.Equal("formula", Field(() => PureCompound.Of(Water.Compound with { Formula = "h2o" })));
    }
}

using System.Text.Json.Nodes;
using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Tests.Compounds;

public class PropertyCurveTests
{
    private const double MolarMassKgPerMol = 0.018;

    /// <summary>For each unit of the reference file, a property that has it and its size in SI.</summary>
    private static readonly Dictionary<string, (string Property, double Factor)> Units = new()
    {
        ["1"] = (Correlation.SurfaceTension, 1),
        ["Pa"] = (Correlation.VaporPressure, 1),
        ["mmHg"] = (Correlation.VaporPressure, 133.322368421),
        ["J/(kmol K)"] = (Correlation.LiquidHeatCapacity, 1e-3),
        ["J/(mol K)"] = (Correlation.LiquidHeatCapacity, 1),
        ["W/(m K)"] = (Correlation.VaporConductivity, 1),
        ["m3/kmol"] = (Correlation.SecondVirial, 1e-3),
        ["kmol/m3"] = (Correlation.LiquidDensity, 1e3),
        ["g/cm3"] = (Correlation.LiquidDensity, 1e3 / MolarMassKgPerMol),
        ["N/m"] = (Correlation.SurfaceTension, 1),
        ["kJ/mol"] = (Correlation.VaporizationEnthalpy, 1e3),
    };

    public static TheoryData<string> Forms => [.. Cases.Select(each => (string)each!["form"]!)];

    private static JsonArray Cases => TestFiles.Reference("models")["correlations"]!["cases"]!.AsArray();

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_form_gives_the_reference_value_in_SI_and_its_own_derivatives(string form)
    {
        var reference = Cases.Single(each => (string?)each!["form"] == form)!;
        var (unit, temperatureK) = ((string)reference["unit"]!, (double)reference["temperatureK"]!);
        var (property, factor) = Units[unit];
        var correlation = new Correlation
        {
            Form = form,
            Coefficients = reference["coefficients"].Numbers(),
            Unit = unit == "1" || form.StartsWith("yaws", StringComparison.Ordinal) ? null : unit,
        };
        var compound = Own.Compound(property, correlation) with
        {
            CriticalTemperatureK = (double?)reference["criticalTemperatureK"],
            MolarMassKgPerMol = MolarMassKgPerMol,
        };
        var curve = PropertyCurve.Of(compound, property)!;
        var jet = curve.At(Jet.Variable(temperatureK));

        Near.Equal(factor * (double)reference["expected"]!["value"]!, jet.Value, 1e-8);
        Near.Equal(Near.Slope(t => curve.At(t).Value, temperatureK, 0.1), jet.First, 1e-7);
        Near.Equal(Near.Slope(t => curve.At(Jet.Variable(t)).First, temperatureK, 0.1), jet.Second, 1e-7);
    }

    /// <summary>τ = 1/8, so the powers ⅔ and 4/3 are 1/4 and 1/16.</summary>
    [Fact]
    public void Form_116_takes_its_own_reducing_temperature_before_the_compounds()
    {
        var correlation = new Correlation { Form = "DIPPR-116", Coefficients = [1000, 500, 400, 80, 160], ReducingTemperatureK = 400 };
        var compound = Own.Compound(Correlation.LiquidDensity, correlation) with { CriticalTemperatureK = 900 };
        Near.Equal(1120 + 500 / Math.Pow(8, 0.35), PropertyCurve.Of(compound, Correlation.LiquidDensity)!.At(350).Value, 1e-14);
    }

    [Theory]
    [InlineData(Correlation.LiquidHeatCapacity, "J/mol/K", 1)]
    [InlineData(Correlation.LiquidHeatCapacity, "kJ/(kg·K)", 18)]
    [InlineData(Correlation.LiquidHeatCapacity, "cal/mol K", 4.184)]
    [InlineData(Correlation.LiquidDensity, "kg/m³", 1 / 0.018)]
    [InlineData(Correlation.SecondVirial, "cm^3/mol", 1e-6)]
    [InlineData(Correlation.VaporViscosity, "µPa.s", 1e-6)]
    [InlineData(Correlation.LiquidViscosity, "cP", 1e-3)]
    [InlineData(Correlation.VaporPressure, " bar ", 1e5)]
    public void A_unit_is_read_however_it_is_typed(string property, string unit, double size)
    {
        var compound = Own.Compound(property, new() { Form = "dippr-100", Coefficients = [1], Unit = unit });
        Near.Equal(size, PropertyCurve.Of(compound with { MolarMassKgPerMol = MolarMassKgPerMol }, property)!.At(300).Value, 1e-14);
    }

    [Fact]
    public void Every_correlation_of_the_databank_is_valid_and_finite_over_its_range()
    {
        var compounds = Databank.Search().Select(identity => Databank.Find(identity.Cas)).ToList();
        compounds.ForEach(PropertyCurve.ValidateAll);
        var values = (
            from compound in compounds
            from each in compound.Correlations
            let curve = PropertyCurve.Of(compound, each.Key)
            from step in Enumerable.Range(0, 21)
            let temperatureK = double.Lerp(each.Value.MinK!.Value, each.Value.MaxK!.Value, step / 20.0)
            select (compound.Name, each.Key, temperatureK, curve.At(temperatureK).Value)).ToList();
        Assert.Equal(21 * 7864, values.Count);
        Assert.DoesNotContain(values, each => !double.IsFinite(each.Value));
    }

    [Theory]
    [InlineData(Correlation.VaporPressure, "antoine", 3, null, ".form: 'antoine' is not one of dippr-100")]
    [InlineData(Correlation.VaporPressure, "dippr-101", 4, null, ".coefficients: dippr-101 takes 2, 3 or 5 coefficients, but 4")]
    [InlineData(Correlation.VaporPressure, "chemsep-10", 0, null, ".coefficients: chemsep-10 takes 3 coefficients, but 0")]
    [InlineData(Correlation.VaporPressure, "dippr-101", 5, "kJ/mol", ".unit: 'kJ/mol' is not one of Pa, kPa")]
    [InlineData(Correlation.VaporPressure, "dippr-101", 5, "mPa", ".unit: 'mPa' is not one of")]
    [InlineData(Correlation.SurfaceTension, "yaws-vapor-pressure", 5, null, ".form: yaws-vapor-pressure gives mmHg")]
    [InlineData(Correlation.SurfaceTension, "dippr-106", 2, null, ".reducingTemperatureK: is missing")]
    [InlineData(Correlation.LiquidDensity, "dippr-100", 1, "g/cm3", ".unit: g/cm3 is by mass")]
    [InlineData(Correlation.LiquidDensity, "dippr-100", 1, null, ".coefficients: give 1 mol/m3 at 298.15 K, which no compound has")]
    [InlineData(Correlation.IdealGasHeatCapacity, "dippr-105", 4, null, ".form: dippr-105 ends at a critical point")]
    [InlineData("vapourPressure", "dippr-101", 5, null, ": is not one of idealGasHeatCapacityJPerMolK")]
    public void A_bad_correlation_is_refused_with_its_path(string property, string form, int count, string? unit, string message)
    {
        var compound = Own.Compound(property, new() { Form = form, Coefficients = [.. Enumerable.Repeat(1.0, count)], Unit = unit });
        var fault = Assert.Throws<InvalidInputException>(() => PropertyCurve.ValidateAll(compound));
        Assert.StartsWith($"correlations.{property}{message}", fault.Message);
    }
}

using static Thermo.Measurements.Tests.Reports;

namespace Thermo.Measurements.Tests;

public class ThermoMLTests
{
    private const string Expanded = "<CombinedUncertainty><nCombExpandUncertValue>0.6</nCombExpandUncertValue></CombinedUncertainty>";

    private static readonly string[] Boiling = ["Liquid", "Gas"];
    private static readonly string[] Liquids = ["Liquid mixture 1", "Liquid mixture 2"];

    /// <summary>The second block has another order of rows, and speaks of the other compound.</summary>
    internal static string Isotherm => Report(
        Block([1, 2], Boiling, [Property(VaporPressure, "Liquid"), Variable(1, X, "Liquid", 2), Constraint(T, 300)],
            ".1 5", ".3 6", ".5 7"),
        Block([2, 1], Boiling, [Property(X, "Gas", 1), Variable(1, T), Variable(2, X, "Liquid", 1)], "300 .7 .4", $"300 .9 .6±{Expanded}"));

    [Fact]
    public void Blocks_of_P_and_y_join_into_points_of_the_compound_that_the_file_measures()
    {
        var set = Read(Isotherm).DataSets.Single();
        Assert.Equal(["ethanol", "water"], set.Compounds);
        Assert.Equal(
            [(300, 5000, 0.1, 0.4), (300, 6000, 0.3, 0.6), (300, 7000, 0.5, null)],
            set.Points.Select(point => (point.TemperatureK, point.PressurePa, point.X1, point.HasY1 ? point.Y1 : (double?)null)));
    }

    [Fact]
    public void The_hint_orders_the_compounds()
    {
        var set = Read(Isotherm, "'compounds': ['agua', 'etanol']").DataSets.Single();
        Assert.Equal(("water", 0.9, 0.6), (set.Compounds[0], set.Points[0].X1, set.Points[0].Y1));
    }

    [Fact]
    public void Each_system_and_kind_is_a_data_set_and_other_blocks_have_their_reasons()
    {
        string[] isobar = [Variable(1, X, "Liquid", 3), Constraint(P, 100)];
        var response = Read(Report(
            Block([1], Boiling, [Property("Normal boiling temperature, K", "Liquid")], "373"),
            Block([1], ["Crystal", "Gas"], [Property(VaporPressure, "Crystal"), Variable(1, T)], "260 .2"),
            Block([1], ["Liquid"], [Property("Mass density, kg/m3", "Liquid"), Variable(1, T), Constraint(P, 100)], "300 990"),
            Block([1], Boiling, [Property("Mass density, kg/m3", "Liquid"), Variable(1, T)], "450 900"),
            Block([1, 3], Boiling, [Property(X, "Gas", 3), .. isobar], ".2 .5"),
            Block([1, 3], Boiling, [Property("Boiling temperature at pressure P, K", "Liquid"), .. isobar], ".2 360"),
            Block([1, 3], Liquids, [Property(X, Liquids[1], 1), Variable(1, T)], "290 .75"),
            Block([1, 3], ["Liquid"], [Property("Viscosity, Pa*s", "Liquid"), .. isobar], ".2 .001"),
            Block([1, 2, 3], Boiling, [Property(VaporPressure, "Liquid"), Variable(1, T)], "300 5")));
        Assert.Equal(
            ["run.csv: tar + water, vapour-liquid", "run.csv: tar + water, liquid-liquid", "run.csv: water, saturation"],
            response.DataSets.Select(set => set.Name));
        Assert.Equal(
            [
                new MeasuredPoint { TemperatureK = 360, PressurePa = 1e5, X1 = 0.2, Y1 = 0.5, Kind = PointKind.VaporLiquid },
                new MeasuredPoint { TemperatureK = 290, X1 = 0.25, Kind = PointKind.LiquidLiquid },
                new MeasuredPoint { TemperatureK = 373, PressurePa = 101_325 },
            ],
            response.DataSets.Select(set => set.Points[0]));
        Near.Equal(50_000, response.DataSets[2].Points[1].LiquidDensityMolPerM3, 1e-14);
        Assert.Equal(["block 2", "block 3", "block 8", "block 9"], response.LeftOut.Select(each => each.Place));
        Assert.All(
            response.LeftOut.Zip(["sublimation", "not at saturation", "Viscosity", "3 compounds"]),
            each => Assert.Contains(each.Second, each.First.Reason));
        Assert.Equal(["UNKNOWN_COMPOUND"], response.Codes());
    }

    [Theory]
    [InlineData("", "<PropUncertainty><nStdUncertValue>0.1</nStdUncertValue></PropUncertainty>", 100.0, null)]
    [InlineData("<nCombCoverageFactor>3</nCombCoverageFactor>", Expanded, 200.0, null)]
    [InlineData("<nCombUncertLevOfConfid>95</nCombUncertLevOfConfid>", Expanded, 300.0, "ASSUMED_COVERAGE_FACTOR")]
    [InlineData("", Expanded, null, "UNCERTAINTY_LEFT_OUT")]
    public void Uncertainties_become_standard_ones(string declared, string given, double? pascals, string? warning)
    {
        var property = Property(VaporPressure, "Liquid", more: $"<CombinedUncertainty>{declared}</CombinedUncertainty>");
        var response = Read(Report(Block([1], Boiling, [property, Variable(1, T)], $"300 3.5±{given}")));
        Assert.Equal((pascals, warning), (response.Point().Uncertainty?.PressurePa, response.Codes().SingleOrDefault()));
    }

    [Fact]
    public void Mass_fractions_need_molar_masses()
    {
        var report = Report(Block([1, 3], Liquids, [Property("Mass fraction", Liquids[0], 3), Variable(1, T)], "290 .8"));
        Assert.StartsWith("hints.molarMassesKgPerMol", Refusal(report));
        Near.Equal(0.5, Read(report, "'compounds': ['tar', 'water'], 'molarMassesKgPerMol': [0.072, 0.018]").Point().X1, 1e-14);
    }

    [Theory]
    [InlineData("<!DOCTYPE DataReport [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><DataReport>&b;</DataReport>", "XML entities")]
    [InlineData("<?xml version='1.0'?><!DOCTYPE DataReport [<!ENTITY a SYSTEM 'absent.txt'>]><DataReport/>", "XML entities")]
    [InlineData("<DataReport>\n<Compound></DataReport>", "not well-formed XML, at line 2")]
    [InlineData("<?xml version='1.0'?><Workbook/>", "not ThermoML")]
    [InlineData("<!DOCTYPE html><html></html>", "a web page")]
    [InlineData("<DataReport/>", "no measurements")]
    public void Other_XML_is_refused_with_its_cause(string xml, string cause) => Assert.Contains(cause, Refusal(xml));

    [Fact]
    public void XML_that_would_be_slow_to_read_is_refused()
    {
        Assert.Contains("levels of XML", Refusal("<DataReport>" + string.Concat(Enumerable.Repeat("<a>", 1_000_000))));
        Assert.Contains("attributes", Refusal($"<DataReport {string.Concat(Enumerable.Range(0, 500_000).Select(k => $"a{k}='' "))}/>"));
    }
}

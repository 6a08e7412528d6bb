using System.Text;

namespace Thermo.Measurements.Tests;

/// <summary>The ways in which one table is saved.</summary>
public class TableTests
{
    private const string Spanish = "Temperatura (°C);Presión (kPa);x₁;y₁\n25,5;12,5;0,1;0,3\n30;1013,25;0,25;0,5\n";

    internal static MeasuredPoint[] Expected =>
    [
        new() { TemperatureK = 298.65, PressurePa = 12_500, X1 = 0.1, Y1 = 0.3 },
        new() { TemperatureK = 303.15, PressurePa = 1_013_250, X1 = 0.25, Y1 = 0.5 },
    ];

    [Theory]
    [InlineData("T/K,P/kPa,x1,y1\n298.65,12.5,0.1,0.3\n303.15,1013.25,0.25,0.5")]
    [InlineData("T/K\tP/kPa\tx1\ty1\r298,65\t12,5\t0,1\t0,3\r\n303,15\t1.013,25\t0,25\t0,5\r")]
    [InlineData("T / K   P (kPa)  x1 y1\n  298.65  12.5 .1 .3\n  303.15  1.01325D+03 .25 .5")]
    [InlineData("T/K P/kPa x1 y1\n298,65 12,5 0,1 0,3\n303,15 1013,25 0,25 0,5")]
    [InlineData("# T[K] P[kPa] x y\n298.65 12.5 0.1 0.3\n# 300 13 0.2 0.4\n303.15 1013.25 0.25 0.5")]
    [InlineData("| T (K) | P (kPa) | x1 | y1 |\n|---|---|---|---|\n| 298.65 | 12.5 | 0.1 | 0.3 |\n| 303.15 | 1 013.25 | 0.25 | 0.5 |")]
    [InlineData("\"T, K\",\"P, kPa\",x1,y1\n\"298,65\",\"12,5\",\"0,1\",\"0,3\"\n\"303,15\",\"1013,25\",\"0,25\",\"0,5\"")]
    [InlineData("Run 7, 2 May\n\n,y1,,x1,P/kPa,T/K,note\n,0.3,,0.1,12.5,298.65,ok\n,,,,,,\n,0.5,,0.25,\"1,013.25\",303.15,\"a\nb\"\n,,,")]
    [InlineData("T,P,x1,y1\nK,kPa,-,mol%\n298.65,12.5,0.1,30\n303.15,1013.25,0.25,50")]
    [InlineData("T,P,x1,y1\n298.65 K,12.5 kPa,10%,0.3\n30 °C,1.01325 MPa,25 %,0.5")]
    [InlineData("out_T (K),kPa,x2,y2\n298.65,12.5,0.9,0.7\n303.15,1013.25,0.75,0.5")]
    [InlineData("T / K90,p / Pa,x[0],x[1],x[2],y[0],p / MPa\n298.65,12500,0.1,0.9,,0.3,0.0125\n303.15,1013250,0.25,0.75,,0.5,1.013")]
    [InlineData("run,T/K,P/kPa,x1,y1,y1 calc\na,298.65,12.5,0.1,0.3,0.31\nb,303.15,1013.25,0.25,0.5,0.52\nMean,300.9,512.9,0.175,0.4,0.4")]
    [InlineData("T/K,P/kPa,x1,y1\n298.65,12.5,0.1,0.3\nT/K,P/kPa,x1,y1\n303.15,1013.25,0.25,0.5")]
    [InlineData("temperatureK,pressurePa,x1,y1\n２９８.６５,1.25e4,0.1,0.3\n303.15,1013250,0.25,0.5")]
    [InlineData("T (K);P (kPa);Fracción molar líquido;Fracción molar vapor\n298,65;12,5;0,1;0,3\n303,15;1013,25;0,25;0,5")]
    [InlineData(Spanish)]
    public void One_table_reads_the_same_however_it_is_written(string text) => Assert.Equal(Expected, Read(text).DataSets.Single().Points);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_is_recognised(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        var response = Read([.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Spanish)]);
        Assert.Equal(Expected, response.DataSets[0].Points);
        Assert.Equal(name, response.Encoding, ignoreCase: true);
    }

    [Fact]
    public void A_code_page_is_assumed_with_a_warning_unless_it_is_hinted()
    {
        var text = Spanish.Replace('₁', '1');
        var assumed = Read(Encoding.Latin1.GetBytes(text));
        var hinted = Read(CodePagesEncodingProvider.Instance.GetEncoding(850)!.GetBytes(text), "'encoding': 'ibm850'");
        Assert.All([assumed, hinted], response => Assert.Equal(Expected, response.DataSets[0].Points));
        Assert.Equal(["ASSUMED_ENCODING"], assumed.Codes());
        Assert.Empty(hinted.Warnings);
    }

    [Fact]
    public void The_response_accounts_for_every_column_and_row()
    {
        var response = Read("Run 7\nT,P/bar,x1,P calc\n300,1.5,0.1,1.6\n\n301,#DIV/0!,0.2,1.7\n302,1.7,0.3,1.8", "'temperatureUnit': 'K'");
        Assert.Equal("run.csv", response.DataSets[0].Name);
        Assert.Equal([3, 6], response.Readings[0].Rows);
        Assert.Equal(
            [(1, "temperatureK", "K"), (2, "pressurePa", "bar"), (3, "x1", "mole fraction"), (4, "", "")],
            response.Readings[0].Columns.Select(column => (column.Number, column.Field, column.Unit)));
        Assert.Equal(["row 1", "row 5"], response.LeftOut.Select(each => each.Place));
        Assert.Equal("'#DIV/0!' in column 2 ('P/bar') is not a number.", response.LeftOut[1].Reason);
        Assert.Equal(["COLUMNS_NOT_READ", "DATA_LEFT_OUT"], response.Codes());
    }

    [Theory]
    [InlineData("# Source 1999: 12\n0.1\t0.3\t298.65", "'columns': ['x', 'y', 'T/K'], 'pressurePa': 12500")]
    [InlineData("kPa\tx1\ty1\n12.5\t0.1\t0.3", "'temperatureK': 298.65")]
    [InlineData("p\tx1\ty1\tt\n0.125\t10\t30\t25.5", "'temperatureUnit': 'C', 'pressureUnit': 'bar', 'compositionUnit': 'mol%'")]
    [InlineData("Druck,Anteil,Dampf\n12.5,0.1,0.3", "'columns': ['P/kPa', 'x1', 'y1'], 'temperatureK': 298.65")]
    [InlineData("T/K,P/kPa,P/bar,x1,y1\n298.65,12.5,9,0.1,0.3", "'columns': ['', '', '-']")]
    [InlineData("T/K;P/Pa;x1;y1\n298,65;12.500;0,1;0,3", "'decimalMark': ','")]
    [InlineData("T/K;P/kPa;x1;y1\n298,65;12,500;0,1;0,3", "")]
    [InlineData("Ethanol + water at 25.5 °C\nP/kPa,x1,y1\n12.5,0.1,0.3", "")]
    [InlineData("Temperature (K),298.65\nPressure,12.5,kPa\nx1,y1\n0.1,0.3", "")]
    [InlineData("T = 298.65 K, P = 12.5 kPa, u(T) = 0.1 K\nx1 y1\n0.1 0.3", "")]
    public void Hints_and_titles_supply_what_the_columns_lack(string text, string hints) =>
        Assert.Equal(Expected[0], Read(text, hints).Point());

    [Fact]
    public void Each_isotherm_of_a_file_is_a_data_set()
    {
        var sets = Read("P/kPa x1\nT = 300 K\n10 0.1\n20 0.2\n\nT = 320 K\n30 0.1\n\n340 K\nx1 P/bar\n0.1 0.5").DataSets;
        Assert.Equal(["run.csv: T = 300 K", "run.csv: T = 320 K", "run.csv: 340 K"], sets.Select(set => set.Name));
        Assert.Equal(
            [(300, 1e4), (300, 2e4), (320, 3e4), (340, 5e4)],
            sets.SelectMany(set => set.Points).Select(point => (point.TemperatureK, point.PressurePa)));
    }

    [Fact]
    public void A_decimal_comma_that_only_other_columns_show_is_taken_with_a_warning()
    {
        Assert.Equal(["ASSUMED_DECIMAL_MARK"], Read("T/K;P/kPa\n300,5;1,234\n310,5;2,345").Codes());
        Assert.Empty(Read("T/K;P/kPa\n300,5;1,234\n310,5;2,35").Warnings);
    }

    [Fact]
    public void The_file_outweighs_a_hint_and_says_so()
    {
        var response = Read("T/K,P/kPa,x1,y1\n298.65,12.5,0.1,0.3", "'pressureUnit': 'bar', 'temperatureK': 400");
        Assert.Equal(Expected[0], response.Point());
        Assert.Equal(["HINT_NOT_USED", "HINT_NOT_USED"], response.Codes());
    }

    [Theory]
    [InlineData("T,P,x1\n300,1,0.1", "", "hints.temperatureUnit: is needed", "hints.pressureUnit is needed too")]
    [InlineData("P/bar,x1\n1,0.1", "", "hints.temperatureK: is needed", "row 2")]
    [InlineData("T/K,x1\n300,0.1", "", "hints.pressurePa: is needed", "pressure")]
    [InlineData("Temperatur/K,P/bar,u(T)\n300,1,0.1", "", "hints.columns", "'temperatur'")]
    [InlineData("0.1 0.2 300", "", "hints.columns: is needed", "3 columns")]
    [InlineData("0.1 0.2 300", "'columns': ['x', 'T/K']", "hints.columns: has 2 headings", "3 columns")]
    [InlineData("0.1 0.2 300", "'columns': ['x', 'why', 'T/K']", "hints.columns[1]", "'why'")]
    [InlineData("T/K,P (furlong),x1\n300,1,0.1", "'pressureUnit': 'bar'", "hints.columns", "'furlong'")]
    [InlineData("T/K,P/mPa,x1\n300,1,0.1", "", "hints.columns", "P/mPa")]
    [InlineData("T/K,P (10^5 Pa),x1\n300,1,0.1", "", "hints.columns", "10^5")]
    [InlineData("T/K,P,x1\nK,furlong,-\n300,1,0.1", "'pressureUnit': 'bar'", "hints.columns", "'furlong'")]
    [InlineData("T/K,P/bar,x1 (ppm)\n300,1,0.1", "", "hints.columns", "'ppm' in its heading")]
    [InlineData("T/K,P/bar,mole fraction\n300,1,0.1", "", "hints.columns", "which phase")]
    [InlineData("T/K,P/bar,z1\n300,1,0.1", "", "hints.columns", "which phase")]
    [InlineData("T/K,P/bar,x1\n300,1,0.5\n300,1,12", "", "hints.compositionUnit", "'12' in row 3")]
    [InlineData("T/K,P/bar,liquid (%)\n300,1,12", "", "hints.compositionUnit", "by mole or by mass")]
    [InlineData("Compositions in wt%\nT/K,P/bar,x1\n300,1,0.5", "", "hints.compositionUnit", "speaks of mass")]
    [InlineData("T/K,P/bar,w1\n300,1,0.5", "", "hints.molarMassesKgPerMol", "by mass")]
    [InlineData("T/K,P/bar,x1 (wt%)\n300,1,5", "'compounds': ['water', 'tar']", "hints.molarMassesKgPerMol", "'tar'")]
    [InlineData("T/K\tP/kPa\n300\t1,234", "", "hints.decimalMark", "1.234 or 1234")]
    [InlineData("T/K\tP/kPa\tx1\n300\t1,234\t0.5", "", "hints.decimalMark", "'1,234' in row 2")]
    [InlineData("T/K;P/Pa\n300;101.325", "", "hints.decimalMark", "101.325 or 101325")]
    [InlineData("T/K,P/kPa,P/bar,x1\n300,100.0,1.20,0.1", "", "hints.columns", "column 3 ('P/bar') disagree")]
    [InlineData("Data at 300 K and 320 K\nP/bar,x1\n1,0.1", "", "hints.temperatureK", "one clear temperature")]
    [InlineData("T/K,P/kPa,x1\n300,5,12,5,0,1", "", "content: gives no point", "6 cells for 3 columns")]
    [InlineData("T/K,P/kPa,x1,x2,x3\n300,5,0.2,0.3,0.5", "", "content: gives no point", "row 2")]
    [InlineData("T/K,P/kPa,x1,note\n300,5,0.1,\"oops\n301,6,0.2,ok", "", "content", "row 2 that is never closed")]
    [InlineData("T/K,P/kPa,x1", "", "content", "no rows of numbers")]
    [InlineData("Dear colleague,\nsee below.", "", "content", "no table")]
    [InlineData(" \n", "", "content", "is empty")]
    [InlineData("%PDF-1.7", "", "content", "a PDF")]
    [InlineData("1 2", "'pressureUnit': 'K'", "hints.pressureUnit", "but is 'K'")]
    [InlineData("1 2", "'temperatureK': 'NaN'", "hints.temperatureK", "but is NaN")]
    [InlineData("1 2", "'encoding': 'morse'", "hints.encoding", "'morse'")]
    public void What_cannot_be_read_without_a_guess_is_refused_with_its_cause(string text, string hints, string start, string cause)
    {
        var refusal = Refusal(text, hints);
        Assert.StartsWith(start, refusal);
        Assert.Contains(cause, refusal);
    }

    [Theory]
    [InlineData("T/K,P/kPa,x1,x2\n300,5,0.1,0.9\n300,5,0.20,0.70", "do not add up")]
    [InlineData("T/K P/kPa x1 y1\n300 5 0.1 0.2\n300 5 0.3", "blanks do not show")]
    [InlineData("T/K,P/kPa,x1\n300,5,0.1\n-20,5,0.1", "temperature in K is -20")]
    [InlineData("T/K,P/kPa,x1\n300,5,0.1\n300,5,-0.1", "not a possible mole fraction")]
    [InlineData("T/K,P/kPa,x1\n300,5,0.1\n300,n/a,0.1", "no pressure")]
    [InlineData("T/K,P/kPa,x1\n300,5,0.1\n300,5,0.1²", "not a number")]
    [InlineData("T/K,P/kPa,x1,kind\n300,5,0.1,bubble\n300,5,0.1,solid", "'solid'")]
    public void A_bad_row_is_left_out_alone(string text, string reason)
    {
        var response = Read(text);
        Assert.Equal(0.1, response.Point().X1);
        Assert.Equal("row 3", response.LeftOut.Single().Place);
        Assert.Contains(reason, response.LeftOut[0].Reason);
    }

    [Theory]
    [InlineData("300,1\n", 10_001, "10,000 rows in one table")]
    [InlineData("\n1", 100_001, "100,000 rows")]
    [InlineData("1,", 300, "256 columns")]
    [InlineData("1", 20_001, "characters in a line")]
    [InlineData("a\n", 2_001, "rows without a number")]
    [InlineData("12345678", (1 << 20) + 1, "8,388,608 bytes")]
    public void A_file_past_a_limit_is_refused(string part, int count, string limit) =>
        Assert.Contains(limit, Refusal("T/K,P/bar\n300,1\n" + string.Concat(Enumerable.Repeat(part, count))));
}

namespace Thermo.Cli.Tests;

public sealed class ConditionsTests : IDisposable
{
    private readonly Shell _shell = new();

    /// <summary>Equal masses of methane and nitrogen, of 16.043 and 28.013 g/mol, have 63.59 mol % of methane.</summary>
    [Theory]
    [InlineData("CH4 (mol%),N2 (mol%)", "", 0.5)]
    [InlineData("z methane,z_N2", "", 0.5)]
    [InlineData("methane wt%,nitrogen wt%", "", 0.6359)]
    [InlineData("methane [kg/h],nitrogen [kg/h]", "", 0.6359)]
    [InlineData("w(CH4),w(N2)", "", 0.6359)]
    [InlineData("methane,nitrogen", "--mass", 0.6359)]
    public async Task A_column_of_amounts_has_the_basis_that_its_heading_gives(string headings, string options, double methane)
    {
        var table = await FlashAsync($"T/K,P/bar,{headings}\n300,1,50,50", $"methane=9 nitrogen=1 {options}");
        Near.Equal([methane], table.Numbers("methane in vapour"), 1e-3);
    }

    [Theory]
    [InlineData("T/K,Q (m3/h)\n120,0.5", "", "not a unit of the vapour fraction")]
    [InlineData("T/K,P/bar,propane\n300,1,0.2", "", "not one of the fluid's components")]
    [InlineData("T/K,P/bar,N2 (mol%)\n300,1,20", "", "none like it for methane")]
    [InlineData("T/K,P/bar,CH4 (mol%),N2 (wt%)\n300,1,80,20", "", "same unit")]
    [InlineData("T/K,P/bar,CH4 (vol%),N2 (vol%)\n300,1,80,20", "", "not in a unit")]
    [InlineData("T/K,P/bar,CH4 (mol%),N2 (mol%)\n300,1,80,20", "--mass", "by moles")]
    [InlineData("T/K,P/barg\n300,1", "--hint ambientPressurePa=90000", "does not apply")]
    [InlineData("T/K,P/bar\n300,1\n-5,1", "", "row 3: temperatureK")]
    public async Task What_could_be_misread_is_refused(string table, string options, string cause) =>
        Assert.Contains(cause, (await FlashAsync(table, $"methane=9 nitrogen=1 {options}")).Refusal);

    [Theory]
    [InlineData("T/K\n300\n310.5\n320", "-P 1bar")]
    [InlineData("Run 7\n\nT\n300 K\n310.5 K\n320 K", "-P 1bar")]
    [InlineData("Tag;T/K\na;300\nb;310,5\nc;320", "-P 1bar")]
    [InlineData("T/K,P/bar\n-,-\n300,1\n310.5,1\n320,1", "")]
    [InlineData("T/K,Run\n300,\n310.5,2\n320,3", "-P 1bar")]
    public async Task Every_row_is_flashed_however_few_its_numbers(string table, string options) =>
        Near.Equal([300, 310.5, 320], (await FlashAsync(table, $"methane --units si {options}")).Numbers("Temperature (K)"), 1e-12);

    [Fact]
    public async Task A_row_that_is_taken_for_a_comment_is_named() =>
        Assert.Contains("row 3 for a comment", (await FlashAsync("Tag,T/K,P/bar\na,300,1\n# b,310,1\nc,320,1", "methane")).Error);

    [Fact]
    public async Task Hints_give_units_and_set_columns_aside()
    {
        var table = await FlashAsync("t (s),P,Q (%)\n60,1,0.5", "water --hint pressureUnit=atm --hint columns=-");
        Assert.Equal(["60"], table.Columns["t (s)"]);
        Near.Equal([1.01325, 0.005], [.. table.Numbers("Pressure (bar)"), .. table.Numbers("Vapour fraction")], 1e-9);
    }

    /// <summary>Young and Laplace: the difference is 2σ/r, whatever the atmosphere's pressure.</summary>
    [Fact]
    public async Task A_capillary_pressure_is_shown_and_is_no_gauge_pressure()
    {
        var table = await FlashAsync("T/K,P/bar\n350,20", "methane=1 n-decane=1 --pore 10nm --units si,kPag");
        Near.Equal(
            2 * table.Numbers("Tension, vapour and liquid (N/m)")[0] / 10e-9 / 1000,
            table.Numbers("Capillary pressure, vapour and liquid (kPa)")[0],
            1e-6);
    }

    public void Dispose() => _shell.Dispose();

    private Task<Outcome> FlashAsync(string table, string fluid)
    {
        _shell.Write("in.csv", table);
        return _shell.RunAsync($"flash {fluid} --conditions ~/in.csv --out -");
    }
}

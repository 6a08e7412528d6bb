namespace Thermo.Cli.Tests;

public sealed class TypingTests : IDisposable
{
    private readonly Shell _shell = new();

    /// <summary>The factors are those of NIST SP 811.</summary>
    [Theory]
    [InlineData("-T -80C -P 30bar", 193.15, 3e6)]
    [InlineData("-T -40°F -P 100psia", 233.15, 689_475.729)]
    [InlineData("-T 540R -P 100psig", 300, 790_800.729)]
    [InlineData("-T \"300 K\" -P 0barg", 300, 101_325)]
    [InlineData("--temperature=−1.5e1degC --pressure 760torr", 258.15, 101_325)]
    [InlineData("-T 300K -P 760mmHg", 300, 760 * 133.3224)]
    [InlineData("-T 300k -P 2.5MPa", 300, 2.5e6)]
    public async Task Quantities_carry_their_units(string conditions, double temperatureK, double pressurePa)
    {
        var flash = (await _shell.RunAsync($"flash methane {conditions} --json")).Json;
        Near.Equal([temperatureK, pressurePa], [(double)flash["temperatureK"]!, (double)flash["pressurePa"]!], 1e-7);
    }

    [Theory]
    [InlineData("flash methane -T 300 -P 1bar", "'300' needs a unit")]
    [InlineData("flash methane -T 300K -P 30psi", "psia or psig")]
    [InlineData("flash methane -T 300K -P 1,5bar", "decimals with a point")]
    [InlineData("flash methane -T 300K -P 1mPa", "not a unit of pressure")]
    [InlineData("flash methane -T 300bar -P 1bar", "not a unit of temperature")]
    [InlineData("flash methane -T -300C -P 1bar", "temperature")]
    [InlineData("flash methan -T 300K -P 1bar", "methane")]
    [InlineData("flash methane=1 ethane -T 300K -P 1bar", "ethane")]
    [InlineData("flash methane -T 300K -P 1bar --modle srk", "--modle")]
    [InlineData("flash methane -T 300K -P 1bar --model nrlt", "nrtl")]
    [InlineData("flash methane -T 300K -P 1bar --units imperial", "field")]
    [InlineData("flash methane -T 300K -P 1bar --out ~/nowhere/a.csv", "cannot be written")]
    [InlineData("flash methane --conditions ~/examples/conditions.csv --out ~/examples/conditions.csv", "would be lost")]
    [InlineData("fit binary ~/missing.csv", "no file")]
    [InlineData("check ~/examples/measurements.csv", "--hint pressureUnit")]
    [InlineData("run ~/examples/conditions.csv", "not JSON")]
    [InlineData("jobs list", "--server")]
    [InlineData("flash methane=2 ethane=-1 -T 300K -P 1bar", "negative")]
    [InlineData("flash methane -T 300K -P 1bar --hint pressureUnit=bar", "only with --conditions")]
    [InlineData("flash methane -T 300K -P 1bar --json --out -", "not both")]
    [InlineData("diagram binary ethanol water -P 1atm --mass", "--mass")]
    [InlineData("fit compare ~/examples/ethanol-water.csv --model srk", "--model")]
    [InlineData("compounds add cut --tc 600K --databank ~/own.json", "--pc, --omega, --molar-mass")]
    [InlineData("flush", "flush")]
    public async Task A_mistake_is_one_line_that_names_its_cause(string line, string cause)
    {
        var outcome = await _shell.RunAsync(line);
        Assert.NotEqual(0, outcome.Status);
        Assert.Empty(outcome.Output);
        Assert.Contains(cause, Assert.Single(outcome.Error.Trim().Split('\n')));
    }

    /// <summary>Lemmon and others 2000 have 28.9586 g/mol for the three gases.</summary>
    [Fact]
    public async Task Air_is_its_three_gases_and_nearly_ideal_in_any_units()
    {
        var state = await _shell.RunAsync("state air -T 60F -P 1atm --units field,molar-mass=kg/mol --out -");
        double Value(string property) => state.Numbers("Value")[state.Columns["Property"].ToList().IndexOf(property)];
        Near.Equal(0.0289586, Value("Molar mass (kg/mol)"), 3e-4);
        Near.Equal(379.48, Value("Molar volume (ft³/lbmol)"), 1e-3);
        Near.Equal(14.69595, Value("Pressure (psia)"), 1e-6);
    }

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("tr_TR.UTF-8")]
    public async Task The_locale_changes_nothing(string locale)
    {
        string[] lines =
        [
            "thermo flash NITROGEN=0.15 ISOBUTANE=0.85 -T 20.5C -P 100.5PSIA --units FIELD",
            "thermo fit binary examples/ethanol-water.csv --components ethanol,water --model WILSON --out -",
        ];
        foreach (var line in lines)
        {
            Assert.Equal(
                (await _shell.TypeAsync(line, ("LC_ALL", "C"))).Succeeded.Output,
                (await _shell.TypeAsync($"LC_ALL={locale} {line}")).Output);
        }
    }

    public void Dispose() => _shell.Dispose();
}

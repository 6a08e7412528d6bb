using System.Text.Json.Nodes;
using Thermo.Frontend.Charts;
using Thermo.Frontend.Reports;
using Thermo.V1;

namespace Thermo.Cli.Tests;

/// <summary>A result shows all that it has and nothing else, and costs no other file.</summary>
public sealed class ResultTests : IDisposable
{
    private const string Fit = "fit binary ~/examples/data/benzene-heptane.csv";

    private readonly Shell _shell = new();

    [Theory]
    [InlineData("flash ~/a.json --out ~/a.json", "is an input")]
    [InlineData("run ~/a.json --out ~/link.json", "is an input")]
    [InlineData($"{Fit} --fluid ~/a.json --save ~/a.json", "is an input")]
    [InlineData("models --databank ~/a.json --out ~/a.json", "your databank")]
    [InlineData($"{Fit} --out ~/a.json --save ~/a.json", "another result")]
    [InlineData("fit binary ~/ --out ~/fits.csv", "among the data")]
    public async Task No_input_is_overwritten(string line, string cause)
    {
        _shell.Write("a.json", "mine");
        File.CreateSymbolicLink(_shell.At("link.json"), "a.json");
        Assert.Contains(cause, (await _shell.RunAsync(line)).Refusal);
        Assert.Equal("mine", File.ReadAllText(_shell.At("a.json")));
    }

    [Fact]
    public async Task Compounds_that_are_added_at_once_through_a_link_are_all_kept()
    {
        _shell.Write("team.json", "{}");
        File.CreateSymbolicLink(_shell.At("own.json"), "team.json");
        await Task.WhenAll(Enumerable.Range(0, 4).Select(k => Task.Run(() => _shell.RunAsync(
            $"compounds add cut{k} --tc 600K --pc 20bar --omega 0.5 --molar-mass 130g/mol --databank ~/own.json"))));
        Assert.Equal(4, JsonNode.Parse(File.ReadAllText(_shell.At("team.json")))!["compounds"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_read_mask_puts_no_zeros_into_a_table() =>
        Near.Equal([250, 260], (await _shell.RunAsync("run ~/examples/batch-masked.json --units si -o -")).Numbers("Temperature (K)"), 0);

    [Fact]
    public async Task Every_job_of_a_batch_reaches_the_files()
    {
        Assert.Equal(["1", "2"], (await _shell.RunAsync("run ~/examples/job-batch.json --out - --save ~/fit.json")).Columns["Job"]);
        Assert.Contains("SRK", File.ReadAllText(_shell.At("fit-1.json")));
        Assert.Contains("PR", File.ReadAllText(_shell.At("fit-2.json")));
    }

    [Fact]
    public async Task A_compound_as_a_file_has_its_constants() =>
        Assert.Contains("Critical temperature (°C)", (await _shell.RunAsync("compounds water --out -")).Columns["Property"]);

    [Fact]
    public async Task Data_that_have_no_test_of_consistency_still_show_how_they_are_read()
    {
        var points = await _shell.RunAsync("check ~/examples/water-vapour-pressure.csv --components water --out -");
        Near.Equal(0.012281, points.Numbers("Pressure (bar)")[0], 1e-9);
        _shell.Write("liquids.csv", "T/K,x1 (phase 1),x1 (phase 2)\n293.15,0.02,0.49\n313.15,0.017,0.47");
        Assert.Contains("not tested", (await _shell.RunAsync("check ~/liquids.csv --components 1-butanol,water")).Succeeded.Error);
    }

    [Fact]
    public void The_residuals_of_both_liquids_are_drawn()
    {
        var point = new FittedPoint
        {
            Measured = new() { TemperatureK = 300, X1 = 0.02, SecondLiquidX1 = 0.5 },
            Residuals = new() { X1 = 0.001, SecondLiquidX1 = -0.06 },
        };
        var fit = new FitOutcome(new() { Components = { new Component(), new Component() } }, [], new(), [point], [], []);
        var chart = new FitCharts(new("si"), fit).All([]).Single(each => each.Name == "residuals x1");
        Assert.Equal([new(0.02, 0.001), new(0.5, -0.06)], chart.Series.Single(series => series.Name == "Residuals").Points);
    }

    public void Dispose() => _shell.Dispose();
}

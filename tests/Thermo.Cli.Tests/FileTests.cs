using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace Thermo.Cli.Tests;

public sealed class FileTests : IDisposable
{
    private const string Fit = "fit binary ~/examples/ethanol-water.csv --components ethanol,water --model nrtl";

    private readonly Shell _shell = new();

    [Fact]
    public async Task Conditions_are_read_as_a_spreadsheet_saves_them_and_names_stay_text()
    {
        File.WriteAllText(
            _shell.At("in.csv"), "Streams\r\n\r\nTag;P/MPa;T (°C);ethane\r\n=1+1;0,1;26,85;0\r\n@b;2,5;-23,15;9,5\r\n", Encoding.Unicode);
        const string flash = "flash methane=0.5 ethane=0.5 --conditions ~/in.csv --units si --out";
        var table = await _shell.RunAsync($"{flash} -");
        Assert.Equal(["'=1+1", "'@b"], table.Columns["Tag"]);
        Near.Equal([300, 250], table.Numbers("Temperature (K)"), 1e-12);
        Near.Equal([1, 0], table.Numbers("Vapour fraction"), 0);

        Assert.Equal(0, (await _shell.RunAsync($"{flash} ~/out.xlsx")).Status);
        using var book = new XLWorkbook(_shell.At("out.xlsx"));
        var cell = book.Worksheet(1).Cell("A2");
        Assert.Equal((false, "=1+1"), (cell.HasFormula, cell.GetText()));
    }

    /// <summary>Ethanol and water have their azeotrope at 351.3 K and x = 0.89.</summary>
    [Fact]
    public async Task A_fitted_fluid_serves_any_command_from_its_file_or_the_databank()
    {
        Assert.Equal(0, (await _shell.RunAsync($"{Fit} --save ~/fitted.json")).Status);
        var line = await _shell.RunAsync("saturation ethanol=0.89 water=0.11 --fluid ~/fitted.json -P 1atm --kind bubble --json");
        Near.Equal(351.3, (double)line.Json["points"]![0]!["temperatureK"]!, 0, 0.2);

        _ = (await _shell.TypeAsync("thermo compounds add-pair fitted.json")).Succeeded;
        var own = await _shell.TypeAsync("thermo saturation ethanol=0.89 water=0.11 --model nrtl -P 1atm --kind bubble --json");
        Assert.True(JsonNode.DeepEquals(line.Json["points"], own.Json["points"]));
    }

    /// <summary>By the definition of ω, the vapour pressure at 0.7 Tc is Pc/10^(1 + ω).</summary>
    [Fact]
    public async Task A_compound_is_added_changed_loaded_by_the_service_and_removed()
    {
        _ = (await _shell.TypeAsync("thermo compounds add 'cut 1' --tc 500K --pc 30bar --omega 0.2 --molar-mass 90g/mol")).Succeeded;
        _ = (await _shell.TypeAsync("thermo compounds change 'cut 1' --omega 0.3")).Succeeded;
        Assert.Equal(1, (await _shell.TypeAsync("thermo compounds change 'cut 1' --pc -1bar")).Status);
        using var service = await RunningService.StartAsync(("Thermo__DatabankFiles", _shell.At("data/databank.json")));
        var line = await _shell.RunAsync($"saturation \"cut 1\" -T 350K --json --server {service.Http.BaseAddress}");
        Near.Equal(30e5 / Math.Pow(10, 1.3), (double)line.Json["points"]![0]!["pressurePa"]!, 0.01);

        _ = (await _shell.TypeAsync("thermo compounds remove 'cut 1'")).Succeeded;
        Assert.Equal(1, (await _shell.TypeAsync("thermo saturation 'cut 1' -T 350K")).Status);
    }

    [Fact]
    public async Task A_bad_file_in_a_folder_costs_only_itself()
    {
        Directory.CreateDirectory(_shell.At("runs"));
        File.Copy(_shell.At("examples/data/benzene-heptane.csv"), _shell.At("runs/a.csv"));
        File.WriteAllText(_shell.At("runs/b.csv"), "nothing to see");
        var outcome = await _shell.RunAsync("fit binary ~/runs --model wilson --out - --save ~/fit.json");
        Assert.Equal(1, outcome.Status);
        Assert.Equal([false, true], (outcome with { Status = 0 }).Columns["Problem"].Select(problem => problem.Contains("b.csv")));
        Assert.Single(Directory.GetFiles(_shell.At(""), "fit*.json"));
    }

    [PlotTheory]
    [InlineData("png", "PNG")]
    [InlineData("pdf", "%PDF")]
    [InlineData("svg", "<svg")]
    public async Task A_plot_has_the_format_of_its_name(string extension, string mark)
    {
        _ = (await _shell.RunAsync($"{Fit} --plot ~/fit.{extension}")).Succeeded;
        Assert.Contains(mark, File.ReadAllText(_shell.At($"fit.{extension}"))[..100]);
    }

    [PlotFact]
    public async Task A_plot_has_units_a_legend_and_its_critical_point()
    {
        _ = (await _shell.RunAsync("diagram envelope methane=1 propane=1 --units field --plot ~/a.svg")).Succeeded;
        var text = System.Xml.Linq.XDocument.Load(_shell.At("a.svg")).Root!.Value;
        Assert.All(["Temperature (°F)", "Pressure (psia)", "Bubble", "Dew", "Critical point"], words => Assert.Contains(words, text));
    }

    [Fact]
    public async Task A_case_of_format_1_opens_whole_and_a_later_format_is_refused()
    {
        var content = File.ReadAllBytes(TestFiles.At("tests/data/stored/case-1.json"));
        var saved = Frontend.CaseFile.Read(Frontend.CaseFile.Parse(content, ""), "");
        AssertWithin(JsonNode.Parse(content)!, JsonNode.Parse(Frontend.CaseFile.Write(saved))!);
        Assert.Equal(
            ["Binary fit", "Envelope", "Flash"], saved.Results.Select(result => Frontend.SavedReports.Of(result, new("si")).Title));

        File.WriteAllBytes(_shell.At("case.json"), content);
        Assert.Equal("ethanol", (string?)(await _shell.RunAsync("run ~/case.json --json")).Json["componentNames"]![0]);
        Assert.Equal(0.25, (double)(await _shell.RunAsync("state ~/case.json -T 25C -P 1bar --json")).Json["composition"]![0]!);

        File.WriteAllText(_shell.At("later.json"), """{"formatVersion": 2, "novelty": 1}""");
        Assert.Contains("format 2", (await _shell.RunAsync("run ~/later.json")).Error);
    }

    public void Dispose() => _shell.Dispose();

    private static void AssertWithin(JsonNode part, JsonNode whole)
    {
        switch (part)
        {
            case JsonObject fields:
                Assert.All(fields, field => AssertWithin(field.Value!, whole[field.Key]!));
                break;
            case JsonArray items:
                Assert.All(items, (item, k) => AssertWithin(item!, whole[k]!));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(part, whole), part.GetPath());
                break;
        }
    }
}

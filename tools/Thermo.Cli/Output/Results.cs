using System.Text;
using Google.Protobuf;
using Thermo.Cli.Input;
using Thermo.Frontend.Calls;
using Thermo.Frontend.Charts;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Output;

/// <summary>Sends a result wherever the options say.</summary>
internal static class Results
{
    public static Option SaveOption() =>
        Session.Option("--save", "file.json", "Keep the fitted or characterised fluid, for any other command");

    public static async Task ShowAsync(Session session, IMessage response, IMessage? request)
    {
        if (session.Has("--json") && !session.Has("--out") && !session.Has("--plot") && !session.Has("--save"))
        {
            session.Terminal.Output.WriteLine(Json.OfResponse(response));
            return;
        }

        var report = Reporter.Of(response, session.Units, request);
        Show(session, response, report);
        await WriteFilesAsync(session, response, request, report);
    }

    public static void Show(Session session, IMessage response, Report report)
    {
        var (path, output) = (session.Text("--out"), session.Terminal.Output);
        if (session.Has("--json"))
        {
            output.WriteLine(Json.OfResponse(response));
        }
        else if (path == "-")
        {
            output.Write(Encoding.UTF8.GetString(Spreadsheets.Csv(report.Main, withMark: false)));
        }
        else
        {
            Screen.Write(session.Terminal, report, isSaved: path is not null);
        }

        foreach (var warning in report.Warnings.Where(_ => !session.Has("--json")))
        {
            session.Note($"warning: {DataFiles.InOptions(warning.Message)}");
        }

        if (path is not (null or "-"))
        {
            Files.Write(path, Extension(path) switch
            {
                ".xlsx" => Spreadsheets.Xlsx(report with { Warnings = [.. session.Warnings, .. report.Warnings] }),
                ".json" => Encoding.UTF8.GetBytes(Json.OfResponse(response) + "\n"),
                _ => Spreadsheets.Csv(report.Main),
            });
        }
    }

    /// <summary>The fluid and the plot. Those of one file in a folder, or one job of several, have its name added to theirs.</summary>
    public static async Task WriteFilesAsync(Session session, IMessage response, IMessage? request, Report report, string? source = null)
    {
        string Named(string path) => source is null ? path : $"{Path.ChangeExtension(path, null)}-{source}{Path.GetExtension(path)}";
        var fit = response is JobResult result ? FitOutcome.Of(result) : null;
        if (session.Text("--save") is { } file)
        {
            Files.Write(Named(file), CaseFile.Write(response is CharacterizeResponse oil
                ? new() { Fluid = oil.Fluid, Composition = { oil.Composition } }
                : new() { Fluid = fit?.Fluid ?? throw new Fault("--save: this result has no fluid. Use --out.") }));
        }

        if (session.Text("--plot") is not { } image)
        {
            return;
        }

        var before = (request as SubmitJobRequest)?.BinaryFit?.Fluid;
        var charts = fit is null
            ? report.Charts
            : new FitCharts(session.Units, fit).All(await FitCurves.TraceAsync(session.Backend, fit, before, session.Cancellation));
        Files.Write(
            Named(image), Plots.Draw(Chosen(session, [.. charts.Where(chart => chart.Z is null)], all: fit is not null), Extension(image)));
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>The first words of a name stand for all that begin with them.</summary>
    private static bool IsCalled(Chart chart, string name) => $"{chart.Name} ".StartsWith($"{name} ", StringComparison.OrdinalIgnoreCase);

    private static List<Chart> Chosen(Session session, List<Chart> charts, bool all) => session.All("--chart") switch
    {
        _ when charts.Count == 0 => throw new Fault("--plot: this result has nothing to draw."),
        [] => all ? charts : charts[..1],
        var names =>
            [.. names.SelectMany(name => charts.FindAll(chart => IsCalled(chart, name)) is [_, ..] found
            ? found
            : throw new Fault($"--chart: '{name}' is not one of {string.Join(", ", charts.Select(chart => chart.Name))}."))],
    };
}

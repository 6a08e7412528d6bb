using Google.Protobuf;
using Thermo.Frontend.Charts;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Frontend;

/// <summary>The report of a saved result, with its overlays drawn into its charts.</summary>
internal static class SavedReports
{
    private const int PointsAcross = 40;

    public static IMessage? RequestOf(SavedResult saved) => saved.Request is { } request ? CaseFile.Unpack(request) : null;

    /// <summary>For a result from a file, which anyone may have edited.</summary>
    /// <returns>Its request.</returns>
    public static IMessage? Checked(SavedResult saved, UnitSystem units)
    {
        try
        {
            Of(saved, units);
            return RequestOf(saved);
        }
        catch (Exception broken) when (broken is not (Fault or OutOfMemoryException))
        {
            throw new Fault("A result in the case is damaged. Take it out of the file's results, and the rest will open.");
        }
    }

    public static Report Of(SavedResult saved, UnitSystem units)
    {
        var response = CaseFile.Unpack(saved.Response);
        var report = Reporter.Of(response, units, RequestOf(saved));
        var overlays = saved.Overlays.Select(each => (each.Label, Result: (JobResult)CaseFile.Unpack(each.Response))).ToList();
        if (response is JobResult result && FitOutcome.Of(result) is { } fit)
        {
            // The form may by now show another model, and a job that is opened again has no form.
            var names = string.Join(" + ", fit.Fluid.Components.Select(each => each.Name.Length > 0 ? each.Name : each.Id));
            var own = fit.Fluid.Components is [var only] ? only.Solid?.Model ?? only.Alpha?.Name : null;
            var model = $"{ModelNames.Of(fit.Fluid)}+{own}".TrimEnd('+');
            return report with
            {
                Tables = [new("What was fitted", ["Components", "Model"], [[names, model]]), .. report.Tables],
                Charts = new FitCharts(units, fit).All(overlays.ConvertAll(each => each.Result)),
            };
        }

        var isotherms = response is JobResult { GlobalDiagram: not null }
            ? overlays.Select(each => each.Result.BinaryDiagram).OfType<PhaseDiagram>().ToList()
            : [];
        var others = overlays.Where(each => !isotherms.Contains(each.Result.BinaryDiagram))
            .Select(each => (each.Label, Report: Reporter.Of(each.Result, units))).ToList();
        var charts = report.Charts.Select(
            chart => others.Index().Aggregate(
                chart, (own, other) => With(own, other.Item.Label, other.Item.Report, FirstFreeColor(chart) + other.Index)));
        var ofOthers = others.SelectMany(
            each => each.Report.Warnings, (each, warning) => new Warning(warning) { Message = $"{each.Label}: {warning.Message}" });
        return report with
        {
            Charts =
                [.. charts.Select(chart => chart.Name == "P-T-x" && isotherms.Count > 0 ? WithSurfaces(chart, isotherms, units) : chart)],
            Warnings =
            [
                .. report.Warnings,
                .. ofOthers.ExceptBy(report.Warnings.Select(warning => warning.Code), warning => warning.Code),
                .. saved.Overlays.Where(each => LacksPairs(each, saved)).Select(
                    each => new Warning { Message = $"{each.Label} is drawn without your binary parameters, which are not for it." }),
            ],
        };
    }

    private static bool LacksPairs(SavedResult overlay, SavedResult main) =>
        InputReport.FluidOf(RequestOf(main)) is { } own && InputReport.FluidOf(RequestOf(overlay)) is { } other
        && (own.Interactions.Count > other.Interactions.Count || own.ActivityModel?.Pairs.Count > (other.ActivityModel?.Pairs.Count ?? 0));

    /// <summary>Overlays are dashed, and so are the lines of vapour fraction, which have the colours from the third on.</summary>
    private static int FirstFreeColor(Chart chart) => 2 + chart.Series.Count(series => series.Stroke == Stroke.Dashed);

    /// <summary>All the lines of the other's chart of that name become one, in a colour of its own.</summary>
    private static Chart With(Chart chart, string label, Report other, int color) =>
        other.Charts.FirstOrDefault(each => each.Name == chart.Name) is { } same
        ? chart with
        {
            Series =
            [
                .. chart.Series,
                Series.Of(
                    label,
                    same.Series.Where(series => series.Stroke == Stroke.Line).Select(series => series.Points),
                    Stroke.Dashed,
                    color),
                new(
                    "",
                    [.. same.Series.Where(series => series.Name == "Critical point").SelectMany(series => series.Points)],
                    Stroke.Dots,
                    color),
            ],
            Sheets = [.. chart.Sheets, .. same.Sheets.Select(sheet => sheet with { Name = label })],
        }
        : chart;

    /// <summary>The bubble and dew surfaces, over those isotherms that have one curve of tie lines.</summary>
    private static Chart WithSurfaces(Chart chart, List<PhaseDiagram> isotherms, UnitSystem units)
    {
        var (t, p) = (units.Of("temperatureK"), units.Of("pressurePa"));
        Point At(DiagramPoint point, int phase) =>
            new(point.Phases[phase].Composition[0], t.Of(point.TemperatureK), p.Of(point.PressurePa));
        var curves = isotherms.Where(each => each.Curves.Count == 1)
            .Select(each => each.Curves[0].Points.OrderBy(point => point.Phases[1].Composition[0]).ToList()).ToList();
        Sheet Side(string name, int phase) => new(
            name, curves.ConvertAll(
                points => Enumerable.Range(0, PointsAcross).Select(k => At(points[k * (points.Count - 1) / (PointsAcross - 1)], phase))
                    .ToArray()));
        var lines = from curve in isotherms.SelectMany(each => each.Curves)
                    from phase in Enumerable.Range(0, 2)
                    select curve.Points.Select(point => At(point, phase));
        return chart with
        {
            Series = [.. chart.Series, Series.Of("Isotherms", lines, Stroke.Faint, 0)],
            Sheets = curves.Count > 1 ? [Side("Bubble", 1), Side("Dew", 0)] : [],
        };
    }
}

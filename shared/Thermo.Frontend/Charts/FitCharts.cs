using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Charts;

/// <summary>A fit's data against its model, its residuals and its convergence.</summary>
internal sealed class FitCharts(UnitSystem units, FitOutcome fit)
{
    private const int MostNamedSeries = 8;

    private readonly Measure _t = units.Of("temperatureK");
    private readonly Measure _p = units.Of("pressurePa");
    private readonly string[] _names = [.. fit.Fluid.Components.Select(each => each.Name.Length > 0 ? each.Name : each.Id)];

    private ChartAxis Across => _names.Length == 2 ? new($"Mole fraction of {_names[0]}") : new(_t);

    /// <param name="curves">As <see cref="FitCurves.TraceAsync"/> gives them. Without them the model is shown at the points alone.</param>
    public IReadOnlyList<Chart> All(IReadOnlyList<JobResult> curves)
    {
        Chart[] all = [_names.Length == 2 ? OfBinary(curves) : OfPure(), .. Residuals(), Convergence(), .. Landscape()];
        return [.. all.Where(chart => chart.Shown.Any())];
    }

    private static double Number(MeasuredPoint? point, string field) => Fields.Number(point, field) ?? double.NaN;

    private Chart OfPure()
    {
        var points = fit.Points.OrderBy(point => point.Measured.TemperatureK).ToList();
        Point At(MeasuredPoint? point) => new(_t.Of(Number(point, "temperatureK")), _p.Of(Number(point, "pressurePa")));
        Series[] series =
        [
            new("Model", [.. points.Select(point => At(point.Calculated))], Stroke.Line, 0),
            new("Data", [.. points.Select(point => At(point.Measured))], Stroke.Dots, 1),
        ];
        return new("data", _names[0], Across, new(_p, isLog: fit.Fluid.Components[0].Solid is null), series);
    }

    private Chart OfBinary(IReadOnlyList<JobResult> curves)
    {
        var (areIsobars, runs) = FitCurves.Split(fit.Points);
        var (y, field) = areIsobars ? (_t, "temperatureK") : (_p, "pressurePa");
        runs = runs.Count > MostNamedSeries ? [[.. fit.Points]] : runs;
        IEnumerable<Point> At(MeasuredPoint? point, params string[] fractions) =>
            fractions.Select(name => new Point(Number(point, name), y.Of(Number(point, field))));
        IEnumerable<IEnumerable<Point>> Lines(int k) =>
            from curve in curves.ElementAtOrDefault(k)?.BinaryDiagram.Curves ?? []
            from j in Enumerable.Range(0, 2)
            select curve.Points.Select(point => new Point(point.Phases[j].Composition[0], y.Of(Fields.Number(point, field)!.Value)));
        string Held(List<FittedPoint> run) =>
            areIsobars ? _p.Text(FitCurves.PressureOf(run[0].Measured)) : _t.Text(run[0].Measured.TemperatureK);
        var series = runs.SelectMany((run, k) => new Series[]
        {
            Series.Of(k == 0 ? "Model before" : "", Lines(runs.Count + k), Stroke.Faint, k),
            Lines(k).Any()
                ? Series.Of(runs.Count == 1 ? "Fitted model" : Held(run), Lines(k), Stroke.Line, k)
                : new(
                    runs.Count == 1 ? "Fitted model" : Held(run),
                    [.. run.SelectMany(point => At(point.Calculated, "x1", "y1", "secondLiquidX1"))],
                    Stroke.Marks,
                    k),
            new(
                k == 0 ? "Liquid, measured" : "",
                [.. run.SelectMany(point => At(point.Measured, "x1", "secondLiquidX1"))],
                Stroke.Dots,
                runs.Count == 1 ? 1 : k),
            new(
                k == 0 ? "Vapour, measured" : "",
                [.. run.SelectMany(point => At(point.Measured, "y1"))],
                Stroke.Rings,
                runs.Count == 1 ? 1 : k),
        });
        var isOneRun = FitCurves.Split(fit.Points).Series.Count == 1;
        return new("data", string.Join(" + ", _names) + (isOneRun ? $" at {Held(runs[0])}" : ""), Across, new(y), [.. series]);
    }

    private IEnumerable<Chart> Residuals()
    {
        double Place(MeasuredPoint point) => _names.Length == 1 ? _t.Of(point.TemperatureK) : point.HasX1 ? point.X1 : point.Y1;
        IEnumerable<Point> At(FittedPoint point, string field, Measure measure) =>
        [
            new(Place(point.Measured), measure.Of(Fields.Number(point.Residuals, field) ?? double.NaN)),
            .. field == "x1" && point.Residuals is { HasSecondLiquidX1: true } both
                ? [new(point.Measured.SecondLiquidX1, both.SecondLiquidX1)]
                : Array.Empty<Point>(),
        ];
        foreach (var (field, measure) in FitReports.Errors(units)
            .Where(each => fit.Points.Any(point => Fields.Number(point.Residuals, each.Field) is not null)))
        {
            var places = fit.Points.SelectMany(point => At(point, field, measure)).Select(point => point.X).ToList();
            Series Of(string name, bool areOutliers) => new(
                name,
                [.. fit.Points.Where(point => point.Outlier == areOutliers).SelectMany(point => At(point, field, measure))],
                Stroke.Dots,
                areOutliers ? 1 : 0);
            var zero = new Series("", [new(places.Min(), 0), new(places.Max(), 0)], Stroke.Faint, 0);
            yield return new(
                $"residuals {measure.Label.ToLowerInvariant()}",
                "Model less data",
                Across,
                new(measure),
                [zero, Of("Residuals", false), Of("Outliers", true)]);
        }
    }

    private Chart Convergence()
    {
        IEnumerable<Point> Of(string solver) => fit.History.Index().Where(each => each.Item.Solver == solver)
            .SelectMany(each => new[] { Point.Gap, new(each.Index + 1, each.Item.Residual) }.Skip(each.Item.Iteration == 0 ? 0 : 1));
        Series[] series =
        [
            new("Trial starts, on a sample", [.. Of("start")], Stroke.Faint, 0),
            new("Fit", [.. Of("fit")], Stroke.Line, 0),
            new("", [.. Of("fit")], Stroke.Dots, 0),
        ];
        return new("convergence", "Convergence", new("Iteration"), new("Sum of squares", IsLog: true), series);
    }

    private IEnumerable<Chart> Landscape()
    {
        if (fit.Surface is not { } surface)
        {
            return [];
        }

        var path = surface.FirstOnPath.Zip(surface.SecondOnPath, (x, y) => new Point(x, y)).ToList();
        var rows = surface.Second.Select(
            (y, row) => surface.First.Select((x, k) => new Point(x, y, Math.Log10(surface.SumsOfSquares[row * surface.First.Count + k])))
                .ToArray());
        Series[] series =
        [
            new("Path of the fit", path, Stroke.Line, 1),
            new("", path, Stroke.Dots, 1),
            new("Fitted", [path[^1]], Stroke.Marks, Series.Black),
        ];
        var sheet = new Sheet("log₁₀ of the sum of squares", [.. rows]);
        return [new("objective", sheet.Name, new(fit.Parameters[0].Name), new(fit.Parameters[1].Name), series) { Sheets = [sheet] }];
    }
}

using Thermo.Frontend.Charts;
using Thermo.Frontend.Units;
using static Thermo.Frontend.Reports.Reporter;

namespace Thermo.Frontend.Reports;

internal sealed class FitReports(UnitSystem units)
{
    private static readonly string[] OfPoint =
        ["temperatureK", "pressurePa", "x1", "y1", "secondLiquidX1", "liquidDensityMolPerM3", "vaporizationEnthalpyJPerMol"];

    /// <summary>How each error is shown, by the name of its field.</summary>
    public static IEnumerable<(string Field, Measure Measure)> Errors(UnitSystem units)
    {
        var perCent = new Unit("%", value => value / 100);
        return
        [
            ("temperatureK", units.Of("temperatureK") with { IsDifference = true }), ("relativePressure", new("Pressure", perCent)),
            ("x1", new("x1", null)), ("y1", new("y1", null)), ("relativeLiquidDensity", new("Liquid density", perCent)),
            ("relativeVaporizationEnthalpy", new("Heat of vaporisation", perCent)),
        ];
    }

    public Report Of(ReadMeasurementsResponse reading)
    {
        var columns = Table.Of(
            "How the file was read",
            reading.Readings.SelectMany(each => each.Columns, (each, column) => (each.Place, Column: column)),
            ("Place", each => each.Place),
            ("Heading", each => each.Column.Heading),
            ("Read as", each => each.Column.Field.Length > 0 ? Label(each.Column.Field) : "not read"),
            ("Unit", each => each.Column.Unit),
            ("Note", each => each.Column.Note));
        var leftOut = Table.Of("Left out", reading.LeftOut, ("Place", each => each.Place), ("Why", each => each.Reason));
        var points = Table.Of(
            "Points",
            reading.DataSets.SelectMany(set => set.Points, (set, point) => new PointRow(set.Name, point)),
            [
                ("Data set", each => each.Name),
                .. OfPoint.Select(name => units.Column<PointRow>(name, each => Fields.Number(each.Point, name), Label(name))),
            ]);
        return new(
            "Measurements",
            [columns.Trimmed(), .. leftOut.Rows.Count > 0 ? [leftOut] : Array.Empty<Table>(), points.Trimmed() with { IsData = true }],
            reading.Warnings);
    }

    public Report Of(CheckConsistencyResponse response)
    {
        var tests = from series in response.Series
                    from test in new[]
                    {
                        ("Area", series.Area),
                        ("Herington", series.Herington),
                        ("Point", series.Point),
                        ("End points", series.EndPoints),
                    }
                    select new TestRow(series, test.Item1, test.Item2);
        var table = Table.Of(
            "Consistency tests",
            tests,
            units.Column<TestRow>("temperatureK", row => If(row.Series.HasTemperatureK, row.Series.TemperatureK)),
            units.Column<TestRow>("pressurePa", row => If(row.Series.HasPressurePa, row.Series.PressurePa)),
            ("Test", row => row.Name),
            ("Verdict", row => Words.Of(row.Test.Verdict)),
            ("Figure", row => If(row.Test.HasFigure, row.Test.Figure)),
            ("Limit", row => If(row.Test.HasLimit, row.Test.Limit)),
            ("Explanation", row => row.Test.Explanation));
        return new("Consistency", [table.Trimmed()], response.Warnings);
    }

    public Report Of(string title, FitOutcome fit)
    {
        var parameters = Table.Of(
            "Parameters",
            fit.Parameters,
            ("Parameter", p => p.Name),
            ("Value", p => p.Value),
            ("Standard error", p => If(p.HasStandardError, p.StandardError)),
            ("95 % from", p => If(p.HasLower95, p.Lower95)),
            ("95 % to", p => If(p.HasUpper95, p.Upper95)),
            ("Before", p => p.InitialValue));
        ErrorStatistics? In(FitErrors errors, string field) => (ErrorStatistics?)Fields.Find(errors, field)!.Accessor.GetValue(errors);
        var errors = Table.Of(
            "Errors",
            Errors(units).Where(each => In(fit.Summary.After, each.Field) is not null),
            ("In", each => each.Measure.Heading),
            ("Mean before", each => In(fit.Summary.Before, each.Field) is { } before ? each.Measure.Of(before.Mean) : null),
            ("Mean", each => each.Measure.Of(In(fit.Summary.After, each.Field)!.Mean)),
            ("RMS", each => each.Measure.Of(In(fit.Summary.After, each.Field)!.Rms)),
            ("Largest", each => each.Measure.Of(In(fit.Summary.After, each.Field)!.Largest)));
        var points = Table.Of(
            "Points",
            fit.Points,
            [
                ("Data set", point => point.DataSet),
                .. OfPoint.Select(name => units.Column<FittedPoint>(name, point => Fields.Number(point.Measured, name), Label(name))),
                .. OfPoint.Select(
                    name => units.Column<FittedPoint>(name, point => Fields.Number(point.Calculated, name), $"{Label(name)}, model")),
                ("Note", point => point.Problem?.Message ?? (point.Outlier ? "outlier" : null)),
            ]);
        return new(title, [parameters, errors, points.Trimmed() with { IsData = true }], fit.Warnings)
        {
            Charts = new FitCharts(units, fit).All([]),
        };
    }

    public Report Of(ModelComparisonResult comparison)
    {
        var ranking = Table.Of(
            "Models, from the best",
            comparison.Models,
            ("Model", model => model.Name),
            ("AIC", model => If(model.HasAic, model.Aic)),
            ("Akaike weight", model => If(model.HasAkaikeWeight, model.AkaikeWeight)),
            ("Cross-validated RMS", model => If(model.HasCrossValidatedRms, model.CrossValidatedRms)),
            ("Warnings", model => model.Error?.Message ?? string.Join(' ', model.Fit.Warnings.Select(warning => warning.Code)))).Trimmed();
        var best = comparison.Models[0].Fit is { } fit ? Of("", FitOutcome.Of(fit)) : new("", [], []);
        return best with
        {
            Title = "Model comparison",
            Tables = [ranking, .. best.Tables],
            Warnings = [.. comparison.Warnings, .. best.Warnings],
        };
    }

    private string Label(string field) => field is "x1" or "y1" ? field : units.Of(field).Label;

    private sealed record PointRow(string Name, MeasuredPoint Point);

    private sealed record TestRow(SeriesConsistency Series, string Name, ConsistencyTest Test);
}

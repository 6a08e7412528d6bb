using Thermo.Frontend.Units;

namespace Thermo.Frontend.Charts;

/// <summary>Each property of a table as isotherms, and as a surface.</summary>
internal sealed class TableCharts(UnitSystem units, PropertyTableResult table)
{
    private const int MostIsotherms = 8;

    private int Width => table.Columns[0].Values.Count / table.TemperatureCount;

    public Measure MeasureOf(TableColumn column) =>
        units.Of(column.Property) is var measure && column.Component.Length > 0
            ? measure with { Label = $"{measure.Label}, {column.Component}" }
            : measure;

    /// <returns>NaN where there is none.</returns>
    public double Value(TableColumn column, int row) =>
        column.Values[row].HasNumberValue ? MeasureOf(column).Of(column.Values[row].NumberValue) : double.NaN;

    public IReadOnlyList<Chart> All()
    {
        TableColumn Named(string name, string reduced) =>
            table.Columns.FirstOrDefault(column => column.Property == reduced) ?? table.Columns.First(column => column.Property == name);
        var t = Named("temperatureK", "reducedTemperature");
        var (p, v) = (Named("pressurePa", "reducedPressure"), Named("molarVolumeM3PerMol", "reducedVolume"));

        // The variable that was given is the same at every temperature.
        var isByPressure = p.Values.Skip(Width).Index().All(each => each.Item.Equals(p.Values[each.Index]));
        var (given, found) = isByPressure ? (p, v) : (v, p);
        var shown = table.Columns.Skip(3).Except([t, p, v]).Append(found).ToList();
        return Width == 1
            ? shown.ConvertAll(y => OverTemperature(given, t, y))
            : [.. shown.Select(y => Isotherms(given, t, y)), .. table.TemperatureCount > 1 ? shown.Select(z => Surface(given, t, z)) : []];
    }

    private static string NameOf(TableColumn column) => $"{column.Property} {column.Component}".TrimEnd();

    private ChartAxis AxisOf(TableColumn column)
    {
        var values = column.Values.Where(value => value.HasNumberValue).Select(value => value.NumberValue).DefaultIfEmpty().ToList();
        var widestLinearRatio = column.Property.Contains("Volume", StringComparison.Ordinal) ? 20
            : column.Property.EndsWith("Pa", StringComparison.Ordinal) ? 300
            : double.PositiveInfinity;
        return new(MeasureOf(column), values.Min() > 0 && values.Max() > widestLinearRatio * values.Min());
    }

    private IEnumerable<Point> Row(TableColumn x, TableColumn y, TableColumn z, int from, int count) =>
        Enumerable.Range(from, count).Select(k => new Point(Value(x, k), Value(y, k), Value(z, k)));

    private Chart OverTemperature(TableColumn held, TableColumn t, TableColumn y)
    {
        var line = new Series(MeasureOf(y).Label, [.. Row(t, y, y, 0, y.Values.Count)], Stroke.Line, 0);
        return new(NameOf(y), $"At {MeasureOf(held).Text(held.Values[0].NumberValue)}", AxisOf(t), AxisOf(y), [line]);
    }

    private Chart Isotherms(TableColumn x, TableColumn t, TableColumn y)
    {
        var count = Math.Min(table.TemperatureCount, MostIsotherms);
        var starts = Enumerable.Range(0, count).Select(k => Width * (count == 1 ? 0 : k * (table.TemperatureCount - 1) / (count - 1)));
        string Label(int row) => (t.Property == "temperatureK" ? "" : "Tr = ") + MeasureOf(t).Text(t.Values[row].NumberValue);
        return new(
            NameOf(y),
            MeasureOf(y).Label,
            AxisOf(x),
            AxisOf(y),
            [.. starts.Select((row, k) => new Series(Label(row), [.. Row(x, y, y, row, Width)], Stroke.Line, k))])
        {
            Words = MeasureOf(y).Heading,
        };
    }

    private Chart Surface(TableColumn x, TableColumn t, TableColumn z)
    {
        var rows = Enumerable.Range(0, table.TemperatureCount).Select(k => Row(x, t, z, k * Width, Width).ToArray());
        return new($"{NameOf(z)} surface", MeasureOf(z).Label, AxisOf(x), AxisOf(t), [])
        {
            Words = MeasureOf(z).Heading,
            Z = AxisOf(z),
            Sheets = [new(MeasureOf(z).Label, [.. rows])],
        };
    }
}

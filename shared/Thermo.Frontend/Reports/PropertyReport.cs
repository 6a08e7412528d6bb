using Google.Protobuf.Reflection;
using Thermo.Frontend.Charts;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

/// <summary>Pure-compound properties, with a chart of each.</summary>
internal sealed class PropertyReport(UnitSystem units, PurePropertiesRequest request, PurePropertiesResponse response)
{
    /// <summary>Those that follow the temperatures.</summary>
    public static IEnumerable<FieldDescriptor> Properties => CompoundProperties.Descriptor.Fields.InDeclarationOrder().Skip(2);

    public Report Make()
    {
        var fields = Properties.Where(field => Rows(request.TemperaturesK).Any(row => row[field] is not null)).ToList();
        var atTemperatures = Table.Of(
            "Properties",
            Rows(request.TemperaturesK),
            [
                ("Compound", row => row.Compound.Name),
                units.Column<Row>("temperatureK", row => row.Given),
                .. fields.Select(field => units.Column<Row>(field.JsonName, row => row[field]?.Value)),
                ("Extrapolated", row =>
                    string.Join(", ", fields.Where(f => row[f]?.Extrapolated is true).Select(f => units.Of(f.JsonName).Label))),
            ]);
        var atPressures = Table.Of(
            "Boiling points",
            Rows(request.PressuresPa),
            ("Compound", row => row.Compound.Name),
            units.Column<Row>("pressurePa", row => row.Given),
            units.Column<Row>("temperatureK", row => Fields.Number(row.Compound.SaturationTemperatureK.Values[row.K], "value")));
        Table[] tables = [atTemperatures.Trimmed() with { IsData = request.TemperaturesK.Count > 30 }, atPressures];
        return new("Pure-compound properties", [.. tables.Where(table => table.Rows.Count > 0)], response.Warnings)
        {
            Charts = request.TemperaturesK.Count > 1 ? fields.ConvertAll(ChartOf) : [],
        };
    }

    private IEnumerable<Row> Rows(IList<double> given) =>
        response.Compounds.SelectMany(compound => given.Select((value, k) => new Row(compound, k, value)));

    private Chart ChartOf(FieldDescriptor field)
    {
        var (t, y) = (units.Of("temperatureK"), units.Of(field.JsonName));
        Point[] Line(IEnumerable<Row> rows, bool isOutside) =>
            [
                .. rows.Select(
                    row => row[field] is { } value && value.Extrapolated == isOutside
                        ? new Point(t.Of(row.Given), y.Of(value.Value))
                        : Point.Gap),
            ];
        var series = Rows(request.TemperaturesK).GroupBy(row => row.Compound.Name).SelectMany((rows, k) => new Series[]
        {
            new(rows.Key, Line(rows, isOutside: false), Stroke.Line, k),
            new($"{rows.Key}, extrapolated", Line(rows, isOutside: true), Stroke.Dashed, k),
        });
        return new(field.JsonName, y.Label, new(t), new(y, field.JsonName is "vaporPressurePa" or "liquidViscosityPaS"), [.. series])
        {
            Words = y.Heading,
        };
    }

    private sealed record Row(CompoundProperties Compound, int K, double Given)
    {
        public PropertyValue? this[FieldDescriptor field] =>
            ((PropertySeries?)field.Accessor.GetValue(Compound))?.Values[K] is { HasValue: true } value ? value : null;
    }
}

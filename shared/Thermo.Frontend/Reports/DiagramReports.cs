using Thermo.Frontend.Charts;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

internal sealed class DiagramReports(UnitSystem units)
{
    public static PhaseDiagram? DiagramOf(JobResult result) =>
        result.Envelope ?? result.PureDiagram ?? result.BinaryDiagram ?? result.GlobalDiagram ?? result.TernaryDiagram;

    /// <summary>Those that a plot marks, by what they are called.</summary>
    public static IEnumerable<(string Name, DiagramPoint Point)> SpecialPoints(JobResult result)
    {
        var diagram = DiagramOf(result)!;
        var junction = diagram.ComponentNames.Count == 1 ? "Triple point"
            : result.GlobalDiagram is not null ? "End point"
            : result.Envelope is not null ? "Junction"
            : "Three phases";
        DiagramPoint?[] tops = diagram.ComponentNames.Count == 1 ? [] : [diagram.Cricondenbar, diagram.Cricondentherm];
        return
        [
            .. diagram.CriticalPoints.Select(point => (result.TernaryDiagram is null ? "Critical point" : "Plait point", point)),
            .. tops.Index().Where(top => top.Item is not null)
                .Select(top => (top.Index == 0 ? "Cricondenbar" : "Cricondentherm", top.Item!)),
            .. diagram.Azeotropes.Select(point => ("Azeotrope", point)),
            .. diagram.Junctions.Select(point => (junction, point)),
        ];
    }

    public Report Of(JobResult result)
    {
        var diagram = DiagramOf(result) ?? throw new Fault("The result is of a kind that this release does not know.");
        var (all, names) = (diagram.Curves.Concat(diagram.InnerLines).ToList(), diagram.ComponentNames);
        var special = Table.Of(
            "Special points",
            SpecialPoints(result).Select(each => new Row(each.Name, 0, each.Point)),
            [
                ("Point", row => row.Name),
                .. Conditions(),
                ($"x, {names[0]}", row => (result.Envelope ?? result.PureDiagram) is not null ? null
                    : string.Join(", ", row.Point.Phases.Select(phase => Table.Text(phase.Composition[0])).Distinct())),
            ]);
        var curves = Table.Of(
            "Curves",
            diagram.Curves,
            ("Kind", curve => Words.Of(curve.Kind)),
            ("Points", curve => curve.Points.Count),
            ("Starts at", curve => Words.Of(curve.Start)),
            ("Ends at", curve => Words.Of(curve.End)),
            ("Problem", curve => curve.Problem));
        var points = Table.Of(
            "Points",
            all.SelectMany((curve, k) => curve.Points.Select(point => new Row(Words.Of(curve.Kind), k + 1, point))),
            [
                ("Curve", row => row.Curve),
                ("Kind", row => row.Name),
                .. Conditions("molarVolumeM3PerMol", "enthalpyJPerMol", "entropyJPerMolK", "gibbsEnergyJPerMol"),
                .. Enumerable.Range(0, all.Select(curve => curve.Points[0].Phases.Count).DefaultIfEmpty().Max())
                    .SelectMany(j => PhaseColumns(j, names)),
            ]);
        var type = diagram.Type == BinaryType.Unspecified ? "" : $", type {diagram.Type.ToString().ToUpperInvariant()}";
        Table[] tables = [special.Trimmed(), curves.Trimmed(), points.Trimmed() with { IsData = true }];
        return new(Words.OfName(result.ResultCase.ToString()) + type, tables[(special.Rows.Count > 0 ? 0 : 1)..], diagram.Warnings)
        {
            Charts = new DiagramCharts(units, result).All(),
        };
    }

    public Report Of(PropertyTableResult table)
    {
        var charts = new TableCharts(units, table);
        var rows = Table.Of(
            "Properties",
            Enumerable.Range(0, table.Columns[0].Values.Count),
            table.Columns.Select((string, Func<int, object?>) (column) =>
                (charts.MeasureOf(column).Heading, k => charts.Value(column, k) is var value and not double.NaN ? value : null)));
        return new("Property table", [rows], table.Warnings) { Charts = charts.All() };
    }

    private IEnumerable<(string, Func<Row, object?>)> Conditions(params string[] more) =>
        more.Prepend("pressurePa").Prepend("temperatureK").Select(name => units.Column<Row>(name, row => Fields.Number(row.Point, name)));

    private IEnumerable<(string, Func<Row, object?>)> PhaseColumns(int j, IList<string> components)
    {
        Phase? In(Row row) => row.Point.Phases.ElementAtOrDefault(j);
        var name = Invariant($"phase {j + 1}");
        return
        [
            (Words.OfName(name), row => In(row) is { } phase ? Words.Of(phase.Kind) : null),
            .. new[] { "molarVolumeM3PerMol", "enthalpyJPerMol", "entropyJPerMolK" }
                .Select(field => units.Column<Row>(field, row => Fields.Number(In(row), field), $"{units.Of(field).Label}, {name}")),
            .. components.Select((component, i) => units.Column<Row>("", row => In(row)?.Composition[i], $"{component} in {name}")),
        ];
    }

    private sealed record Row(string Name, int Curve, DiagramPoint Point);
}

using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Charts;

/// <summary>The charts that one diagram gives. The first is the usual one.</summary>
internal sealed class DiagramCharts(UnitSystem units, JobResult result)
{
    private const int TieLinesOnACurve = 12;

    private readonly PhaseDiagram _diagram = DiagramReports.DiagramOf(result)!;

    private Variable T => Of("T", "temperatureK");

    /// <summary>Liquids stay apart up to any pressure, and on a linear scale such a line would flatten the rest.</summary>
    private Variable P => Of("P", "pressurePa") with { IsLog = result.BinaryDiagram is null && SpansDecades() };

    private Variable X => new("x", new($"Mole fraction of {_diagram.ComponentNames[0]}", null), (_, phase) => phase?.Composition[0]);

    private string Title => _diagram.ComponentNames.Count <= 4
        ? string.Join(" + ", _diagram.ComponentNames)
        : Invariant($"{_diagram.ComponentNames.Count} components");

    private static Series Marks(string name, IEnumerable<Point> points) => new(name, [.. points], Stroke.Marks, name switch
    {
        "Critical point" or "Plait point" => Series.Black,
        "Cricondenbar" or "Azeotrope" => 4,
        "Cricondentherm" => 6,
        _ => 7,
    });

    public IReadOnlyList<Chart> All()
    {
        var v = Of("V", "molarVolumeM3PerMol") with { IsLog = true };
        var (h, s, g) = (Of("H", "enthalpyJPerMol"), Of("S", "entropyJPerMolK"), Of("G", "gibbsEnergyJPerMol"));
        Chart[] charts = result switch
        {
            { Envelope: not null } =>
                [Whole(T, P), Whole(T, h), Whole(T, s), Whole(T, g), Whole(h, P), Whole(T, P, h), Whole(T, P, s), Whole(T, P, g)],
            { PureDiagram: not null } =>
                [Whole(T, P), ByPhase(v, P), ByPhase(v, T), ByPhase(h, P), ByPhase(s, P), ByPhase(g, P), ByPhase(s, T), ByPhase(v, T, P)],
            { GlobalDiagram: not null } => [Whole(T, P), ByPhase(X, T), ByPhase(X, P), ByPhase(X, T, P) with { Name = "P-T-x" }],
            { BinaryDiagram: not null } => Binary(h),
            _ => [Ternary()],
        };
        return [charts[0], .. charts.Skip(1).Where(chart => chart.Shown.Any(series => series.IsLine))];
    }

    private static string NameOf(Curve curve) =>
        curve.HasVaporFraction ? $"Vapour fraction {Table.Text(curve.VaporFraction)}" : Words.OfName(curve.Kind.ToString());

    /// <summary>A kind keeps its colour from chart to chart.</summary>
    private static int ColorOf(CurveKind kind) => kind switch
    {
        CurveKind.Bubble or CurveKind.VaporPressure or CurveKind.VaporLiquid => 0,
        CurveKind.Dew or CurveKind.Critical => 1,
        CurveKind.Cloud or CurveKind.LiquidLiquid or CurveKind.ThreePhase or CurveKind.Melting => 2,
        CurveKind.ThreePhaseBubble or CurveKind.Azeotropic => 5,
        CurveKind.ThreePhaseDew or CurveKind.Sublimation => 3,
        _ => 6,
    };

    private bool SpansDecades()
    {
        var pressures = _diagram.Curves.SelectMany(curve => curve.Points).Select(point => point.PressurePa).DefaultIfEmpty(1).ToList();
        return result.PureDiagram is not null || pressures.Max() > 0.99 * _diagram.Range.MaxPressurePa;
    }

    private Variable Of(string symbol, string field) => new(symbol, units.Of(field), (point, phase) =>
        field is "temperatureK" or "pressurePa" || phase is null ? Fields.Number(point, field) : Fields.Number(phase, field));

    /// <summary>Each point once, as the feed.</summary>
    private Chart Whole(Variable x, Variable y, Variable? z = null) => Draw(x, y, z, _ => [null]);

    private Chart ByPhase(Variable x, Variable y, Variable? z = null) => Draw(x, y, z, point => point.Phases.Select((_, j) => (int?)j));

    private Chart Draw(Variable x, Variable y, Variable? z, Func<DiagramPoint, IEnumerable<int?>> places)
    {
        Point At(DiagramPoint point, int? j) => new(x.At(point, j), y.At(point, j), z?.At(point, j) ?? 0);
        IEnumerable<IEnumerable<Point>> Lines(Curve curve) =>
            curve.Points.Take(1).SelectMany(places).Select(j => curve.Points.Select(point => At(point, j)));
        string Label(Curve line) => line.Kind switch
        {
            CurveKind.Isotherm => T.Text(line.Points[0].TemperatureK),
            CurveKind.Isobar => P.Text(line.Points[0].PressurePa),
            _ => NameOf(line),
        };

        // A line that holds one of the axes is straight, and says nothing.
        bool IsHeld(Curve line) => z is null && (line.Kind, x.Symbol, y.Symbol)
            is (CurveKind.Isotherm, "T", _) or (CurveKind.Isotherm, _, "T") or (CurveKind.Isobar, _, "P");
        Series[] series =
        [
            .. _diagram.InnerLines.Where(line => line.Points.Count > 0 && !IsHeld(line)).GroupBy(Label)
                .Select((lines, k) => Series.Of(lines.Key, lines.SelectMany(Lines), Stroke.Dashed, k + 2)),
            .. _diagram.Curves.GroupBy(NameOf)
                .Select(curves => Series.Of(curves.Key, curves.SelectMany(Lines), Stroke.Line, ColorOf(curves.First().Kind))),
            .. DiagramReports.SpecialPoints(result).GroupBy(each => each.Name, each => each.Point)
                .Select(points => Marks(points.Key, points.SelectMany(places, At))),
        ];
        var name = z is null ? $"{y.Symbol}-{x.Symbol}" : $"{z.Symbol}-{y.Symbol}-{x.Symbol}";
        return new(name, Title, x.Axis, y.Axis, series) { Z = z?.Axis };
    }

    private Chart[] Binary(Variable enthalpy)
    {
        var isIsotherm = _diagram.Range.MinTemperatureK == _diagram.Range.MaxTemperatureK;
        var title = $"{Title} at {(isIsotherm ? T.Text(_diagram.Range.MinTemperatureK) : P.Text(_diagram.Range.MinPressurePa))}";
        var boiling = _diagram.Curves.Where(curve => curve.Kind == CurveKind.VaporLiquid).ToList();
        Series Side(string name, IEnumerable<Curve> curves, int color, Func<DiagramPoint, Point> at) =>
            Series.Of(name, curves.Select(curve => curve.Points.Select(at)), Stroke.Line, color);
        Chart Against(Variable y)
        {
            var both = ByPhase(X, y);
            var junctions = _diagram.Junctions.Select(point => new[] { 0, 1, 2, 0 }.Select(j => new Point(X.At(point, j), y.At(point, j))));
            return both with
            {
                Name = $"{y.Symbol}-x-y",
                Title = title,
                Series =
                [
                    Side("Liquid", boiling, 0, point => new(X.At(point, 1), y.At(point, 1))),
                    Side("Vapour", boiling, 1, point => new(X.At(point, 0), y.At(point, 0))),
                    Series.Of("", junctions, Stroke.Dashed, 7),
                    .. both.Series.Where(series => series.Name != Words.OfName(nameof(CurveKind.VaporLiquid))),
                ],
            };
        }

        var (first, azeotropes) =
            (_diagram.ComponentNames[0], _diagram.Azeotropes.Select(point => new Point(X.At(point, 0), X.At(point, 0))));
        Series Gamma(string name, int i) => Side(
            name, boiling, i, point => new(X.At(point, 1), point.Phases[1].ActivityCoefficients.Skip(i).FirstOrDefault(double.NaN)));
        var twoLiquids = from point in _diagram.Junctions
                         from vapor in point.Phases.Where(phase => phase.Kind == PhaseKind.Vapor)
                         select point.Phases.Except([vapor]).Select(liquid => new Point(liquid.Composition[0], vapor.Composition[0]));
        Series[] xy =
        [
            new("y = x", [new(0, 0), new(1, 1)], Stroke.Faint, 0),
            Side("Equilibrium", boiling, 0, point => new(X.At(point, 1), X.At(point, 0))),
            Series.Of("Two liquids", twoLiquids, Stroke.Dashed, 7),
            Marks("Azeotrope", azeotropes),
        ];
        return
        [
            Against(isIsotherm ? P : T),
            new("x-y", title, new($"Mole fraction of {first} in the liquid"), new($"Mole fraction of {first} in the vapour"), xy),
            Against(enthalpy),
            new(
                "gamma-x",
                title,
                new($"Mole fraction of {first} in the liquid"),
                new("Activity coefficient"),
                [.. _diagram.ComponentNames.Select(Gamma)]),
        ];
    }

    private Chart Ternary()
    {
        static Point At(Phase phase) => new(phase.Composition[0], phase.Composition[1]);
        var (names, range) = (_diagram.ComponentNames, _diagram.Range);
        var tieLines = _diagram.Curves.SelectMany(
            curve => curve.Points.Where((_, k) => k % Math.Max(curve.Points.Count / TieLinesOnACurve, 1) == 0));
        Series[] series =
        [
            Series.Of("Tie lines", tieLines.Select(point => point.Phases.Select(At)), Stroke.Faint, 0),
            .. _diagram.Curves.GroupBy(NameOf).Select(curves => Series.Of(
                curves.Key, curves.SelectMany(
                    curve => Enumerable.Range(0, 2)
                        .Select(j => curve.Points.Select(point => At(point.Phases[j])))), Stroke.Line, ColorOf(curves.First().Kind))),
            Series.Of("Three phases", _diagram.Junctions.Select(point => point.Phases.Append(point.Phases[0]).Select(At)), Stroke.Line, 1),
            Marks("Plait point", _diagram.CriticalPoints.Select(point => At(point.Phases[0]))),
        ];
        var title = $"Mole fractions at {T.Text(range.MinTemperatureK)} and {P.Text(range.MinPressurePa)}";
        return new("ternary", title, new(names[0]), new(names[1]), series) { ThirdCorner = names[2] };
    }

    /// <summary>What an axis shows, of a point or of one of its phases.</summary>
    private sealed record Variable(string Symbol, Measure Measure, Func<DiagramPoint, Phase?, double?> Read)
    {
        public bool IsLog { get; init; }

        public ChartAxis Axis => new(Measure, IsLog);

        public double At(DiagramPoint point, int? phase) => Measure.Of(Read(point, phase is { } j ? point.Phases[j] : null) ?? double.NaN);

        public string Text(double si) => Measure.Text(si);
    }
}

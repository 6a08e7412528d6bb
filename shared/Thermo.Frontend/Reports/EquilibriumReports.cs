using Thermo.Frontend.Units;
using static Thermo.Frontend.Reports.Reporter;

namespace Thermo.Frontend.Reports;

internal sealed class EquilibriumReports(UnitSystem units)
{
    private static readonly string[] OfInterface = ["tensionNPerM", "capillaryPressurePa"];

    /// <summary>Such as "vapour", "liquid" and "liquid 2". Those of a kind count from the lightest.</summary>
    public static Dictionary<string, Phase> Named(IEnumerable<Phase> phases) => phases
        .OrderBy(phase => (phase.Kind, phase.DensityKgPerM3))
        .GroupBy(phase => Words.Of(phase.Kind))
        .SelectMany(kind => kind.Select((phase, k) => (k == 0 ? kind.Key : Invariant($"{kind.Key} {k + 1}"), phase)))
        .ToDictionary();

    public Report Of(FlashResponse flash)
    {
        Warning[] notChecked = flash.Diagnostics?.HasNotChecked is true
            ? [new() { Code = "NOT_CHECKED", Message = flash.Diagnostics.NotChecked }]
            : [];
        var whole = new Table("The whole", ["Property", "Value"], Numbers([flash], [], units));
        return new(
            "Flash",
            [whole, .. Interfaces(flash.Interfaces, flash.Phases), Phases(flash.Phases, flash.ComponentNames)],
            [.. flash.Warnings, .. notChecked]);
    }

    public Report Of(StateResponse state) =>
        new("State", [new("State", ["Property", "Value"], Numbers([state], state.ComponentNames, units))], state.Warnings);

    public Report Of(SolubilityResponse solubility) => new(
        "Solubility",
        [
            new("Solubility", ["Of the solute", "Value"], Numbers([solubility], [], units)),
            Phases(solubility.Phases, solubility.ComponentNames),
        ], solubility.Warnings);

    public Report Of(BatchFlashResponse batch)
    {
        var rows = batch.Results.Select(each => new Row(each.Flash, each.Error?.Message, Named(each.Flash?.Phases ?? []))).ToList();
        var names = rows.SelectMany(row => row.Phases).DistinctBy(each => each.Key).OrderBy(each => each.Value.Kind)
            .Select(each => each.Key);
        string[] ofWhole = ["temperatureK", "pressurePa", "vaporFraction", "molarVolumeM3PerMol", "enthalpyJPerMol", "entropyJPerMolK"];
        var flashes = Table.Of(
            "Flashes",
            rows,
            [
                .. ofWhole.Select(name => units.Column<Row>(name, row => Fields.Number(row.Flash, name))),
                .. names.SelectMany(name => PhaseColumns(name, batch.ComponentNames)),
                .. rows.SelectMany(row => row.Interfaces.Keys).Distinct().SelectMany(InterfaceColumns),
                ("Warnings", row => string.Join(' ', row.Flash?.Warnings.Select(warning => warning.Code) ?? [])),
                ("Error", row => row.Error),
            ]);
        var ofPoints = batch.Results.SelectMany(each => each.Flash?.Warnings ?? []).DistinctBy(warning => warning.Code);
        return new("Flashes", [flashes.Trimmed()], [.. batch.Warnings, .. ofPoints]);
    }

    public Report Of(SaturationResponse saturation)
    {
        var (range, t, p) = (saturation.Range, units.Of("temperatureK"), units.Of("pressurePa"));
        var (measure, from, to) = range.HasMinPressurePa
            ? (p, range.MinPressurePa, range.MaxPressurePa)
            : (t, range.MinTemperatureK, range.MaxTemperatureK);
        var title = $"Phase boundaries from {Table.Text(measure.Of(from))} to {Table.Text(measure.Of(to))} {measure.Unit!.Symbol}";
        return new(
            "Saturation points",
            [Boundaries(title, saturation.Points, saturation.ComponentNames)],
            [.. saturation.Warnings, .. saturation.Points.SelectMany(point => point.Warnings).DistinctBy(warning => warning.Code)]);
    }

    public Report Of(BatchSaturationResponse table)
    {
        var points = table.Results.SelectMany(row => row.Saturation?.Points ?? []).ToList();
        var failures = table.Results.Index().Where(row => row.Item.Error is not null)
            .Select(row => new Warning { Code = "ROW_FAILED", Message = Invariant($"Row {row.Index + 1}: {row.Item.Error.Message}") });
        var ofRows = table.Results.SelectMany(row => row.Saturation?.Warnings ?? []).Concat(points.SelectMany(point => point.Warnings));
        return new(
            "Saturation points",
            [Boundaries("Phase boundaries", points, table.ComponentNames)],
            [.. table.Warnings, .. ofRows.DistinctBy(warning => warning.Code), .. failures]);
    }

    public Report Of(StabilityResponse stability) => new(
        "Stability",
        [
            Table.Of(
                stability.Stable ? "The feed is stable" : "The feed is not stable",
                stability.StationaryPoints,
                [
                    ("Tangent-plane distance", point => point.TangentPlaneDistance),
                    units.Column<StationaryPoint>("molarVolumeM3PerMol", point => point.MolarVolumeM3PerMol),
                    .. stability.ComponentNames.Select((name, i) => units.Column<StationaryPoint>("", point => point.Composition[i], name)),
                ]),
        ],
        stability.Warnings);

    public Report Of(CriticalPointsResponse critical) => new(
        "Critical points",
        [
            Table.Of(
                "Critical points",
                critical.Points,
                [
                    .. Fields.Columns<CriticalPoint>(units, "temperatureK", "pressurePa", "molarVolumeM3PerMol"),
                    ("Stable", point => point.Stable ? "yes" : "no"),
                ]),
        ],
        critical.Warnings);

    private IEnumerable<(string, Func<Row, object?>)> PhaseColumns(string name, IList<string> components)
    {
        Phase? In(Row row) => row.Phases.GetValueOrDefault(name);
        return
        [
            ($"Fraction, {name}", row => row.Flash is null ? null : In(row)?.Fraction ?? 0),
            units.Column<Row>("densityKgPerM3", row => Fields.Number(In(row), "densityKgPerM3"), $"Density, {name}"),
            .. components.Select((component, i) => units.Column<Row>(
                "", row => In(row) is { Composition.Count: > 0 } phase ? phase.Composition[i] : null, $"{component} in {name}")),
        ];
    }

    private IEnumerable<(string, Func<Row, object?>)> InterfaceColumns(string between) => OfInterface.Select(field => units.Column<Row>(
        field, row => Fields.Number(row.Interfaces.GetValueOrDefault(between), field), $"{units.Of(field).Label}, {between}"));

    private static string Between(PhaseInterface face, IList<Phase> phases)
    {
        string Name(int index) => Named(phases).First(each => ReferenceEquals(each.Value, phases[index])).Key;
        return $"{Name(face.FirstPhase)} and {Name(face.SecondPhase)}";
    }

    private Table Phases(IEnumerable<Phase> phases, IList<string> components)
    {
        var named = Named(phases);
        return new("Phases", ["Property", .. named.Keys.Select(Words.OfName)], Numbers([.. named.Values], components, units));
    }

    private IEnumerable<Table> Interfaces(IList<PhaseInterface> interfaces, IList<Phase> phases) => interfaces.Count == 0 ? [] :
    [
        Table.Of(
            "Interfaces",
            interfaces,
            [("Between", each => Between(each, phases)), .. Fields.Columns<PhaseInterface>(units, OfInterface)]).Trimmed(),
    ];

    private Table Boundaries(string title, IEnumerable<SaturationPoint> points, IList<string> components) => Table.Of(
        title,
        points,
        [
            ("Kind", point => (point.Retrograde ? "retrograde " : "") + Words.Of(point.Kind)),
            .. Fields.Columns<SaturationPoint>(units, "temperatureK", "pressurePa"),
            units.Column<SaturationPoint>(
                "capillaryPressurePa", point => Fields.Number(point.Interfaces.FirstOrDefault(), "capillaryPressurePa")),
            units.Column<SaturationPoint>("tensionNPerM", point => point.Interfaces is [var only] ? only.TensionNPerM : null),
            .. components.Select(
                (name, i) => units.Column<SaturationPoint>(
                    "", point => point.Phases.First(phase => phase.Fraction == 0).Composition[i], $"{name} in the new phase")),
        ]).Trimmed();

    private sealed record Row(FlashResponse? Flash, string? Error, Dictionary<string, Phase> Phases)
    {
        public Dictionary<string, PhaseInterface> Interfaces { get; } =
            Flash?.Interfaces.ToDictionary(face => Between(face, Flash.Phases)) ?? [];
    }
}

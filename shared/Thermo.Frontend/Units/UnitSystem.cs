using System.Collections.Immutable;
using Thermo.Frontend.Reports;

namespace Thermo.Frontend.Units;

/// <summary>The unit that each kind of quantity is shown in.</summary>
/// <param name="Name">One of <see cref="Names"/>.</param>
internal sealed record UnitSystem(string Name)
{
    public static IReadOnlyList<string> Names { get; } = ["si", "metric", "field"];

    private ImmutableDictionary<Dimension, Unit>? Own { get; init; }

    public Unit this[Dimension dimension] =>
        Own?.GetValueOrDefault(dimension) ?? Name switch { "si" => dimension.Units[0], "field" => dimension.Field, _ => dimension.Metric };

    /// <summary>A system's name and any units that are to differ from it, such as <c>metric,K,pressure=psia</c>.</summary>
    public static UnitSystem Parse(string text)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .ToLookup(part => Names.Contains(part.ToLowerInvariant()));
        var system = new UnitSystem(parts[true].LastOrDefault("metric").ToLowerInvariant());
        foreach (var part in parts[false].Select(part => part.Split('=', 2)))
        {
            var dimension = Dimension.All.Reverse()
                .FirstOrDefault(each => part is [var name, _] ? each.Name == name : each.Find(part[0]) is not null)
                ?? throw new Fault($"'{part[0]}' is not si, metric, field or a known unit. Name one as in pressure=psia, for any of "
                    + $"{string.Join(", ", Dimension.All.Select(each => each.Name))}.");
            system = system.With(dimension, dimension.Named(part[^1]));
        }

        return system;
    }

    public UnitSystem With(Dimension dimension, Unit unit) => this with { Own = (Own ?? []).SetItem(dimension, unit) };

    /// <summary>How to show a field of the contract, whose name ends in its SI unit.</summary>
    public Measure Of(string field, string? label = null)
    {
        var dimension = Dimension.OfField(field);
        var unit = dimension is null ? null : this[dimension];

        // No gauge reads a difference of pressures, or a fugacity.
        var isAbsolute = field.EndsWith("capillaryPressurePa", StringComparison.Ordinal)
            || field.EndsWith("fugacitiesPa", StringComparison.Ordinal);
        return new(label ?? Words.OfName(field[..^(dimension?.Suffix.Length ?? 0)]), isAbsolute ? unit!.Absolute ?? unit : unit);
    }

    public override string ToString() =>
        string.Join(',', (Own ?? []).Select(each => $"{each.Key.Name}={each.Value.Symbol}").Order().Prepend(Name));
}

/// <summary>A quantity as it is shown.</summary>
internal sealed record Measure(string Label, Unit? Unit)
{
    /// <summary>Whether it is a difference, which has no zero to count from.</summary>
    public bool IsDifference { get; init; }

    public string Heading => Unit is null ? Label : $"{Label} ({Unit.Symbol})";

    public double Of(double si) => Unit is null ? si : IsDifference ? si / Unit.Size : Unit.FromSi(si);

    public string Text(double si) => $"{Table.Text(Of(si))} {Unit?.Symbol}".TrimEnd();
}

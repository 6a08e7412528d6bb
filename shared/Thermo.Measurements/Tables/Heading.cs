namespace Thermo.Measurements.Tables;

internal enum Quantity
{
    None,
    Temperature,
    Pressure,
    Liquid,
    SecondLiquid,
    Vapor,

    /// <summary>The composition of a bubble, dew or critical point, whose kind tells the phase.</summary>
    Overall,
    Density,
    Enthalpy,
    Weight,
    Kind,
    Compound,
}

/// <summary>What the heading of a column says.</summary>
internal sealed record Heading(string Text, Quantity Quantity)
{
    public Unit? Unit { get; init; }

    /// <summary>Why the column is not read, though <see cref="Quantity"/> may tell what it seems to be.</summary>
    public string? Problem { get; init; }

    /// <summary>Of a fraction: what the words say, which outweighs the hint.</summary>
    public Basis Basis { get; init; }

    /// <summary>x, y and z are mole fractions unless something says otherwise.</summary>
    public bool HasMoleSymbol { get; init; }

    /// <summary>The component's number as written, which may count from 0.</summary>
    public int? Index { get; init; }

    public string Compound { get; init; } = "";

    public RowKind Kind { get; init; }

    /// <summary>A unit and no name. "K" may also head equilibrium ratios, so a named column outranks it.</summary>
    public bool IsBare { get; init; }

    public bool IsGauge { get; init; }

    public bool IsUncertainty { get; init; }

    public bool IsRelative { get; init; }

    public bool IsExpanded { get; init; }

    public bool IsRead => Problem is null;

    public bool IsComposition => Dimension == Measurements.Dimension.Fraction;

    public Dimension? Dimension => Quantity switch
    {
        Quantity.Temperature => Measurements.Dimension.Temperature,
        Quantity.Pressure => Measurements.Dimension.Pressure,
        Quantity.Liquid or Quantity.SecondLiquid or Quantity.Vapor or Quantity.Overall => Measurements.Dimension.Fraction,
        Quantity.Density => Measurements.Dimension.Density,
        Quantity.Enthalpy => Measurements.Dimension.Enthalpy,
        _ => null,
    };

    public static Heading Unread(string text, string problem) => new(text, Quantity.None) { Problem = problem };

    /// <summary>With a unit from the heading itself, or from the row below it.</summary>
    public Heading With(Unit unit) => this switch
    {
        { IsRead: false } or { Dimension: null } => this,
        { IsUncertainty: true, Quantity: Quantity.Pressure } when unit is { Dimension: Measurements.Dimension.Fraction } =>
            this with { Unit = unit, IsRelative = true },
        _ when unit.Dimension != Dimension || IsRelative => this with { Problem = $"{unit.Name} is not a unit of this quantity." },
        _ when Unit is { } own && (own.Scale, own.Offset, own.IsGauge) != (unit.Scale, unit.Offset, unit.IsGauge) =>
            this with { Problem = $"It has two units, {own.Name} and {unit.Name}." },
        { IsComposition: true } when unit.Basis != Basis.Unstated => Basis is Basis.Unstated || Basis == unit.Basis
            ? this with { Unit = unit, Basis = unit.Basis }
            : this with { Problem = "It is said to be both by mole and by mass." },
        _ => this with { Unit = unit },
    };
}

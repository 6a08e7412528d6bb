namespace Thermo.Measurements.Tables;

/// <summary>A column of a table, and how its layout has decided to read it.</summary>
internal sealed class Column(int index, Heading heading)
{
    public int Index => index;

    public Heading Heading => heading;

    public Quantity Quantity => heading.Quantity;

    public bool IsRead { get; private set; } = heading.IsRead;

    /// <summary>Read, and not an uncertainty.</summary>
    public bool IsValue => IsRead && !heading.IsUncertainty;

    public string Note { get; set; } = heading.Problem ?? "";

    /// <summary>For the cells that have none of their own.</summary>
    public Unit? Unit { get; set; } = heading.Unit;

    /// <summary>Whose fraction or name it has, counted from 0.</summary>
    public int Component { get; set; }

    public void Drop(string reason) => (IsRead, Note) = (false, reason);

    public ColumnReading ToReading() => new()
    {
        Number = index + 1,
        Heading = Spelling.Cut(heading.Text, ReadLimits.NameCharacters),
        Field = IsRead ? (heading.IsUncertainty ? "uncertainty." : "") + Field() : "",
        Unit = IsRead ? Unit?.Name ?? "" : "",
        Note = Note,
    };

    public override string ToString() =>
        Invariant($"column {index + 1}") + (heading.Text.Length > 0 ? $" ({Spelling.Quote(heading.Text)})" : "");

    private string Field() => Quantity switch
    {
        Quantity.Temperature => "temperatureK",
        Quantity.Pressure => heading.IsRelative ? "relativePressure" : "pressurePa",
        Quantity.SecondLiquid when !heading.IsUncertainty => "secondLiquidX1",
        Quantity.Vapor => "y1",
        Quantity.Density => "liquidDensityMolPerM3",
        Quantity.Enthalpy => "vaporizationEnthalpyJPerMol",
        Quantity.Weight => "weight",
        Quantity.Kind => "kind",
        Quantity.Compound => "compounds",
        _ => "x1",
    };
}

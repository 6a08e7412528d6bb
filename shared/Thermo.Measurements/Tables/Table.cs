namespace Thermo.Measurements.Tables;

/// <summary>Rows of numbers under one header, at the conditions that the titles above them state.</summary>
internal sealed record Table(Sheet Sheet, Row? Header, Heading[] Headings, IReadOnlyDictionary<Dimension, Caption> Captions)
{
    private int? _width;

    public List<Row> Rows { get; } = [];

    /// <summary>The last line of text above it, which may be a header that was not understood.</summary>
    public Row? Above { get; init; }

    /// <summary>Those that the last such title above it numbers 1 and 2, with "" for one that is not known; or none.</summary>
    public string[] Compounds { get; init; } = [];

    /// <summary>A title or note of its sheet that speaks of compositions by mass.</summary>
    public Row? MassNote { get; set; }

    public string Place => Sheet.Place(Rows[0].Number, Rows[^1].Number);

    /// <summary>The number of cells that a row should have. It is asked for only when all the rows are in.</summary>
    public int Width => _width ??= Header?.Cells.Count ?? Rows.CountBy(row => row.Cells.Count).MaxBy(each => each.Value).Key;

    /// <summary>Why the cells of a row may not be under their headings, or null.</summary>
    public string? Misalignment(Row row)
    {
        var cause = Sheet.IsSpaced && row.Cells.Count < Width ? ", and blanks do not show which is missing"
            : !row.Cells.Skip(Width).Any(cell => cell.Number is not null) ? null
            : Sheet.Separator == ',' ? ". A number with a comma in it needs quotation marks, or another separator"
            : "";
        return cause is null ? null : Invariant($"It has {row.Cells.Count} cells for {Width} columns{cause}.");
    }
}

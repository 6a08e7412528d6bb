namespace Thermo.Measurements.Tables;

/// <summary>A grid of cells: a worksheet, or a whole text file, which has no name.</summary>
internal sealed record Sheet(string Name, IReadOnlyList<Row> Rows, char? Separator = null)
{
    /// <summary>Blanks cannot show which cell of a row is empty.</summary>
    public bool IsSpaced => Separator == ' ';

    public string Place(int firstRow, int lastRow) => (Name.Length > 0 ? $"sheet {Spelling.Quote(Name)}, " : "")
        + (firstRow == lastRow ? Invariant($"row {firstRow}") : Invariant($"rows {firstRow} to {lastRow}"));

    public string Place(Row row) => Place(row.Number, row.Number);

    /// <summary>The row as one line. A comma that parted its cells may have been a decimal mark, so it is put back.</summary>
    public string Text(Row row) => string.Join(Separator == ',' ? ',' : ' ', row.Filled.Select(cell => cell.Text));
}

/// <summary>A row, with its number as an editor shows it.</summary>
internal sealed record Row(int Number, IReadOnlyList<Cell> Cells, bool IsComment = false)
{
    public int Numbers { get; } = Cells.Count(cell => cell.Number is not null);

    public IEnumerable<Cell> Filled => Cells.Where(cell => cell.Text.Length > 0);

    public Cell this[int column] => column < Cells.Count ? Cells[column] : Cell.Empty;
}

internal sealed record Cell(string Text, Numeral? Number)
{
    private static readonly HashSet<string> Blanks = new(
        ["", "-", "--", "---", "...", "…", "?", "n/a", "#n/a", "na", "n.a.", "nan", "null", "none", "nd", "n.d.", "n/d", "s/d"],
        StringComparer.OrdinalIgnoreCase);

    public static Cell Empty { get; } = new("", null);

    /// <summary>Empty, or one of the usual marks for a value that was not measured.</summary>
    public bool IsMissing => Number is null && Blanks.Contains(Text);

    public static Cell Of(string text) => Spelling.Clean(text) is { Length: > 0 } clean ? new(clean, Numeral.Parse(clean)) : Empty;
}

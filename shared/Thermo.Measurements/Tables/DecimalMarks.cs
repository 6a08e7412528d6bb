namespace Thermo.Measurements.Tables;

/// <summary>Settles values such as 1,234 by the other numbers of their table, and refuses where those do not tell.</summary>
internal sealed class DecimalMarks
{
    private readonly HashSet<char> _shown = [];
    private readonly HashSet<int> _groupedColumns = [];
    private readonly HashSet<int> _markedColumns = [];
    private readonly Account _account;
    private readonly Sheet _sheet;
    private readonly char? _hinted;

    public DecimalMarks(Table table, IEnumerable<int> columns, ReadContext context)
    {
        (_sheet, _hinted, _account) = (table.Sheet, context.Hints.DecimalMark, context.Account);
        foreach (var (column, number) in columns.SelectMany(_ => table.Rows, (column, row) => (column, row[column].Number)))
        {
            if (number is { Mark: { } mark, IsDoubtful: false })
            {
                _shown.Add(mark);
                _markedColumns.Add(column);
            }

            if (number is { IsGrouped: true })
            {
                _groupedColumns.Add(column);
            }
        }
    }

    /// <returns>Null if the cell is not a number.</returns>
    public Numeral? Read(Row row, int column)
    {
        if (row[column].Number is not { IsDoubtful: true, Mark: { } mark } number)
        {
            return row[column].Number;
        }

        var isDecimal = IsDecimal(mark, column);
        if (isDecimal is true && _hinted is null && IsSuspect(mark) && _markedColumns.Add(column))
        {
            _account.Warn("ASSUMED_DECIMAL_MARK", Invariant(
                $"{Spelling.Quote(row[column].Text)} in {_sheet.Place(row)} is read as {number.Value}, since other columns have that ")
                + "decimal mark. hints.decimalMark settles it.");
        }

        return isDecimal switch
        {
            true => number,
            false => number.AsThousands,
            null => throw UnreadableException.Needs("decimalMark", Invariant(
                $"{Spelling.Quote(row[column].Text)} in {_sheet.Place(row)}, column {column + 1} may be {number.Value} or ")
                + Invariant($"{number.AsThousands.Value}.")),
        };
    }

    /// <summary>A stray mark is more often a slip than a thousands separator, so that reading needs proof from its own column.</summary>
    public bool? IsDecimal(char mark, int? column = null) => (_hinted, _shown.Count) switch
    {
        ({ } hinted, _) => mark == hinted,
        (_, 0) when !IsSuspect(mark) => true,
        (_, 1) when _shown.Contains(mark) => true,
        (_, 1) when column is { } k && _groupedColumns.Contains(k) => false,
        _ => null,
    };

    /// <summary>Semicolons part the cells where the comma is the decimal mark, so among them a point needs proof too.</summary>
    private bool IsSuspect(char mark) => mark == ',' || _sheet.Separator == ';';
}

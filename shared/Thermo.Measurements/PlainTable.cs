using System.Text;
using Thermo.Measurements.Tables;

namespace Thermo.Measurements;

/// <summary>A cell of a plain table. A number that carries its own unit is only a text.</summary>
internal readonly record struct PlainCell(string Text, double? Number);

/// <summary>Headings and the rows below them, whatever they mean, from text or a workbook's first sheet.</summary>
internal sealed record PlainTable(string[] Headings, IReadOnlyList<(int Number, PlainCell[] Cells)> Rows, IReadOnlyList<Warning> Warnings)
{
    /// <exception cref="UnreadableException">The file is no such table, or is past a limit.</exception>
    public static PlainTable Read(byte[] content, ReadingHints hints, CancellationToken cancellation)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        ReadLimits.Check(content.Length, ReadLimits.FileBytes, "bytes");
        var context = new ReadContext(new(hints), _ => null, new(""), cancellation);
        var sheet = content.StartsWith("PK\u0003\u0004"u8)
            ? Workbook.Read(content, context).FirstOrDefault() ?? new("", [])
            : DelimitedText.Read(TextDecoder.Decode(content, context), context);
        var rows = sheet.Rows.Where(row => row.Filled.Any(cell => cell.Text.Trim('-', '=', '(', ')', '[', ']').Length > 0)).ToList();
        var first = FirstOfData(rows);
        if (first < 1)
        {
            throw new UnreadableException("needs a row of headings, and below it rows of numbers.");
        }

        // Units may have a row of their own.
        var hasUnitRow = first > 1 && rows[first - 2].Filled.Skip(1).Any()
            && rows[first - 1].Filled.Any(cell => Units.Find(cell.Text.Trim('(', ')', '[', ']')) is not null);
        var table = new Table(sheet, rows[first - (hasUnitRow ? 2 : 1)], [], new Dictionary<Dimension, Caption>());
        table.Rows.AddRange(rows.Skip(first).Where(row => !row.IsComment));
        foreach (var row in rows.Skip(first).Where(row => row.IsComment))
        {
            context.Account.Warn("DATA_LEFT_OUT", $"It takes {sheet.Place(row)} for a comment, and leaves it out.");
        }

        var columns = Enumerable.Range(0, table.Width).ToList();
        var marks = new DecimalMarks(table, columns, context);
        PlainCell[] Cells(Row row) => table.Misalignment(row) is { } problem
            ? throw new UnreadableException($"cannot be read in {sheet.Place(row)}. {problem}")
            : [.. columns.Select(k => new PlainCell(row[k].Text, marks.Read(row, k) is { Unit: null } number ? number.Value : null))];
        return new(
            [.. columns.Select(k => $"{table.Header![k].Text} {(hasUnitRow ? rows[first - 1][k].Text : "")}".Trim())],
            [.. table.Rows.Select(row => (row.Number, Cells(row)))],
            context.Account.Response.Warnings);
    }

    /// <summary>A title may hold a number, so a row with two is looked for first. Those just above it that have one belong to it.</summary>
    private static int FirstOfData(List<Row> rows)
    {
        static bool HasBareNumber(Row row) => !row.IsComment && row.Cells.Any(cell => cell.Number is { Unit: null });
        var first = rows.FindIndex(row => row is { IsComment: false, Numbers: > 1 });
        first = first >= 0 ? first : rows.FindLastIndex(row => row is { IsComment: false, Numbers: > 0 });
        while (first > 1 && (HasBareNumber(rows[first - 1]) || rows[first - 1].Numbers >= rows[first].Numbers))
        {
            first--;
        }

        return first;
    }
}

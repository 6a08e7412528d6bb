using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Thermo.Measurements.Tables;

/// <summary>The cells of an XLSX file, whose size is checked before its library sees it.</summary>
internal static partial class Workbook
{
    /// <summary>Passing over an empty row takes about as long as over this many cells.</summary>
    private const int LeastRowCost = 8;

    public static List<Sheet> Read(byte[] content, ReadContext context)
    {
        try
        {
            CheckArchive(content, context.Cancellation);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
            ReadLimits.Check(reader.ResultsCount, ReadLimits.Sheets, "sheets");
            return Sheets(reader, context);
        }
        catch (Exception fault) when (fault is not (UnreadableException or OperationCanceledException))
        {
            // The library reports damage with whatever exception its parser meets.
            throw new UnreadableException($"is a damaged or incomplete workbook: {Spelling.Cut(fault.Message, 200)}");
        }
    }

    private static void CheckArchive(byte[] content, CancellationToken cancellation)
    {
        using var archive = new ZipArchive(new MemoryStream(content));
        ReadLimits.Check(archive.Entries.Count, ReadLimits.WorkbookParts, "parts in its archive");
        if (!archive.Entries.Any(entry => entry.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
        {
            throw new UnreadableException("is a ZIP archive, but not an XLSX workbook. Unpack it, or save the table as XLSX or CSV.");
        }

        // A part is never inflated past its declared length, and a stored one is as long as its packed length.
        var unpackedBytes = 0L;
        foreach (var bytes in archive.Entries.Select(entry => Math.Max(entry.Length, entry.CompressedLength)))
        {
            ReadLimits.Check(Math.Max(bytes, unpackedBytes += bytes), ReadLimits.UnpackedBytes, "bytes when unpacked");
        }

        foreach (var entry in archive.Entries.Where(entry => Path.GetExtension(entry.FullName).ToLowerInvariant() is ".xml" or ".rels"))
        {
            cancellation.ThrowIfCancellationRequested();
            using var part = new StreamReader(entry.Open());
            SafeXml.Check(part.ReadToEnd());
        }
    }

    private static List<Sheet> Sheets(IExcelDataReader reader, ReadContext context)
    {
        var (sheets, names, wanted) = (new List<Sheet>(), new List<string>(), context.Hints.Given.Sheet);
        var (rows, cells, spanned) = (0L, 0L, 0L);
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var name = Spelling.Cut(reader.Name ?? "", ReadLimits.NameCharacters);
            names.Add(Spelling.Quote(name));
            var isHidden = reader.VisibleState is "hidden" or "veryhidden";
            if (wanted.Length > 0 ? !name.Equals(wanted, StringComparison.OrdinalIgnoreCase) : isHidden)
            {
                context.Account.Skip($"sheet {names[^1]}", wanted.Length > 0 ? "It is not hints.sheet." : "It is hidden.");
                continue;
            }

            ReadLimits.Check(reader.FieldCount, ReadLimits.Columns, "columns");

            // Formatting often reaches the last row that Excel has, so empty rows are held only to a wider limit.
            spanned += (long)reader.RowCount * Math.Max(reader.FieldCount, LeastRowCost);
            ReadLimits.Check(spanned, ReadLimits.SpannedCells, "cells, counting the empty ones");
            var grid = new Dictionary<int, Cell[]>();
            foreach (var (index, row) in FilledRows(reader, context.Cancellation))
            {
                ReadLimits.Check(++rows, ReadLimits.Rows, "rows");
                ReadLimits.Check(cells += row.Length, ReadLimits.Cells, "cells");
                grid[index] = row;
            }

            FillMerged(grid, reader);
            sheets.Add(new(name, [.. grid.OrderBy(row => row.Key).Select(row => new Row(row.Key + 1, row.Value))]));
        }

        return sheets.Count > 0 || wanted.Length == 0
            ? sheets
            : throw new UnreadableException($"{Spelling.Quote(wanted)} is not one of {string.Join(", ", names.Take(10))}.", "hints.sheet");
    }

    private static IEnumerable<(int Index, Cell[] Cells)> FilledRows(IExcelDataReader reader, CancellationToken cancellation)
    {
        var (columns, characters) = (Enumerable.Range(0, reader.FieldCount).ToArray(), 0L);
        for (var index = 0; index < reader.RowCount && reader.Read(); index++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!Array.TrueForAll(columns, reader.IsDBNull))
            {
                // Any number of cells can share one long text.
                characters += columns.Sum(column => (long)((reader.GetValue(column) as string)?.Length ?? 0));
                ReadLimits.Check(characters, ReadLimits.UnpackedBytes, "characters in a sheet");
                yield return (index, Array.ConvertAll(columns, column => CellAt(reader, column)));
            }
        }
    }

    /// <summary>A number that is merged downwards, such as an isotherm's T, is that of each of its rows.</summary>
    private static void FillMerged(Dictionary<int, Cell[]> grid, IExcelDataReader reader)
    {
        var merged = 0L;
        foreach (var range in reader.MergeCells ?? [])
        {
            var first = grid.GetValueOrDefault(range.FromRow)?.ElementAtOrDefault(range.FromColumn);
            for (var index = range.FromRow + 1; first?.Number is not null && index <= range.ToRow; index++)
            {
                ReadLimits.Check(++merged, ReadLimits.Cells, "merged cells");
                grid.GetValueOrDefault(index)?[range.FromColumn] = first;
            }
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? new(error == CellError.NA ? "#N/A" : $"#{error}!", null) : Cell.Empty,
        string text => Cell.Of(Spelling.Cut(text, ReadLimits.NameCharacters)),
        double value when PercentFormat().IsMatch(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "") =>
            new(Invariant($"{value * 100:G15}%"), Numeral.Of(Unit.Tidy(value * 100), Units.Fraction(Basis.Unstated, isPercent: true))),
        double value => new(Invariant($"{value}"), Numeral.Of(value)),
        DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), null),
        var other => Cell.Of(Invariant($"{other}")),
    };

    /// <summary>A cell that shows 25% holds 0.25, whatever its heading says. A quoted or escaped sign is only decoration.</summary>
    [GeneratedRegex("""^[^"\\]{0,80}(?:\\ )?%""")]
    private static partial Regex PercentFormat();
}

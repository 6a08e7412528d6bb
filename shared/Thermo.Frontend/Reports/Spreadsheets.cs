using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CsvHelper;

namespace Thermo.Frontend.Reports;

/// <summary>Reports as files, with every digit. No text in them can be taken for a formula.</summary>
internal static class Spreadsheets
{
    private const int LongestSheetName = 28;
    private const int LongestText = 32_000;

    /// <summary>The byte-order mark makes Excel read UTF-8.</summary>
    public static byte[] Csv(Table table, bool withMark = true)
    {
        static string Text(object? cell) => cell switch
        {
            string text when text.TrimStart() is ['=' or '+' or '-' or '@', ..]
                && !double.TryParse(text, CultureInfo.InvariantCulture, out _) => $"'{text}",
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            _ => Table.Text(cell),
        };
        using var bytes = new MemoryStream();
        using (var csv = new CsvWriter(new StreamWriter(bytes, new UTF8Encoding(withMark)), CultureInfo.InvariantCulture))
        {
            foreach (var row in table.Rows.Prepend([.. table.Headings]))
            {
                // Where semicolons part the cells, what follows one would start a cell of its own.
                foreach (var text in row.Select(Text))
                {
                    csv.WriteField(text, text.AsSpan().ContainsAny(",;\"\t\r\n"));
                }

                csv.NextRecord();
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Xlsx(Report report)
    {
        using var book = new XLWorkbook();
        var warnings = Table.Of("Warnings", report.Warnings, ("Code", w => w.Code), ("Message", w => w.Message));
        foreach (var table in report.Warnings.Count > 0 ? report.Tables.Append(warnings) : report.Tables)
        {
            var stem = string.Concat(table.Title.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-').Take(LongestSheetName)).Trim();
            var names = Enumerable.Range(1, int.MaxValue - 1).Select(k => k == 1 && stem.Length > 0 ? stem : Invariant($"{stem} {k}"));
            var sheet = book.AddWorksheet(names.First(name => !book.Worksheets.Contains(name)));
            foreach (var (r, row) in table.Rows.Prepend([.. table.Headings]).Index())
            {
                foreach (var (c, cell) in row.Index())
                {
                    sheet.Cell(r + 1, c + 1).Value = cell switch
                    {
                        null => Blank.Value,
                        double number when Math.Abs(number) < 1e308 => number,
                        int count => count,
                        _ => string.Concat(Table.Text(cell).Take(LongestText)),
                    };
                }
            }

            sheet.Row(1).Style.Font.Bold = true;
            sheet.SheetView.FreezeRows(1);
            for (var c = 0; c < table.Headings.Count; c++)
            {
                sheet.Column(c + 1).Width = Math.Clamp(
                    table.Rows.Take(50).Select(row => Table.Text(row[c]).Length).Append(table.Headings[c].Length).Max() + 3, 12, 80);
            }
        }

        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }
}

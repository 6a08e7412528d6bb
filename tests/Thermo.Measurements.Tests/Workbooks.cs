using System.IO.Compression;
using System.Text;

namespace Thermo.Measurements.Tests;

/// <summary>Writes the least XLSX that a reader accepts.</summary>
internal static class Workbooks
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Cells are parted by |. One that starts with % is a number shown as a percentage, and one with # an error.</summary>
    public static string Rows(params string[] rows) => "<sheetData>" + string.Concat(rows.Select((row, r) =>
        $"<row r='{r + 1}'>{string.Concat(row.Split('|').Select((cell, c) => Cell($"r='{(char)('A' + c)}{r + 1}'", cell)))}</row>"))
        + "</sheetData>";

    /// <summary>A sheet whose name starts with a full stop is hidden.</summary>
    public static Dictionary<string, string> Parts(params (string Name, string Xml)[] sheets)
    {
        var list = sheets.Select((sheet, k) =>
            $"<sheet name='{sheet.Name}' sheetId='{k + 1}' r:id='s{k}' state='{(sheet.Name[0] == '.' ? "hidden" : "visible")}'/>");
        var links = sheets.Select((_, k) => $"<Relationship Id='s{k}' Type='{Relations}/worksheet' Target='worksheets/s{k}.xml'/>");
        var parts = sheets.Index().ToDictionary(
            sheet => $"xl/worksheets/s{sheet.Index}.xml", sheet => $"<worksheet {Main}>{sheet.Item.Xml}</worksheet>");
        parts["xl/workbook.xml"] = $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(list)}</sheets></workbook>";
        parts["xl/styles.xml"] = $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='10'/></cellXfs></styleSheet>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + $"{string.Concat(links)}<Relationship Id='t' Type='{Relations}/styles' Target='styles.xml'/></Relationships>";
        return parts;
    }

    public static byte[] Book(params (string Name, string Xml)[] sheets) => Zip(Parts(sheets));

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var part = entry.Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string place, string text) => text switch
    {
        "" => "",
        ['%', .. var number] => $"<c {place} s='1'><v>{number}</v></c>",
        ['#', ..] => $"<c {place} t='e'><v>{text}</v></c>",
        _ when text.All(c => char.IsAsciiDigit(c) || c == '.') => $"<c {place}><v>{text}</v></c>",
        _ => $"<c {place} t='inlineStr'><is><t>{text}</t></is></c>",
    };
}

using System.Buffers.Binary;
using static Thermo.Measurements.Tests.Workbooks;

namespace Thermo.Measurements.Tests;

public class WorkbookTests
{
    internal static string Table =>
        Rows("Run 7", "", "|T|P|x1 (%)|y1", "|°C|kPa", "|25.5|12.5|%0.1|0.3", "|30|1013,25|25|%0.5", "|35|20|30|#DIV/0!");

    [Fact]
    public void Numbers_text_percentages_and_errors_are_read_as_they_show()
    {
        var response = Read(Book(("Data", Table)));
        Assert.Equal(TableTests.Expected, response.DataSets.Single().Points);
        Assert.Equal(["sheet 'Data', row 1", "sheet 'Data', row 7"], response.LeftOut.Select(each => each.Place));
    }

    [Fact]
    public void Each_visible_sheet_is_read_and_one_that_lacks_a_unit_fails_alone()
    {
        var book = Book(
            ("Notes", Rows("By the second still")), ("A", Table), ("320 K", Rows("P/bar|x1", "1.234|0.5")),
            ("B", Rows("T|P/bar", "300|1")), (".Old", Rows("T/K|P/bar", "250|1")));
        var response = Read(book);
        Assert.Equal(["run.csv: A", "run.csv: 320 K"], response.DataSets.Select(set => set.Name));
        Assert.Equal(new() { TemperatureK = 320, PressurePa = 123_400, X1 = 0.5 }, response.DataSets[1].Points.Single());
        Assert.Contains(response.LeftOut, each => each.Place == "sheet 'B', row 2" && each.Reason.Contains("hints.temperatureUnit"));
        Assert.Equal(250, Read(book, "'sheet': '.old'").Point().TemperatureK);
        Assert.StartsWith("hints.sheet: 'C' is not one of 'Notes', 'A'", Refusal(book, "'sheet': 'C'"));
    }

    [Fact]
    public void A_merged_cell_holds_for_each_of_its_rows()
    {
        var sheet = Rows("T/K|P/bar|x1", "300|1|0.1", "|2|0.2") + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>";
        Assert.Equal([300, 300], Read(Book(("A", sheet))).DataSets[0].Points.Select(point => point.TemperatureK));
    }

    [Fact]
    public void Formatting_may_reach_the_last_cell()
    {
        var sheet = Table.Replace("</sheetData>", "<row r='1048576'><c r='XFD1048576' s='1'/></row></sheetData>");
        Assert.Equal(TableTests.Expected, Read(Book(("A", sheet))).DataSets[0].Points);
    }

    [Theory]
    [InlineData("<row r='2000000000'><c><v>1</v></c></row>", "50,000,000 cells")]
    [InlineData("<row r='1'><c r='XFD1'><v>1</v></c></row>", "256 columns")]
    [InlineData("<row r='900000'><c r='CZ900000'><v>1</v></c></row>", "50,000,000 cells")]
    public void A_far_cell_is_refused_before_the_grid_is_made(string row, string limit) =>
        Assert.Contains(limit, Refusal(Book(("A", $"<sheetData>{row}</sheetData>"))));

    [Fact]
    public void A_zip_bomb_is_refused_even_if_it_lies_about_its_size()
    {
        var bomb = Book(("A", new string(' ', 40 << 20) + Table));
        Assert.Contains("bytes when unpacked", Refusal(bomb));

        const int UnpackedSizeOffset = 24;
        BinaryPrimitives.WriteInt32LittleEndian(bomb.AsSpan(bomb.AsSpan().IndexOf("PK\u0001\u0002"u8) + UnpackedSizeOffset), 1000);
        Assert.Matches("not well-formed|damaged", Refusal(bomb));
    }

    [Fact]
    public void Entities_other_archives_and_damage_are_named()
    {
        var parts = Parts(("A", Table));
        parts["xl/workbook.xml"] = "<!DOCTYPE workbook [<!ENTITY a 'b'>]>" + parts["xl/workbook.xml"];
        Assert.Contains("XML entities", Refusal(Zip(parts)));
        Assert.Contains("not an XLSX workbook", Refusal(Zip(new() { ["content.xml"] = "<a/>" })));
        Assert.Contains("damaged or incomplete", Refusal(Book(("A", Table))[..300]));
        Assert.Contains("old Excel file", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1]));
    }
}

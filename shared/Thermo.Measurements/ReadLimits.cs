namespace Thermo.Measurements;

/// <summary>The sizes that a file may have. docs/measurements.md states them.</summary>
internal static class ReadLimits
{
    public const int FileBytes = 8 << 20;
    public const int UnpackedBytes = 32 << 20;
    public const int WorkbookParts = 1_000;
    public const int Sheets = 100;
    public const int Rows = 100_000;
    public const int TextRows = 2_000;
    public const int Columns = 256;
    public const int Cells = 1_000_000;
    public const int SpannedCells = 50_000_000;
    public const int LineCharacters = 20_000;
    public const int XmlDepth = 32;
    public const int XmlAttributes = 1_000;
    public const int Blocks = 1_000;
    public const int DataSets = 1_000;
    public const int DataSetPoints = 10_000;
    public const int NameCharacters = 200;
    public const int ListedLeftOut = 1_000;

    public static void Check(long count, int limit, string what, string field = UnreadableException.Content)
    {
        if (count > limit)
        {
            throw new UnreadableException(Invariant($"has more than {limit:N0} {what}, which is the limit."), field);
        }
    }
}

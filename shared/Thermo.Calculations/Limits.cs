namespace Thermo.Calculations;

/// <summary>The sizes that a request may have. docs/api.md states them.</summary>
internal static class Limits
{
    public const int RequestBytes = 64 << 20;
    public const int Components = 250;
    public const int BatchPoints = 100_000;
    public const int BatchPointsTimesComponents = 2_000_000;
    public const int SaturationRows = 1_000;
    public const int SaturationRowsTimesComponents = 50_000;
    public const int FitPoints = 10_000;
    public const int DataSets = 500;
    public const int FitParameters = 24;
    public const int ComparedModels = 20;
    public const int InnerLines = 50;
    public const int TableRows = 250_000;
    public const int TableProperties = 200;
    public const int TableCells = 2_000_000;
    public const int BatchJobs = 1_000;
    public const int HistoryIterations = 2_000;

    public static void Check(long count, int limit, string field, string what)
    {
        if (count > limit)
        {
            throw Errors.Invalid(field, Invariant($"has {count:N0} {what}, but the limit is {limit:N0}."));
        }
    }
}

namespace Thermo.Engine.Models.Activity;

internal static class TemperatureRange
{
    private const double Ratio = 0.99;

    /// <summary>
    /// The hottest stretch of a correlation's range in which it behaves; null if there is none. With no lower end given, it ends at a
    /// quarter of the upper one, as nearly every liquid has frozen by then.
    /// </summary>
    public static (double LowestK, double HighestK)? Where(Func<double, bool> holds, double? lowestK, double? highestK)
    {
        var (floor, high) = (Math.Max(lowestK ?? 0, Require.MinTemperatureK), Math.Min(highestK ?? 1e6, Require.MaxTemperatureK));
        while (high >= floor && !holds(high))
        {
            high *= Ratio;
        }

        floor = lowestK is null ? Math.Max(floor, 0.25 * high) : floor;
        var low = high;
        while (low > floor && holds(Math.Max(0.9 * low, floor)))
        {
            low = Math.Max(0.9 * low, floor);
        }

        return high >= floor ? (low, high) : null;
    }
}

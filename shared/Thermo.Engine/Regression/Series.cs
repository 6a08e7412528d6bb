namespace Thermo.Engine.Regression;

/// <summary>Tells isotherms and isobars among measured points.</summary>
internal static class Series
{
    /// <summary>How far a thermostat or a manostat may drift within one series.</summary>
    private const double DriftK = 0.25;
    private const double DriftOfLnP = 0.01;

    public static bool IsIsobar(IEnumerable<MeasuredPoint> points) =>
        Span(points, LnP) <= DriftOfLnP && Span(points, point => point.TemperatureK) > DriftK;

    /// <summary>
    /// The points as isotherms or as isobars, whichever makes fewer series. A table may hold both, so a point that lies in a series of
    /// the other kind that is long enough, and twice as long as its own, goes there.
    /// </summary>
    public static IEnumerable<(bool IsIsobar, List<MeasuredPoint> Points)> Split(IReadOnlyList<MeasuredPoint> points, int least)
    {
        List<List<MeasuredPoint>> As(bool isobars, IEnumerable<MeasuredPoint> some) =>
            isobars ? Runs(some, LnP, DriftOfLnP) : Runs(some, point => point.TemperatureK, DriftK);
        var areIsobars = As(true, points).Count < As(false, points).Count;
        var ownLength = As(areIsobars, points).SelectMany(run => run, (run, point) => (point, run.Count)).Distinct().ToDictionary();
        var others = As(!areIsobars, points).ConvertAll(run => run.FindAll(point => run.Count >= 2 * ownLength[point]))
            .FindAll(run => run.Count >= least);
        var moved = others.SelectMany(run => run).ToHashSet();
        return As(areIsobars, points.Where(point => !moved.Contains(point))).Select(run => (areIsobars, run))
            .Concat(others.Select(run => (!areIsobars, run)));
    }

    private static double LnP(MeasuredPoint point) => Math.Log(point.PressurePa!.Value);

    private static double Span(IEnumerable<MeasuredPoint> points, Func<MeasuredPoint, double> value) =>
        points.Max(value) - points.Min(value);

    private static List<List<MeasuredPoint>> Runs(IEnumerable<MeasuredPoint> points, Func<MeasuredPoint, double> value, double drift)
    {
        var runs = new List<List<MeasuredPoint>>();
        foreach (var point in points.OrderBy(value))
        {
            if (runs.Count == 0 || value(point) - value(runs[^1][0]) > drift)
            {
                runs.Add([]);
            }

            runs[^1].Add(point);
        }

        return runs;
    }
}

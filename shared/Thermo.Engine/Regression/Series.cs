namespace Thermo.Engine.Regression;

/// <summary>Tells isotherms and isobars among measured points.</summary>
internal static class Series
{
    /// <summary>How far a thermostat or a manostat may drift within one series.</summary>
    private const double DriftK = 0.25;
    private const double DriftOfLnP = 0.01;

    public static bool IsIsobar(IEnumerable<MeasuredPoint> points) =>
        Span(points, LnP) <= DriftOfLnP && Span(points, point => point.TemperatureK) > DriftK;

    /// <summary>The points as isotherms or as isobars, whichever makes fewer series.</summary>
    public static (bool AreIsobars, List<List<MeasuredPoint>> Series) Split(IReadOnlyList<MeasuredPoint> points)
    {
        var (isotherms, isobars) = (Runs(points, point => point.TemperatureK, DriftK), Runs(points, LnP, DriftOfLnP));
        return isobars.Count < isotherms.Count ? (true, isobars) : (false, isotherms);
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

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>Reasons not to trust any kind of fit.</summary>
internal static class FitWarnings
{
    /// <summary>Mean errors beyond these are not those of a model that describes the data.</summary>
    private static readonly (Measurand What, double Limit)[] Poor =
    [
        (Measurand.Pressure, 0.1), (Measurand.Temperature, 3), (Measurand.X1, 0.05), (Measurand.Y1, 0.05),
        (Measurand.LiquidDensity, 0.1), (Measurand.VaporizationEnthalpy, 0.1),
    ];

    public static IEnumerable<Warning> Of(FitResult result, bool isSettled)
    {
        if (!isSettled)
        {
            yield return new("FIT_NOT_SETTLED", "The fit was still creeping when it stopped. Free fewer parameters, or bound them.");
        }

        if (Points(point => point.Problem is not null) is { } troubled)
        {
            yield return new(
                "POINTS_NOT_REPRODUCED", $"The model has no stable equilibrium of the measured kind for {troubled}. Each says why.");
        }

        if (Poor.Any(each => ErrorStatistics.Of(result.Points, each.What)?.Mean > each.Limit) || MissesSolubilities(result))
        {
            yield return new("POOR_FIT", "The fit is far from the data. Check the units, the order of the components and the model.");
        }

        if (Points(point => point.IsOutlier) is { } outliers)
        {
            yield return new("OUTLIERS", $"These lie much further from the model than the rest: {outliers}.");
        }

        var copies = result.Points.Select(point => point.Measured).Where(point => point.Weight > 0).GroupBy(point => point.Reading);
        if (NonEmpty(copies.SelectMany(each => each.Skip(1)).Select(point => point.Field)) is { } repeated)
        {
            yield return new("DUPLICATE_POINTS", $"These repeat earlier points, so they add weight but no certainty: {repeated}.");
        }

        if (Parameters(each => each.Value == each.Free.Lower || each.Value == each.Free.Upper) is { } bounded)
        {
            yield return new("PARAMETER_AT_BOUND", $"The fit ended at a bound, where its intervals do not hold, for {bounded}.");
        }

        if (Parameters(each => each.StandardError is null) is { } unknown)
        {
            yield return new("NO_STANDARD_ERROR", $"The data are too few or too alike to determine {unknown}.");
        }

        if (Parameters(each => each.HalfInterval > Math.Max(Math.Abs(each.Value), 0.5 * each.Free.Scale)) is { } loose)
        {
            yield return new("POORLY_DETERMINED", $"The 95 % interval is so wide that the data hardly determine {loose}.");
        }

        string? Points(Func<FittedPoint, bool> isConcerned) =>
            NonEmpty(result.Points.Where(isConcerned).Select(point => point.Measured.Field));

        string? Parameters(Func<FittedParameter, bool> isConcerned) =>
            NonEmpty(result.Parameters.Where(isConcerned).Select(each => each.Name));

        static string? NonEmpty(IEnumerable<string> names) => Require.List(names) is { Length: > 0 } list ? list : null;
    }

    /// <summary>Whether two liquids are off by a factor of 2 on average, which in a trace is no error in x1 to speak of.</summary>
    private static bool MissesSolubilities(FitResult result) => (
        from point in result.Points
        where point is { Measured: { Kind: PointKind.LiquidLiquid, Weight: > 0 }, Calculated: not null }
        from what in point.Compared
        select (double?)Math.Abs(Binary.Logit(point.Calculated![what]!.Value) - Binary.Logit(point.Measured[what]!.Value))
    ).Average() > Math.Log(2);
}

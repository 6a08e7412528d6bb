namespace Thermo.Engine.Regression;

/// <summary>Reasons not to trust any kind of fit.</summary>
internal static class FitWarnings
{
    /// <summary>Mean errors beyond these are not those of a model that describes the data.</summary>
    private static readonly (Measurand What, double Limit)[] Poor =
        [(Measurand.Pressure, 0.1), (Measurand.Temperature, 3), (Measurand.X1, 0.05), (Measurand.Y1, 0.05), (Measurand.LiquidDensity, 0.1)];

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

        if (Poor.Any(each => ErrorStatistics.Of(result.Points, each.What)?.Mean > each.Limit))
        {
            yield return new("POOR_FIT", "The fit is far from the data. Check the units, the order of the components and the model.");
        }

        if (Points(point => point.IsOutlier) is { } outliers)
        {
            yield return new("OUTLIERS", $"These lie much further from the model than the rest: {outliers}.");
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
}

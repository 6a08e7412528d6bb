using MathNet.Numerics.Statistics;

namespace Thermo.Engine.Regression;

/// <summary>One point of a comparison, against one model.</summary>
/// <param name="HeldOut">Beside the model that was fitted without it.</param>
/// <param name="Squares">Its weighted squares in the fit to all the points.</param>
/// <param name="HeldOutSquares">The same in the fit without it.</param>
/// <param name="IsOutlier">In the fit to all.</param>
internal sealed record ScoredPoint(FittedPoint HeldOut, double Squares, double HeldOutSquares, bool IsOutlier)
{
    /// <summary>The same in every model, as a point that one does not reach counts too, by its penalty.</summary>
    public int ResidualCount => HeldOut.Measured switch
    {
        { Kind: PointKind.Critical } each => each.PressurePa is null ? 1 : 2,
        var each => each.X1 is null || (each.Y1 ?? each.SecondLiquidX1) is null ? 1 : 2,
    };

    public double UnweightedSquares => Squares / HeldOut.Measured.Weight;
}

/// <summary>How one model did on the data of a comparison. Every model has the same points in the same order.</summary>
internal sealed record ModelScore(FitResult Fit, IReadOnlyList<ScoredPoint> Points)
{
    /// <summary>Below this a sum of squares is rounding, and tells no model from another.</summary>
    private const double LeastMeanSquare = 1e-12;

    /// <summary>
    /// Akaike's criterion, with the correction for few points (Hurvich and Tsai 1989), in which the scatter is one more parameter.
    /// Less is better. It is null for a model with so many parameters that it can all but pass through the points.
    /// </summary>
    public double? Aic => (Count, Fit.Rank + 1.0) is var (n, k) && n > k + 1
        ? n * Math.Log(Math.Max(Points.Sum(point => point.Squares) / n, LeastMeanSquare)) + 2 * k + 2 * k * (k + 1) / (n - k - 1)
        : null;

    /// <summary>Of the residuals of points that were left out of the fit, in standard uncertainties.</summary>
    public double CrossValidatedRms => Math.Sqrt(Points.Sum(point => point.HeldOutSquares) / Count);

    private int Count => Points.Sum(point => point.ResidualCount);

    /// <summary>The share of the evidence that each model has among these; 0 without an AIC.</summary>
    public static double[] AkaikeWeights(IReadOnlyList<ModelScore> scores)
    {
        var least = scores.Min(score => score.Aic);
        double[] likelihoods = [.. scores.Select(score => score.Aic - least is { } excess ? Math.Exp(-0.5 * excess) : 0)];
        return Array.ConvertAll(likelihoods, each => each > 0 ? each / likelihoods.Sum() : 0);
    }

    /// <summary>
    /// The places of the points that are wild for every model: outliers of the one with the least median error, which no other meets as
    /// well as that one meets the rest. Their squares would drown the differences between the models.
    /// </summary>
    public static HashSet<int> WildPoints(IReadOnlyList<ModelScore> scores)
    {
        var closest = scores.MinBy(score => score.Points.Select(point => point.UnweightedSquares).Median())?.Points ?? [];
        var met = closest.Where(point => !point.IsOutlier).Max(double? (point) => point.UnweightedSquares);
        return
        [
            .. Enumerable.Range(0, closest.Count)
                .Where(k => closest[k].IsOutlier && scores.All(score => score.Points[k].UnweightedSquares > met)),
        ];
    }

    public ModelScore Without(HashSet<int> places) => this with { Points = [.. Points.Where((_, k) => !places.Contains(k))] };
}

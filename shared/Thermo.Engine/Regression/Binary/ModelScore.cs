namespace Thermo.Engine.Regression;

/// <summary>How one model did on the data of a comparison.</summary>
/// <param name="Fit">On all the points.</param>
/// <param name="Aic">Akaike's criterion, with the correction for few points (Hurvich and Tsai 1989). Less is better.</param>
/// <param name="CrossValidatedRms">Of the residuals of points that were left out of the fit, in standard uncertainties.</param>
/// <param name="HeldOut">Those points.</param>
internal sealed record ModelScore(FitResult Fit, double Aic, double CrossValidatedRms, IReadOnlyList<FittedPoint> HeldOut)
{
    /// <summary>Below this a sum of squares is rounding, and tells no model from another.</summary>
    private const double LeastMeanSquare = 1e-12;

    /// <summary>Every model has the same count of residuals, as a point that it does not reach counts too, by its penalty.</summary>
    public static ModelScore Of(BinaryFit fit, int folds, Action<SolverIteration>? report, CancellationToken cancellation)
    {
        var result = fit.Run(report, cancellation);
        var (heldOut, sumOfSquares) = fit.CrossValidate(result, folds, report, cancellation);
        var n = heldOut.Sum(point => point.Measured switch
        {
            { Kind: PointKind.Critical } each => each.PressurePa is null ? 1 : 2,
            var each => each.X1 is null || (each.Y1 ?? each.SecondLiquidX1) is null ? 1 : 2,
        });

        // The scatter is one more parameter.
        var k = result.Rank + 1.0;
        var aic = n * Math.Log(Math.Max(result.SumOfSquares / n, LeastMeanSquare)) + 2 * k + 2 * k * (k + 1) / Math.Max(n - k - 1, 0.5);
        return new(result, aic, Math.Sqrt(sumOfSquares / n), heldOut);
    }

    /// <summary>The share of the evidence that each model has among these.</summary>
    public static double[] AkaikeWeights(IReadOnlyList<ModelScore> scores)
    {
        double[] likelihoods = [.. scores.Select(score => Math.Exp(-0.5 * (score.Aic - scores.Min(each => each.Aic))))];
        return Array.ConvertAll(likelihoods, each => each / likelihoods.Sum());
    }
}

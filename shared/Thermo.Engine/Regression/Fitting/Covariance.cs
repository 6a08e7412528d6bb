using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>
/// How well the data determine the parameters: the sandwich B⁻¹ (Σ sc² Jcᵀ Jc) B⁻¹, with B = Σ ψ′ JᵀJ (Huber 1967). Each class c
/// of residuals
/// has its own scatter sc, found from the fit, so the result holds even if pressures and mole fractions were weighted wrongly.
/// </summary>
internal sealed class Covariance
{
    private readonly Directions _directions;

    /// <summary>What each class adds, with the degrees of freedom of its scatter.</summary>
    private readonly List<(Matrix<double> Part, double Freedom)> _parts = [];

    /// <param name="jacobian">By the parameters in units of their scales.</param>
    /// <param name="residuals">One for each row.</param>
    /// <param name="loss">What was minimised.</param>
    public Covariance(Matrix<double> jacobian, IReadOnlyList<Residual> residuals, ScaledLoss loss)
    {
        var classes = residuals.Index().GroupBy(each => each.Item.Class).ToList();
        var steepness = classes.ToDictionary(
            rows => rows.Key, rows => Math.Max(rows.Average(each => loss.Influence(each.Item).Slope), 0.1));
        _directions = new(jacobian.MapIndexed((row, _, slope) => slope * Math.Sqrt(steepness[residuals[row].Class])));
        var inverse = _directions.Inverse();
        var sums = classes.ConvertAll(rows =>
        {
            var own = Matrix<double>.Build.DenseOfRowVectors(rows.Select(each => jacobian.Row(each.Index)));
            var share = inverse * own.TransposeThisAndMultiply(own);
            return (
                Part: share * inverse,
                Squares: rows.Sum(each => Math.Pow(loss.Influence(each.Item).Value, 2)),
                Freedom: rows.Sum(each => each.Item.Freedom) - steepness[rows.Key] * share.Trace());
        });

        // A class too small to tell its own scatter takes that of all.
        DegreesOfFreedom = Math.Round(residuals.Sum(each => each.Freedom)) - _directions.Rank;
        var pooled = sums.Sum(each => each.Squares) / DegreesOfFreedom;
        _parts.AddRange(sums.Select(each =>
            each.Freedom >= 2 ? (each.Squares / each.Freedom * each.Part, each.Freedom) : (pooled * each.Part, DegreesOfFreedom)));
    }

    public double DegreesOfFreedom { get; }

    public int Rank => _directions.Rank;

    /// <returns>Null if the data leave no degree of freedom, or do not determine the parameter.</returns>
    public double? StandardError(int k) => DegreesOfFreedom >= 1 && _directions.Determines(k) ? Math.Sqrt(Math.Max(Of(k, k), 0)) : null;

    /// <summary>Student's t for 95 %, at the degrees of freedom of Satterthwaite (1946), times the standard error.</summary>
    public double? HalfInterval(int k)
    {
        var freedom = Of(k, k) * Of(k, k) / _parts.Sum(each => each.Part[k, k] * each.Part[k, k] / each.Freedom);
        return StandardError(k) is { } error
            ? error * StudentT.InvCDF(0, 1, Math.Clamp(double.IsFinite(freedom) ? freedom : 1, 1, DegreesOfFreedom), 0.975)
            : null;
    }

    public double? Correlation(int k, int l) =>
        StandardError(k) * StandardError(l) is > 0 and var product ? Math.Clamp(Of(k, l) / product, -1, 1) : null;

    private double Of(int k, int l) => _parts.Sum(each => each.Part[k, l]);
}

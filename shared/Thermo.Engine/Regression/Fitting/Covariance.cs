using MathNet.Numerics.LinearAlgebra;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>
/// How well the data determine the parameters: the sandwich of Huber (1967), summed point by point, with the corrections for few points
/// of Bell and McCaffrey (2002). It assumes only that the points are independent. Their scatter may differ, whatever their weights, and
/// the residuals of one point may move together, as an error in x moves those of P and y.
/// </summary>
internal sealed class Covariance
{
    /// <summary>A point with this much leverage decides a direction alone, so its residual tells nothing of its error there.</summary>
    private const double FullLeverage = 1 - 1e-6;

    private readonly Directions _directions;
    private readonly Matrix<double> _covariance;

    /// <summary>Half of each parameter's 95 % interval, in standard errors.</summary>
    private readonly double[] _quantiles;

    /// <param name="jacobian">Of the weighted residuals, by the parameters in units of their scales.</param>
    /// <param name="points">The residuals of each point, one for each row.</param>
    /// <param name="loss">What was minimised.</param>
    /// <param name="cancellation">Stops it.</param>
    public Covariance(Matrix<double> jacobian, IReadOnlyList<Residual[]> points, ScaledLoss loss, CancellationToken cancellation = default)
    {
        // A robust fit is least squares in J √ψ′ and ψ/√ψ′, with the mean ψ′ of each class.
        var residuals = points.SelectMany(point => point).ToList();
        var steepness = residuals.GroupBy(each => each.Class)
            .ToDictionary(rows => rows.Key, rows => Math.Sqrt(Math.Max(rows.Average(each => loss.Influence(each).Slope), 0.1)));
        var slopes = jacobian.MapIndexed((row, _, slope) => slope * steepness[residuals[row].Class]);
        var errors = Vector<double>.Build.DenseOfEnumerable(
            residuals.Select(each => Math.Sqrt(each.Weight) * loss.Influence(each).Value / steepness[each.Class]));
        _directions = new(slopes);
        DegreesOfFreedom = Math.Round(residuals.Sum(each => each.Freedom)) - Rank;

        // The columns of Z = J W are orthonormal.
        var whitening = _directions.Whitening();
        var z = slopes * whitening;
        var (variances, shares, first) = (LikelyVariances(z, errors, residuals), new List<Share>(), 0);
        foreach (var count in points.Select(point => point.Length))
        {
            cancellation.ThrowIfCancellationRequested();
            shares.Add(new(z.SubMatrix(first, count, 0, z.ColumnCount), errors.SubVector(first, count), variances.SubVector(first, count)));
            first += count;
        }

        var sandwich = whitening * Sum(shares.Select(each => each.Pull.OuterProduct(each.Pull) + each.Unseen)) * whitening.Transpose();
        var corrections = whitening.EnumerateRows().Select(row => Correction(row, shares, cancellation)).ToArray();
        _covariance = sandwich.MapIndexed((k, l, value) => value * Math.Sqrt(corrections[k].Factor * corrections[l].Factor));
        _quantiles = Array.ConvertAll(corrections, each => each.Quantile);
    }

    public double DegreesOfFreedom { get; }

    public int Rank => _directions.Rank;

    /// <returns>Null if the data leave no degree of freedom, or do not determine the parameter.</returns>
    public double? StandardError(int k) =>
        DegreesOfFreedom >= 1 && _directions.Determines(k) ? Math.Sqrt(Math.Max(_covariance[k, k], 0)) : null;

    /// <summary>Of 95 %.</summary>
    public double? HalfInterval(int k) => StandardError(k) * _quantiles[k];

    public double? Correlation(int k, int l) =>
        StandardError(k) * StandardError(l) is > 0 and var product ? Math.Clamp(_covariance[k, l] / product, -1, 1) : null;

    private static Matrix<double> Sum(IEnumerable<Matrix<double>> terms) => terms.Aggregate((sum, term) => sum + term);

    /// <summary>
    /// Φ: what each weighted residual's variance would be if those of a class scattered alike. A class too small to tell takes the
    /// scatter of all.
    /// </summary>
    private static Vector<double> LikelyVariances(Matrix<double> z, Vector<double> errors, List<Residual> residuals)
    {
        var rows = residuals
            .Select((r, k) => (r.Class, Square: errors[k] * errors[k] / r.Weight, Freedom: r.Freedom - z.Row(k) * z.Row(k)))
            .ToList();
        var pooled = rows.Sum(row => row.Square) / Math.Max(rows.Sum(row => row.Freedom), 1);
        var ofClass = rows.GroupBy(row => row.Class).ToDictionary(
            own => own.Key, own => own.Sum(row => row.Freedom) is >= 2 and var freedom ? own.Sum(row => row.Square) / freedom : pooled);
        return Vector<double>.Build.DenseOfEnumerable(residuals.Select(each => each.Weight * ofClass[each.Class]));
    }

    /// <summary>
    /// Under Φ a parameter's sandwich is a sum of squares of normal variables with the covariance Gij = δij di + mi·bj + bi·mj. That
    /// gives the factor that removes its bias, and the degrees of freedom of Satterthwaite (1946), (tr G)²/tr G², which are few where
    /// few points decide the parameter.
    /// </summary>
    /// <param name="row">The parameter's row of W.</param>
    /// <param name="shares">Of every point.</param>
    /// <param name="cancellation">Stops it.</param>
    private static (double Factor, double Quantile) Correction(Vector<double> row, List<Share> shares, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var spread = Sum(shares.Select(each => each.Spread));
        var terms = shares.ConvertAll(each =>
        {
            var a = each.Inflation * row;
            var (b, c) = (each.Leverage * a, each.Spread * a);
            return (D: a * c, B: b, M: 0.5 * (spread * b) - c);
        });
        var (mm, bb, mb) = (
            Sum(terms.Select(t => t.M.OuterProduct(t.M))),
            Sum(terms.Select(t => t.B.OuterProduct(t.B))),
            Sum(terms.Select(t => t.M.OuterProduct(t.B))));
        var trace = terms.Sum(t => t.D + 2 * (t.M * t.B));
        var traceOfSquare = terms.Sum(t => t.D * (t.D + 4 * (t.M * t.B))) + 2 * (mm * bb + mb * mb).Trace();
        var factor = row * (spread * row) / (trace + shares.Sum(each => row * (each.Unseen * row)));
        double[] parts = [.. terms.Select(t => (t.D + 2 * (t.M * t.B)) / trace).Where(part => part > 0)];
        return factor is > 0 and < double.MaxValue && trace > 0 && traceOfSquare > 0
            ? (factor, Quantile(parts, Math.Max(trace * trace / traceOfSquare, 1)))
            : (1, Quantile([1], 1));
    }

    /// <summary>
    /// The t that |z|/√V exceeds in 5 % of cases, for V = Σ part χ²(r)/r with this many degrees of freedom in all. For equal parts it is
    /// Student's, which is too wide where one dominates. By Craig (1991) the chance is the mean over θ of E exp(−t² V/(2 sin² θ)).
    /// </summary>
    private static double Quantile(double[] parts, double freedom)
    {
        const int Angles = 24;
        var r = freedom * parts.Sum(part => part * part);
        double Chance(double t) => Enumerable.Range(0, Angles)
            .Select(k => t * t / (r * Math.Pow(Math.Sin((k + 0.5) * Math.PI / (2 * Angles)), 2)))
            .Average(s => Math.Exp(-0.5 * r * parts.Sum(part => Math.Log(1 + s * part))));
        return Bracket.Zero(t => Math.Log(Chance(t) / 0.05), 1.9, 13, 1e-6) ?? 13;
    }

    /// <summary>One point's part, from its rows of Z, its weighted residuals e and their Φ.</summary>
    private sealed class Share
    {
        public Share(Matrix<double> z, Vector<double> errors, Vector<double> variances)
        {
            Leverage = z.TransposeThisAndMultiply(z);
            Spread = z.TransposeThisAndMultiply(z.MapIndexed((row, _, value) => variances[row] * value));
            var eigen = Leverage.Evd(Symmetricity.Symmetric);
            Matrix<double> Of(Func<double, double> function) =>
                eigen.EigenVectors.MapIndexed((_, k, value) => value * function(eigen.D[k, k])).TransposeAndMultiply(eigen.EigenVectors);
            var alone = Of(h => h < FullLeverage ? 0 : 1);
            Inflation = Of(h => h < FullLeverage ? 1 / Math.Sqrt(1 - h) : 0);
            (Pull, Unseen) = (Inflation * z.TransposeThisAndMultiply(errors), alone * Spread * alone);
        }

        /// <summary>H = ZᵀZ.</summary>
        public Matrix<double> Leverage { get; }

        /// <summary>ZᵀΦZ.</summary>
        public Matrix<double> Spread { get; }

        /// <summary>(1 − H)^−½, which undoes the fit's move towards the point.</summary>
        public Matrix<double> Inflation { get; }

        /// <summary>(1 − H)^−½ Zᵀe.</summary>
        public Vector<double> Pull { get; }

        /// <summary>The spread in the directions that it decides alone.</summary>
        public Matrix<double> Unseen { get; }
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>
/// Fits g = x1 x2 Σ Ak (x1 − x2)^k to the pressures alone, Σ x γ K = 1 (Barker 1953). Any such g obeys Gibbs and Duhem, so the
/// vapours that it
/// gives are those that the pressures imply. The pure compounds' vapour pressures can be scaled too.
/// </summary>
internal sealed class BarkerFit
{
    private const int MostTerms = 6;

    private readonly IReadOnlyList<ReducedPoint> _points;
    private readonly int _terms;

    /// <summary>The Ak, and then the logarithms of the two scales, if they are free.</summary>
    private readonly double[] _values;

    /// <summary>Takes the number of terms that has the least AIC, as more would follow the scatter.</summary>
    public static BarkerFit Best(IReadOnlyList<ReducedPoint> points, bool scalesEnds) => Enumerable
        .Range(1, Math.Clamp((points.Count - (scalesEnds ? 2 : 0)) / 2, 1, MostTerms))
        .Select(terms => new BarkerFit(points, terms, scalesEnds))
        .MinBy(fit => fit.Aic)!;

    private BarkerFit(IReadOnlyList<ReducedPoint> points, int terms, bool scalesEnds)
    {
        (_points, _terms) = (points, terms);
        FreeParameter[] free = [.. Enumerable.Repeat(new FreeParameter("", 0, -100, 100, Scale: 1), terms + (scalesEnds ? 2 : 0))];
        _values = new LevenbergMarquardt(free, report: null).Minimize(Evaluate, new double[free.Length]).Values;
    }

    public double MeanPressureError => Evaluate(_values).Residuals.Average(Math.Abs);

    private double Aic => _points.Count * Math.Log(Evaluate(_values).Cost + 1e-20)
        + 2.0 * _values.Length * _points.Count / Math.Max(_points.Count - _values.Length - 1, 0.5);

    public double Y1(ReducedPoint point) => Shares(point, _values).Y1;

    /// <summary>ln(P extrapolated/P of the correlation) of a pure component, and half its 95 % interval.</summary>
    public (double Value, double? HalfInterval) LnScale(int component)
    {
        var end = Evaluate(_values);
        var covariance = new Covariance(
            end.Jacobian(), [.. end.Residuals.Select(r => new Residual(Measurand.Pressure, r))], ScaledLoss.Squares);
        return (_values[_terms + component], covariance.HalfInterval(_terms + component));
    }

    /// <summary>What a unit of one parameter adds to ln γ1 and to ln γ2.</summary>
    private (double First, double Second) Basis(double x1, int k)
    {
        var (x2, d) = (1 - x1, 2 * x1 - 1);
        var (power, slope) = (Math.Pow(d, k), k == 0 ? 0 : 2 * k * Math.Pow(d, k - 1));
        return k >= _terms ? (k == _terms ? (1, 0) : (0, 1)) : (x2 * x2 * (power + x1 * slope), x1 * x1 * (power - x2 * slope));
    }

    private (double LnSum, double Y1) Shares(ReducedPoint point, double[] values)
    {
        var first = point.X1 * point.K1 * Math.Exp(values.Select((value, k) => value * Basis(point.X1, k).First).Sum());
        var second = (1 - point.X1) * point.K2 * Math.Exp(values.Select((value, k) => value * Basis(point.X1, k).Second).Sum());
        return (Math.Log(first + second), first / (first + second));
    }

    private Evaluation Evaluate(double[] values)
    {
        var shares = _points.Select(point => Shares(point, values)).ToList();
        return new([.. shares.Select(each => each.LnSum)], () => Matrix<double>.Build.Dense(_points.Count, values.Length, (row, k) =>
            Basis(_points[row].X1, k) is var (first, second) ? double.Lerp(second, first, shares[row].Y1) : 0));
    }
}

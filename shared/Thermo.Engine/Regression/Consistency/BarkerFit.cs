using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>
/// Fits g = x1 x2 Σ Ak (x1 − x2)^k to the pressures alone, Σ x γ K = 1 (Barker 1953). Any such g obeys Gibbs and Duhem, so the vapours
/// that it gives are those that the pressures imply. A short series cannot follow the steep γ of a dilute alcohol in an alkane, so it
/// may be added to Wilson's g. The pure compounds' vapour pressures can be scaled too.
/// </summary>
internal sealed class BarkerFit
{
    private const int MostParameters = 6;

    private readonly IReadOnlyList<ReducedPoint> _points;
    private readonly (bool HasWilson, int Terms, bool ScalesEnds) _form;
    private readonly Evaluation _end;

    /// <summary>The Ak; then Wilson's ln Λ12 and ln Λ21, and the logarithms of the two scales, if the form has them.</summary>
    private readonly double[] _values;

    private BarkerFit(
        IReadOnlyList<ReducedPoint> points, (bool HasWilson, int Terms, bool ScalesEnds) form, CancellationToken cancellation)
    {
        (_points, _form) = (points, form);
        double[] start = [.. new double[form.Terms], .. form.HasWilson ? [-1.0, -1] : (double[])[], .. new double[form.ScalesEnds ? 2 : 0]];
        FreeParameter[] free = [.. start.Select(value => new FreeParameter("", value, -100, 100, Scale: 1))];
        var descent = new LevenbergMarquardt(free, _ => cancellation.ThrowIfCancellationRequested())
        {
            MaxIterations = 60,
            Tolerance = 1e-8,
        };
        _values = descent.Minimize(Evaluate, start).Values;
        _end = Evaluate(_values);
    }

    public double MeanPressureError => _end.Residuals.Average(Math.Abs);

    private double Aic => _points.Count * Math.Log(_end.Cost + 1e-20)
        + 2.0 * _values.Length * _points.Count / Math.Max(_points.Count - _values.Length - 1, 0.5);

    /// <summary>The forms that have up to a parameter for every two liquids, by rising AIC, as more would follow the scatter.</summary>
    public static List<BarkerFit> Ranked(IReadOnlyList<ReducedPoint> points, bool scalesEnds, CancellationToken cancellation)
    {
        var most = Math.Clamp((points.DistinctBy(point => point.X1).Count() - (scalesEnds ? 2 : 0)) / 2, 2, MostParameters);
        return
        [
            .. Enumerable.Range(1, most).Select(terms => (false, terms, scalesEnds))
                .Concat(Enumerable.Range(0, Math.Min(most - 1, 3)).Select(terms => (true, terms, scalesEnds)))
                .Select(form => new BarkerFit(points, form, cancellation))
                .OrderBy(fit => fit.Aic),
        ];
    }

    /// <summary>
    /// ln(P extrapolated/P of the correlation) of a pure component. Its doubt is half its 95 % interval, plus what the choice of a form
    /// does to it: the gap to the best fit of the other family.
    /// </summary>
    public static (double Value, double? Doubt) LnScale(List<BarkerFit> ranked, int component)
    {
        var (best, rival) = (ranked[0], ranked.First(fit => fit._form.HasWilson != ranked[0]._form.HasWilson));
        var (value, k) = (best._values[^(2 - component)], best._values.Length - 2 + component);
        var covariance = new Covariance(
            best._end.Jacobian(), [.. best._end.Residuals.Select(Residual[] (r) => [new(Measurand.Pressure, r)])], ScaledLoss.Squares);
        return (value, covariance.HalfInterval(k) + Math.Abs(rival._values[^(2 - component)] - value));
    }

    public double Y1(ReducedPoint point) => Shares(point, _values).Y1;

    private (double LnSum, double Y1) Shares(ReducedPoint point, double[] values)
    {
        var (x1, x2) = (point.X1, 1 - point.X1);
        var (first, second) = _form.ScalesEnds ? (values[^2], values[^1]) : (0, 0);
        var (power, lower) = (1.0, 0.0);
        for (var k = 0; k < _form.Terms; k++, lower = power, power *= x1 - x2)
        {
            first += values[k] * x2 * x2 * (power + 2 * k * x1 * lower);
            second += values[k] * x1 * x1 * (power - 2 * k * x2 * lower);
        }

        if (_form.HasWilson)
        {
            var (l12, l21) = (Math.Exp(values[_form.Terms]), Math.Exp(values[_form.Terms + 1]));
            var cross = l12 / (x1 + l12 * x2) - l21 / (x2 + l21 * x1);
            (first, second) = (first + x2 * cross - Math.Log(x1 + l12 * x2), second - x1 * cross - Math.Log(x2 + l21 * x1));
        }

        (first, second) = (x1 * point.K1 * Math.Exp(first), x2 * point.K2 * Math.Exp(second));
        return (Math.Log(first + second), first / (first + second));
    }

    private Evaluation Evaluate(double[] values)
    {
        const double Step = 1e-5;
        double[] Residuals(int k, double shift)
        {
            double[] shifted = [.. values.Select((value, i) => i == k ? value + shift : value)];
            return [.. _points.Select(point => Shares(point, shifted).LnSum)];
        }

        return new(Residuals(0, 0), () => Matrix<double>.Build.DenseOfColumns(
            values.Select((_, k) => Residuals(k, Step).Zip(Residuals(k, -Step), (above, below) => (above - below) / (2 * Step)))));
    }
}

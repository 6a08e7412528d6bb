namespace Thermo.Engine.Regression;

/// <summary>Every fit: find a start, descend, and tell how good the result is.</summary>
/// <param name="problem">The models.</param>
/// <param name="points">All that are to be reported.</param>
/// <param name="counts">Whether a point that has a weight bears on the parameters.</param>
/// <param name="loss">What to minimise.</param>
/// <param name="report">Receives the optimiser's iterations.</param>
internal sealed class Fitter<TModel>(
    FitProblem<TModel> problem, IReadOnlyList<MeasuredPoint> points, Func<MeasuredPoint, bool> counts, Loss loss, Action<SolverIteration>? report)
{
    private const int MaxRescalings = 12;

    /// <summary>In robust standard deviations (Iglewicz and Hoaglin 1993).</summary>
    private const double OutlierDistance = 3.5;

    /// <summary>In standard uncertainties. However good the rest are, a point that is this close is no outlier.</summary>
    private const double LeastOutlier = 0.3;

    private ScaledLoss _loss = ScaledLoss.Squares;

    public List<MeasuredPoint> Counted { get; } = [.. points.Where(point => point.Weight > 0 && counts(point))];

    public Minimum Minimize() => Descend(MultiStart.Find(problem.Rough, Counted, report), Counted);

    /// <summary>A robust loss needs the scatter of the residuals, which needs the fit, so the two are found in turn.</summary>
    public Minimum Descend(double[] start, IReadOnlyList<MeasuredPoint> some)
    {
        var descent = new LevenbergMarquardt(problem.Parameters, report);
        _loss = ScaledLoss.Squares;
        var minimum = descent.Minimize(values => problem.Evaluate(values, some, _loss), start);
        for (var round = 0; loss != Loss.Squares && round < MaxRescalings; round++)
        {
            var scatter = ScaledLoss.ScatterOf(Reached(problem.Build(minimum.Values), some).Residuals);
            if (scatter.All(each => Math.Abs(each.Value / _loss.Scatter.GetValueOrDefault(each.Key, double.NaN) - 1) < 0.01))
            {
                break;
            }

            _loss = new(loss, scatter);
            minimum = descent.Minimize(values => problem.Evaluate(values, some, _loss), minimum.Values);
        }

        return minimum;
    }

    /// <param name="minimum">That of the last descent.</param>
    /// <param name="before">The model as the caller gave it.</param>
    public FitResult Summarize(Minimum minimum, TModel before)
    {
        var (model, free) = (problem.Build(minimum.Values), problem.Parameters);
        var (reached, comparisons, residuals, sumOfSquares) = Reached(model, Counted);
        if (residuals.Count == 0)
        {
            throw new CalculationException(
                Failure.NoSuchPoint, "The model has no such equilibrium at any point. Check the units and the order of the components.");
        }

        var covariance = free.Length == 0
            ? null
            : new Covariance(
                problem.Jacobian(minimum.Values, reached, comparisons).SubMatrix(0, residuals.Count, 0, free.Length), residuals, _loss);
        var outliers = Outliers(reached, comparisons, residuals);
        var result = new FitResult(
            [.. free.Select((_, k) => Parameter(k, minimum.Values[k], covariance!))],
            [.. points.Select(point => Report(model, point, isFinal: true) with { IsOutlier = outliers.Contains(point) })])
        {
            PointsBefore = [.. points.Select(point => Report(before, point, isFinal: false))],
            SumOfSquares = sumOfSquares,
            DegreesOfFreedom = covariance?.DegreesOfFreedom ?? Math.Round(residuals.Sum(each => each.Freedom)),
            Rank = covariance?.Rank ?? 0,
        };
        return result with { Warnings = [.. FitWarnings.Of(result, minimum.IsSettled)] };
    }

    public FittedPoint Report(TModel model, MeasuredPoint point, bool isFinal)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        return problem.Report(model, point, isFinal);
    }

    /// <summary>The scatter of a class needs a few residuals to be known at all.</summary>
    private static HashSet<MeasuredPoint> Outliers(List<MeasuredPoint> reached, Comparison<TModel>[] comparisons, List<Residual> residuals)
    {
        var (scatter, sizes) = (ScaledLoss.ScatterOf(residuals), residuals.CountBy(each => each.Class).ToDictionary());
        bool IsFar(Residual r) => sizes[r.Class] >= 6
            && scatter.TryGetValue(r.Class, out var size)
            && Math.Abs(r.Value) > Math.Max(OutlierDistance * size * Math.Sqrt(r.Freedom), LeastOutlier);
        return new(
            reached.Where((point, k) => FitProblem<TModel>.Weighted([comparisons[k]], [point]).Any(IsFar)), ReferenceEqualityComparer.Instance);
    }

    /// <summary>A penalty is no measurement, so statistics leave it out.</summary>
    private (List<MeasuredPoint> Points, Comparison<TModel>[] Comparisons, List<Residual> Residuals, double SumOfAll) Reached(
        TModel model, IReadOnlyList<MeasuredPoint> some)
    {
        var all = problem.CompareAll(model, some);
        var (reached, comparisons) = (some.Where((_, k) => all[k].IsReached).ToList(), Array.FindAll(all, each => each.IsReached));
        var sum = FitProblem<TModel>.Weighted(all, some).Sum(residual => residual.Value * residual.Value);
        return (reached, comparisons, [.. FitProblem<TModel>.Weighted(comparisons, reached)], sum);
    }

    private FittedParameter Parameter(int k, double value, Covariance covariance)
    {
        var free = problem.Parameters;
        return new(free[k], value, free[k].Scale * covariance.StandardError(k), free[k].Scale * covariance.HalfInterval(k))
        {
            Correlations = free.Select((other, l) => (other.Name, Value: covariance.Correlation(k, l)))
                .Where(each => each.Value is not null)
                .ToDictionary(each => each.Name, each => each.Value!.Value),
        };
    }
}

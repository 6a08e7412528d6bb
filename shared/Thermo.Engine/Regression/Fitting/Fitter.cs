namespace Thermo.Engine.Regression;

/// <summary>Every fit: find a start, descend, and tell how good the result is.</summary>
/// <param name="problem">The models.</param>
/// <param name="points">All that are to be reported.</param>
/// <param name="counts">Whether a point that has a weight bears on the parameters.</param>
/// <param name="loss">What to minimise.</param>
/// <param name="report">Receives the optimiser's iterations.</param>
internal sealed class Fitter<TModel>(
    FitProblem<TModel> problem,
    IReadOnlyList<MeasuredPoint> points,
    Func<MeasuredPoint, bool> counts,
    Loss loss,
    Action<SolverIteration>? report)
{
    private const int MaxRescalings = 20;

    /// <summary>In robust standard deviations (Iglewicz and Hoaglin 1993).</summary>
    private const double OutlierDistance = 3.5;

    /// <summary>In standard uncertainties. However good the rest are, a point that is this close is no outlier.</summary>
    private const double LeastOutlier = 0.3;

    private ScaledLoss _loss = ScaledLoss.Squares;

    public List<MeasuredPoint> Counted { get; } = [.. points.Where(point => point.Weight > 0 && counts(point))];

    /// <summary>The same with the copies merged, as statistics need independent points.</summary>
    public List<MeasuredPoint> Independent => field ??= MeasuredPoint.Merged(Counted);

    private ScaledLoss FirstLoss => loss == Loss.Squares ? ScaledLoss.Squares : ScaledLoss.Pilot;

    public Minimum Minimize()
    {
        var approach = MultiStart.Find(problem.Rough, Counted, FirstLoss, report);
        var minimum = Descend(approach[^1], Counted);
        return minimum with { Path = [.. approach, .. minimum.Path.Skip(1)] };
    }

    public double[] Start(IReadOnlyList<MeasuredPoint> some) => MultiStart.Find(problem.Rough, some, FirstLoss, report)[^1];

    /// <summary>A robust loss needs the scatter of the residuals, which needs the fit, so the two are found in turn.</summary>
    public Minimum Descend(double[] start, IReadOnlyList<MeasuredPoint> some)
    {
        var descent = new LevenbergMarquardt(problem.Parameters, report);
        _loss = ScaledLoss.Squares;
        var minimum = descent.Minimize(values => problem.Evaluate(values, some, FirstLoss), start);
        for (var round = 0; loss != Loss.Squares && round < MaxRescalings; round++)
        {
            var reached = problem.CompareAll(problem.Build(minimum.Values), some).Where(each => each.IsReached);
            var next = ScaledLoss.At(loss, [.. reached.SelectMany(each => each.Residuals)]);
            if (next.Scatter.All(each => Math.Abs(each.Value / _loss.Scatter.GetValueOrDefault(each.Key, double.NaN) - 1) < 0.01))
            {
                break;
            }

            _loss = next;
            var further = descent.Minimize(values => problem.Evaluate(values, some, _loss), minimum.Values);
            minimum = further with { Path = [.. minimum.Path, .. further.Path.Skip(1)] };
        }

        return minimum;
    }

    /// <param name="minimum">That of the last descent.</param>
    /// <param name="before">The model as the caller gave it.</param>
    public FitResult Summarize(Minimum minimum, TModel before)
    {
        var (model, free) = (problem.Build(minimum.Values), problem.Parameters);
        var all = problem.CompareAll(model, Independent);

        // A penalty is no measurement, so statistics leave it out.
        var (reached, comparisons) = (Independent.Where((_, k) => all[k].IsReached).ToList(), Array.FindAll(all, each => each.IsReached));
        var residuals = comparisons.SelectMany(each => each.Residuals).ToList();
        if (residuals.Count == 0)
        {
            throw new CalculationException(
                Failure.NoSuchPoint,
                "The model has no such equilibrium at any point. Check the units, the order of the components and the model.");
        }

        var covariance = free.Length == 0 ? null : new Covariance(
            problem.Jacobian(minimum.Values, reached, comparisons).SubMatrix(0, residuals.Count, 0, free.Length),
            Array.ConvertAll(comparisons, each => each.Residuals),
            _loss,
            problem.Cancellation);
        var outliers = Outliers(reached, comparisons, residuals);
        var result = new FitResult(
            [.. free.Select((_, k) => Parameter(k, minimum.Values[k], covariance!))],
            [.. points.Select(point => Report(model, point, isFinal: true) with { IsOutlier = outliers.Contains(point.Reading) })])
        {
            PointsBefore = [.. points.Select(point => Report(before, point, isFinal: false))],
            SumOfSquares = all.SelectMany(each => each.Residuals).Sum(each => each.Square),
            ChiSquared = all.SelectMany(each => each.Residuals).Sum(each => each.Value * each.Value),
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

    private static HashSet<MeasuredPoint> Outliers(List<MeasuredPoint> reached, Comparison<TModel>[] comparisons, List<Residual> residuals)
    {
        var (scatter, sizes) = (ScaledLoss.ScatterOf(residuals), residuals.CountBy(each => each.Class).ToDictionary());
        bool IsFar(Residual r) => sizes[r.Class] >= ScaledLoss.LeastClass
            && scatter.TryGetValue(r.Class, out var size)
            && Math.Abs(r.Value) > Math.Max(OutlierDistance * size * Math.Sqrt(r.Freedom), LeastOutlier);
        return [.. reached.Where((_, k) => comparisons[k].Residuals.Any(IsFar)).Select(point => point.Reading)];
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

namespace Thermo.Engine.Regression;

/// <summary>
/// The best start for a fit, so that no caller has to guess. The fluid's own values and a Halton sequence are ranked on a sample of the
/// points, and the best few are taken downhill on it. Nothing is random, so the same request has the same answer.
/// </summary>
internal static class MultiStart
{
    private static readonly int[] Primes = [2, 3, 5, 7, 11, 13, 17, 19];

    /// <returns>The way down to it, which ends with it.</returns>
    public static IReadOnlyList<double[]> Find<TModel>(
        FitProblem<TModel> problem, IReadOnlyList<MeasuredPoint> points, ScaledLoss loss, Action<SolverIteration>? report)
    {
        var parameters = problem.Parameters;
        double[] own = [.. parameters.Select(each => Math.Clamp(each.Initial, each.Lower, each.Upper))];
        var spread = parameters.Where(each => each.Starts is not null).DistinctBy(each => each.Family).Take(Primes.Length).ToList();
        if (spread.Count == 0)
        {
            return [own];
        }

        var sample = Sample(points, 6 + 3 * parameters.Length);
        Evaluation Evaluate(double[] values) => problem.Evaluate(values, sample, loss);
        double[] Nth(int n) =>
            [.. parameters.Select((p, k) => spread.IndexOf(p) is >= 0 and var d ? Spread(p, Halton(n, Primes[d])) : own[k])];
        var starts = Enumerable.Range(1, spread.Count == 1 ? 7 : 12 * spread.Count).Select(Nth).Prepend(own);

        // A bubble pressure rises steadily with one parameter. Anything else may have several minima.
        if (parameters.Length == 1 && points.All(point => point is { Kind: PointKind.VaporLiquid, X1: not null }))
        {
            return [Best(problem, starts, sample, loss)];
        }

        var descent = new LevenbergMarquardt(parameters, report) { Name = "start", Tolerance = 1e-4, MaxIterations = 40 };
        return starts.OrderBy(values => Evaluate(values).Cost).Take(Math.Min(2 + 2 * spread.Count, 8)).Append(own).Distinct()
            .Select(start => descent.Minimize(Evaluate, start).Path)
            .MinBy(path => problem.Evaluate(path[^1], points, loss).Cost)!;
    }

    /// <summary>A start is dropped at the point where it falls behind, as the points that a bad one cannot reach take longest.</summary>
    private static double[] Best<TModel>(
        FitProblem<TModel> problem, IEnumerable<double[]> starts, List<MeasuredPoint> points, ScaledLoss loss)
    {
        var (best, least) = (starts.First(), double.PositiveInfinity);
        foreach (var start in starts)
        {
            var (model, cost) = (problem.Build(start), 0.0);
            for (var k = 0; k < points.Count && cost < least; k++)
            {
                cost += problem.CompareAll(model, [points[k]])[0].Residuals.Sum(each => Math.Pow(loss.Root(each).Value, 2));
            }

            (best, least) = cost < least ? (start, cost) : (best, least);
        }

        return best;
    }

    /// <summary>Evenly through each kind of point in each data set, with both its ends; more where there are many such groups.</summary>
    public static List<MeasuredPoint> Sample(IReadOnlyList<MeasuredPoint> points, int size)
    {
        var groups = points.GroupBy(point => (point.DataSet, point.Kind, point.X1 is null, point.PressurePa is null)).ToList();
        return
        [
            .. from each in groups
               let members = each.ToList()
               let count = Math.Min(members.Count, Math.Max(size / groups.Count, 3))
               from k in Enumerable.Range(0, count)
               select members[count == 1 ? 0 : k * (members.Count - 1) / (count - 1)],
        ];
    }

    /// <summary>Over the usual range as far as the bounds allow, or over the bounds if they lie outside it.</summary>
    private static double Spread(FreeParameter parameter, double share)
    {
        var (low, high) = (Math.Max(parameter.Starts!.Value.Low, parameter.Lower), Math.Min(parameter.Starts.Value.High, parameter.Upper));
        return low < high ? double.Lerp(low, high, share) : double.Lerp(parameter.Lower, parameter.Upper, share);
    }

    /// <summary>The digits of n in this base, mirrored about the point (Halton 1960).</summary>
    private static double Halton(int n, int prime) => n == 0 ? 0 : (n % prime + Halton(n / prime, prime)) / prime;
}

namespace Thermo.Engine.Regression;

/// <summary>The sum of squares over a grid of two parameters, of which the first changes faster, about the path of their fit.</summary>
internal sealed record ObjectiveSurface(double[] First, double[] Second, double[] SumsOfSquares, IReadOnlyList<double[]> Path)
{
    private const int Side = 25;
    private const int MostPoints = 16;

    public static ObjectiveSurface Of<TModel>(FitProblem<TModel> problem, IReadOnlyList<MeasuredPoint> points, IReadOnlyList<double[]> path)
    {
        double[] Axis(int k)
        {
            var (parameter, least, most) = (problem.Parameters[k], path.Min(values => values[k]), path.Max(values => values[k]));
            var margin = Math.Max(0.25 * (most - least), 0.2 * parameter.Scale);
            var (from, to) = (Math.Max(least - margin, parameter.Lower), Math.Min(most + margin, parameter.Upper));
            return [.. Enumerable.Range(0, Side).Select(step => double.Lerp(from, to, step / (Side - 1.0)))];
        }

        var (first, second, sample) = (Axis(0), Axis(1), MultiStart.Sample(points, MostPoints));
        var sums = from y in second
                   from x in first
                   select problem.Evaluate([x, y], sample, ScaledLoss.Squares).Cost * points.Count / sample.Count;
        return new(first, second, [.. sums], path);
    }
}

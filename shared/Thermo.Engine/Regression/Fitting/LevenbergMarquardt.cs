using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>Residuals at some parameters, and their Jacobian if it is wanted.</summary>
internal sealed record Evaluation(double[] Residuals, Func<Matrix<double>> Jacobian)
{
    public double Cost { get; } = Residuals.Sum(residual => residual * residual);
}

/// <summary>A descent, from its start. One that is not settled was still gaining when it ran out of iterations.</summary>
internal sealed record Minimum(IReadOnlyList<double[]> Path, double Cost, bool IsSettled)
{
    public double[] Values => Path[^1];
}

/// <summary>
/// Levenberg (1944) and Marquardt (1963), in units of each parameter's scale, with the damping of Nielsen (1999). Steps are cut at the
/// bounds. They come from singular values, so that what the data do not determine stays where it started.
/// </summary>
internal sealed class LevenbergMarquardt(IReadOnlyList<FreeParameter> parameters, Action<SolverIteration>? report)
{
    private const double LongestStep = 2;

    /// <summary>Steps and relative gains below this are no progress.</summary>
    public double Tolerance { get; init; } = 1e-10;

    public int MaxIterations { get; init; } = 500;

    public string Name { get; init; } = "fit";

    public Minimum Minimize(Func<double[], Evaluation> evaluate, double[] start)
    {
        var (values, current, damping, stepLength) = (start, evaluate(start), 1e-8, 0.0);
        List<double[]> path = [start];
        for (var iteration = 0; iteration < MaxIterations && values.Length > 0; iteration++)
        {
            report?.Invoke(new(Name, iteration, current.Cost, stepLength));
            var (jacobian, residuals) = (current.Jacobian(), Vector<double>.Build.Dense(current.Residuals));
            HoldAtBounds(jacobian, residuals, values);
            var (directions, gradient) = (new Directions(jacobian), jacobian.TransposeThisAndMultiply(residuals));
            for (var growth = 4.0; ; damping *= growth, growth *= 2)
            {
                var step = directions.Solve(-gradient, damping);
                step *= Math.Min(1, LongestStep / step.InfinityNorm());
                double[] next = [.. parameters.Select((p, k) => Math.Clamp(values[k] + p.Scale * step[k], p.Lower, p.Upper))];
                step = Vector<double>.Build.Dense(step.Count, k => (next[k] - values[k]) / parameters[k].Scale);
                var change = jacobian * step;
                var promised = -change * (2 * residuals + change);
                if (!((stepLength = step.InfinityNorm()) > Tolerance && Math.Abs(promised) > 1e-3 * Tolerance * current.Cost))
                {
                    return new(path, current.Cost, IsSettled: true);
                }

                var trial = evaluate(next);
                if (current.Cost - trial.Cost is > 0 and var gain)
                {
                    damping = Math.Max(damping * Math.Max(0.1, 1 - Math.Pow(2 * gain / Math.Abs(promised) - 1, 3)), 1e-16);
                    (values, current) = (next, trial);
                    path.Add(next);
                    break;
                }
            }
        }

        return new(path, current.Cost, IsSettled: values.Length == 0);
    }

    private void HoldAtBounds(Matrix<double> jacobian, Vector<double> residuals, double[] values)
    {
        for (var k = 0; k < values.Length; k++)
        {
            if (values[k] == (jacobian.Column(k) * residuals > 0 ? parameters[k].Lower : parameters[k].Upper))
            {
                jacobian.ClearColumn(k);
            }
        }
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>Residuals whose sum of squares is to be least, for parameters within bounds.</summary>
internal interface ILeastSquaresProblem
{
    double[] Lower { get; }

    double[] Upper { get; }

    /// <summary>Null for one that does not exist at these parameters.</summary>
    double?[] Residuals(double[] parameters);

    Matrix<double> Jacobian(double[] parameters);
}

/// <summary>
/// Levenberg (1944) and Marquardt (1963), for parameters of the order of 1. Steps are cut at the bounds, and judged by the
/// residuals that exist at both ends. A penalty for the others would be a wall, at which one point would overrule all the rest.
/// </summary>
internal static class LevenbergMarquardt
{
    private const int MaxIterations = 200;
    private const double StepTolerance = 1e-9;
    private const double CostTolerance = 1e-11;

    /// <summary>A point that pulls towards its own loss would go and return for ever, so only this many steps may lose any.</summary>
    private const int MaxLosses = 8;

    public static (double[] Parameters, double?[] Residuals) Minimize(
        ILeastSquaresProblem problem, double[] start, ISolverObserver? observer)
    {
        var (parameters, residuals) = (start, problem.Residuals(start));
        var (damping, stepLength, losses) = (1e-4, 0.0, 0);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var cost = residuals.Sum(residual => residual * residual ?? 0);
            observer?.OnIteration(new("fit", iteration, cost, stepLength));
            var (normal, gradient) = NormalEquations(problem, parameters, residuals);
            for (; ; damping *= 8)
            {
                var step = (normal + Matrix<double>.Build.DenseOfDiagonalVector(damping * normal.Diagonal() + 1e-20)).Solve(-gradient);
                double[] next = [.. parameters.Select((value, k) => Math.Clamp(value + step[k], problem.Lower[k], problem.Upper[k]))];
                stepLength = next.Zip(parameters, (a, b) => Math.Abs(a - b)).Max();
                if (!(stepLength > StepTolerance))
                {
                    return (parameters, residuals);
                }

                var nextResiduals = problem.Residuals(next);
                var gains = residuals.Zip(nextResiduals, (before, after) => before * before - after * after).OfType<double>().ToList();
                var (gain, lost) = (gains.Sum(), residuals.Count(residual => residual is not null) - gains.Count);
                if (lost == 0 && Math.Abs(gain) <= CostTolerance * cost)
                {
                    return (parameters, residuals);
                }

                if (gain > 0 && (lost == 0 || (lost <= gains.Count && losses++ < MaxLosses)))
                {
                    // A step that gained far less than the linear model promised has overshot, and the next would swing back.
                    var promised = -step * (2 * gradient + normal * step);
                    damping = gain < promised / 4 ? Math.Max(4 * damping, 0.1) : Math.Max(damping / 8, 1e-12);
                    (parameters, residuals) = (next, nextResiduals);
                    break;
                }
            }
        }

        throw new CalculationException(Failure.NotConverged, Invariant($"The fit did not converge in {MaxIterations} iterations."));
    }

    /// <summary>JᵀJ and Jᵀr, without the parameters that are pressed against a bound.</summary>
    private static (Matrix<double> Normal, Vector<double> Gradient) NormalEquations(
        ILeastSquaresProblem problem, double[] parameters, double?[] residuals)
    {
        var (jacobian, r) = (problem.Jacobian(parameters), Vector<double>.Build.Dense(residuals.Length, row => residuals[row] ?? 0));
        for (var k = 0; k < parameters.Length; k++)
        {
            if (parameters[k] == (jacobian.Column(k) * r > 0 ? problem.Lower[k] : problem.Upper[k]))
            {
                jacobian.ClearColumn(k);
            }
        }

        return (jacobian.TransposeThisAndMultiply(jacobian), jacobian.TransposeThisAndMultiply(r));
    }
}

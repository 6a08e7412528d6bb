using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>Residuals whose sum of squares is to be least, for parameters within bounds.</summary>
internal interface ILeastSquaresProblem
{
    double[] Lower { get; }

    double[] Upper { get; }

    Vector<double> Residuals(double[] parameters);

    Matrix<double> Jacobian(double[] parameters);
}

/// <summary>Levenberg (1944) and Marquardt (1963), for parameters of the order of 1. Steps are cut at the bounds.</summary>
internal static class LevenbergMarquardt
{
    private const int MaxIterations = 200;
    private const double StepTolerance = 1e-9;
    private const double CostTolerance = 1e-11;

    public static (double[] Parameters, double Cost) Minimize(ILeastSquaresProblem problem, double[] start, ISolverObserver? observer)
    {
        var (parameters, residuals) = (start, problem.Residuals(start));
        var (damping, stepLength) = (1e-4, 0.0);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var cost = residuals * residuals;
            observer?.OnIteration(new("fit", iteration, cost, stepLength));
            var (normal, gradient) = NormalEquations(problem, parameters, residuals);
            for (; ; damping *= 8)
            {
                var step = (normal + Matrix<double>.Build.DenseOfDiagonalVector(damping * normal.Diagonal() + 1e-20)).Solve(-gradient);
                double[] next = [.. parameters.Select((value, k) => Math.Clamp(value + step[k], problem.Lower[k], problem.Upper[k]))];
                stepLength = next.Zip(parameters, (a, b) => Math.Abs(a - b)).Max();
                if (!(stepLength > StepTolerance))
                {
                    return (parameters, cost);
                }

                var nextResiduals = problem.Residuals(next);
                var gain = cost - nextResiduals * nextResiduals;
                if (Math.Abs(gain) <= CostTolerance * cost)
                {
                    return (parameters, cost);
                }

                if (gain > 0)
                {
                    // A step that gained far less than the linear model promised has overshot, and the next would swing back.
                    var promised = -step * (2 * gradient + normal * step);
                    (parameters, residuals, damping) = (next, nextResiduals, gain < promised / 4 ? Math.Max(4 * damping, 0.1) : Math.Max(
                        damping / 8, 1e-12));
                    break;
                }
            }
        }

        throw new CalculationException(Failure.NotConverged, Invariant($"The fit did not converge in {MaxIterations} iterations."));
    }

    /// <summary>JᵀJ and Jᵀr, without the parameters that are pressed against a bound.</summary>
    private static (Matrix<double> Normal, Vector<double> Gradient) NormalEquations(
        ILeastSquaresProblem problem, double[] parameters, Vector<double> residuals)
    {
        var jacobian = problem.Jacobian(parameters);
        for (var k = 0; k < parameters.Length; k++)
        {
            if (parameters[k] == (jacobian.Column(k) * residuals > 0 ? problem.Lower[k] : problem.Upper[k]))
            {
                jacobian.ClearColumn(k);
            }
        }

        return (jacobian.TransposeThisAndMultiply(jacobian), jacobian.TransposeThisAndMultiply(residuals));
    }
}

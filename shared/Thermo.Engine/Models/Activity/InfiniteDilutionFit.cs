using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>The two parameters of a pair that give its two activity coefficients at infinite dilution.</summary>
internal static class InfiniteDilutionFit
{
    private const int MaxIterations = 60;
    private const double Tolerance = 1e-10;

    /// <summary>
    /// In units of T. The equations are singular at the ideal solution, and may have three solutions, so there are several.
    /// </summary>
    private static readonly (double First, double Second)[] Starts =
        [(0.3, 0.2), (-0.3, -0.2), (1, -0.5), (-0.5, 1), (1, 3), (3, 1), (-1, -2), (-2, -1), (3, -1.5), (-1.5, 3)];

    /// <summary>ln γ1 and ln γ2 of a binary, each at infinite dilution in the other.</summary>
    public static (double First, double Second) LnLimits(Solution binary, double temperatureK)
    {
        var g = binary.ExcessGibbs(new(2));
        var (evaluator, lnGamma) = (new FormulaEvaluator(g), new ComponentVector(2));
        evaluator.SetTemperature(temperatureK);
        return (Limit(0), Limit(1));

        double Limit(int solute)
        {
            evaluator.SetComposition(ComponentVector.Of(solute, 1 - solute));
            evaluator.Partial(g, lnGamma);
            return lnGamma[solute];
        }
    }

    /// <returns>The parameters with the solution that lies nearest to an ideal solution; null if there is none.</returns>
    public static Dictionary<string, double>? Solve(
        Solution binary, IReadOnlyDictionary<string, double> fixedValues, (double First, double Second) lnLimits, double temperatureK)
    {
        var names = binary.Model.Adjustable;
        var solutions = Starts.Prepend((0, 0)).Select(start => Newton(Miss, start.Item1, start.Item2));
        return solutions.Where(each => each is not null).MinBy(each => double.Hypot(each!.Value.P, each.Value.Q)) is var (first, second)
            ? With(first, second)
            : null;

        Dictionary<string, double> With(double p, double q) =>
            new(fixedValues) { [names.First] = p * temperatureK, [names.Second] = q * temperatureK };

        (double, double) Miss(double p, double q)
        {
            var values = With(p, q);
            try
            {
                var limits = LnLimits(binary with { Pair = (i, j) => new(values, IsReversed: i > j) }, temperatureK);
                return (limits.First - lnLimits.First, limits.Second - lnLimits.Second);
            }
            catch (CalculationException)
            {
                return (double.NaN, double.NaN); // The model has no value for these parameters.
            }
        }
    }

    /// <summary>With steps of at most 1, as the equations hold exponentials.</summary>
    private static (double P, double Q)? Newton(Func<double, double, (double F, double G)> miss, double p, double q)
    {
        const double Step = 1e-7;
        for (var iteration = 0; iteration < MaxIterations && Math.Abs(p) + Math.Abs(q) < 50; iteration++)
        {
            var (f, g) = miss(p, q);
            if (Math.Abs(f) + Math.Abs(g) < Tolerance)
            {
                return (p, q);
            }

            var (byP, byQ) = (miss(p + Step, q), miss(p, q + Step));
            var (fP, gP, fQ, gQ) = ((byP.F - f) / Step, (byP.G - g) / Step, (byQ.F - f) / Step, (byQ.G - g) / Step);
            var (dp, dq) = Linear.Solve(fP, fQ, gP, gQ, -f, -g);
            var damping = Math.Min(1, 1 / double.Hypot(dp, dq));
            (p, q) = (p + damping * dp, q + damping * dq);
        }

        return null;
    }
}

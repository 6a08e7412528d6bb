using System.Runtime.Intrinsics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The usual case of <see cref="RachfordRice"/>: two phases that both exist, with Σ zi ti = 0 and ti = (Ki2 − Ki1)/Ei. Halley's
/// method is exact
/// for one pole, so it takes two or three steps. Both fractions are carried, so that a tiny one keeps its digits.
/// </summary>
internal static class TwoPhaseRachfordRice
{
    private const int MaxIterations = 8;

    /// <returns>False, with the fractions as they were, where the general method is needed.</returns>
    public static bool TrySolve(
        ComponentVector feed, ComponentVector first, ComponentVector second, Span<double> beta, ComponentVector zOverE)
    {
        BlockRun z = feed, k1 = first, k2 = second, result = zOverE;
        var (last, padding) = (feed.BlockCount - 1, Block.One - feed.Tail);
        var (beta1, beta2) = beta[1] > 0 ? (beta[0] / (beta[0] + beta[1]), beta[1] / (beta[0] + beta[1])) : Entry(feed, first, second);
        var hasConverged = false;
        for (var iteration = 0; iteration <= MaxIterations && beta1 > 0; iteration++)
        {
            Block sum = default, squares = default, cubes = default, largest = default;
            for (var k = 0; k <= last; k++)
            {
                var inverse = Block.One / Fma(beta1, k1[k], Fma(beta2, k2[k], k < last ? default : padding));
                var t = (k2[k] - k1[k]) * inverse;
                var term = z[k] * t;
                (result[k], largest) = (z[k] * inverse, Vector256.MaxNative(largest, Vector256.Abs(t)));
                (sum, squares, cubes) = (sum + term, Fma(term, t, squares), Fma(term * t, t, cubes));
            }

            if (hasConverged)
            {
                (beta[0], beta[1]) = (beta1, beta2);
                return true;
            }

            var (g, slope) = (Vector256.Sum(sum), Vector256.Sum(squares));
            var step = g * slope / double.MaxNative(slope * slope - g * Vector256.Sum(cubes), 0.1 * slope * slope);
            step = double.MinNative(double.MaxNative(step, -0.95 * beta2), 0.95 * beta1);
            hasConverged = Math.Abs(step) * LargestLane(largest) < 1e-5 && Math.Abs(step) < 0.1 * double.MinNative(beta1, beta2);
            (beta1, beta2) = (beta1 - step, beta2 + step);
        }

        return false;
    }

    /// <summary>The least that a new phase can be, as no mole fraction exceeds 1: β ≥ (z K2 − K1)/(K2 − K1), where K2 is 1.</summary>
    private static (double, double) Entry(ComponentVector feed, ComponentVector first, ComponentVector second)
    {
        BlockRun z = feed, k1 = first, k2 = second;
        var least = Block.Zero;
        for (int k = 0, count = feed.BlockCount; k < count; k++)
        {
            var excess = Fma(z[k], k2[k], -k1[k]);
            least = Vector256.MaxNative(least, Vector256.GreaterThan(excess, Block.Zero) & (excess / (k2[k] - k1[k])));
        }

        return (1 - LargestLane(least), LargestLane(least));
    }
}

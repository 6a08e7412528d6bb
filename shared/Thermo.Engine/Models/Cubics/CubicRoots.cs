namespace Thermo.Engine.Models.Cubics;

/// <summary>
/// The roots of a cubic equation of state in the free volume y = Z − B: (y − 1)(y + e1)(y + e2) + A y = 0, e = (1 + δ) B.
/// In y a liquid root keeps its relative precision at any pressure, which the closed formulas lose.
/// </summary>
internal static class CubicRoots
{
    private const int MaxIterations = 100;

    /// <summary>The root that is asked for. Of two, the stable one has the less Gʳ/RT = Z − 1 − ln y − A f.</summary>
    public static double FreeVolume(double a, double e1, double e2, Root root)
    {
        var y = FreeVolume(a, e1, e2, isSmallest: root == Root.Liquid);
        if (root != Root.Stable || FreeVolume(a, e1, e2, isSmallest: true) is var low && !(low < y))
        {
            return y;
        }

        return a * (Attraction(low + e2, e1 - e2) - Attraction(y + e2, e1 - e2)) > Math.Log(y / low) - (y - low) ? low : y;
    }

    /// <summary>f = ln((w + d)/w)/d, with w = v + δ2 b and d = (δ1 − δ2) b.</summary>
    public static double Attraction(double w, double d)
    {
        var inverse = 1 / w;
        return inverse * LnOnePlusOver(d * inverse);
    }

    /// <summary>ln(1 + x)/x, precise for small x (Kahan) and 1 at 0, which is the van der Waals limit of f.</summary>
    public static double LnOnePlusOver(double x)
    {
        var sum = 1 + x;
        return sum == 1 ? 1 : Math.Log(sum) / (sum - 1);
    }

    /// <summary>The smallest and the largest positive root; the same number twice where there is only one.</summary>
    public static (double Smallest, double Largest) FreeVolumes(double a, double e1, double e2) =>
        (FreeVolume(a, e1, e2, isSmallest: true), FreeVolume(a, e1, e2, isSmallest: false));

    private static double FreeVolume(double a, double e1, double e2, bool isSmallest)
    {
        // y³ + c2 y² + c1 y − product
        var product = e1 * e2;
        var (c2, c1) = (e1 + e2 - 1, product - e1 - e2 + a);

        // One root lies where slope and curvature keep their signs, so that iteration from outside cannot miss it.
        var inflection = c2 * (-1.0 / 3);
        var fromBelow = inflection > 0 && ((inflection + c2) * inflection + c1) * inflection > product;
        var y = fromBelow ? 0 : a >= 0 ? 1 : 1 + Math.Sqrt(-a);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var (f, slope, bend) = (Fma(Fma(y + c2, y, c1), y, -product), Fma(Fma(3, y, 2 * c2), y, c1), Fma(3, y, c2));
            if (!(slope > 0))
            {
                break; // The triple root, to rounding.
            }

            // Halley's step, held to twice Newton's. It leaves an error of step³ (bend²/slope² − 1/slope).
            var step = f * slope / double.MaxNative(Fma(-f, bend, slope * slope), 0.5 * slope * slope);
            y -= step;
            if (Math.Abs(step) * step * step * Fma(bend, bend, slope) <= 1e-16 * y * slope * slope || Math.Abs(step) <= 1e-7 * y)
            {
                break;
            }
        }

        if (fromBelow == isSmallest)
        {
            return y;
        }

        // The other two by Vieta's formulas, in the form that does not cancel.
        var productOfOthers = product / y;
        var sumOfOthers = fromBelow ? -c2 - y : (c1 - productOfOthers) / y;
        var discriminant = sumOfOthers * sumOfOthers - 4 * productOfOthers;
        if (discriminant <= 0 || sumOfOthers <= 0)
        {
            return y;
        }

        var larger = 0.5 * (sumOfOthers + Math.Sqrt(discriminant));
        return fromBelow ? larger : productOfOthers / larger;
    }

    private static double Fma(double a, double b, double c) => double.MultiplyAddEstimate(a, b, c);
}

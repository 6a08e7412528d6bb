namespace Thermo.Engine.Models.Cubics;

/// <summary>
/// The roots of a cubic equation of state in the free volume y = Z − B: (y − 1)(y + e1)(y + e2) + A y = 0, e = (1 + δ) B.
/// In y a liquid root keeps its relative precision at any pressure, which the closed formulas lose.
/// </summary>
internal static class CubicRoots
{
    private const int MaxIterations = 100;

    /// <summary>The smallest and the largest positive root; the same number twice where there is only one.</summary>
    public static (double Smallest, double Largest) FreeVolumes(double a, double e1, double e2)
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
            var f = ((y + c2) * y + c1) * y - product;
            var slope = (3 * y + 2 * c2) * y + c1;
            if (!(slope > 0))
            {
                break; // The triple root, to rounding.
            }

            // Halley's step, held to twice Newton's. It triples the number of correct digits.
            var step = f * slope / double.MaxNative(slope * slope - f * (3 * y + c2), 0.5 * slope * slope);
            y -= step;
            if (Math.Abs(step) <= 1e-7 * y)
            {
                break;
            }
        }

        // The other two by Vieta's formulas, in the form that does not cancel.
        var productOfOthers = product / y;
        var sumOfOthers = fromBelow ? -c2 - y : (c1 - productOfOthers) / y;
        var discriminant = sumOfOthers * sumOfOthers - 4 * productOfOthers;
        if (discriminant <= 0 || sumOfOthers <= 0)
        {
            return (y, y);
        }

        var larger = 0.5 * (sumOfOthers + Math.Sqrt(discriminant));
        return fromBelow ? (y, larger) : (productOfOthers / larger, y);
    }
}

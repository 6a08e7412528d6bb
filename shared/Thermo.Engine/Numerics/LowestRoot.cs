using MathNet.Numerics.RootFinding;

namespace Thermo.Engine.Numerics;

internal static class LowestRoot
{
    private const double ScanRatio = 1.25;

    /// <summary>The first zero of a function of a positive variable, by a geometric scan and then Brent's method.</summary>
    public static double? Find(Func<double, double> function, double from, double to)
    {
        var sign = Math.Sign(function(from));
        for (var low = from; low < to; low *= ScanRatio)
        {
            var high = Math.Min(low * ScanRatio, to);
            if (Math.Sign(function(high)) != sign)
            {
                // The library holds the value to the same tolerance as the variable, so scale it to a slope near 1.
                var slope = Math.Abs(function(high) - function(low)) / (high - low);
                return Brent.TryFindRoot(x => function(x) / slope, low, high, 1e-13 * low, 200, out var root)
                    ? root
                    : throw new CalculationException(Failure.NotConverged, "A bracketed root did not converge.");
            }
        }

        return null;
    }
}

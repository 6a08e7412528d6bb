namespace Thermo.Engine.Numerics;

internal static class LowestRoot
{
    private const double ScanRatio = 1.25;

    /// <summary>The first zero of a continuous function of a positive variable, by a geometric scan.</summary>
    public static double? Find(Func<double, double> function, double from, double to)
    {
        Probe<bool> At(double x) => new(x, function(x), true);
        for (var low = At(from); low.X < to;)
        {
            var high = At(Math.Min(low.X * ScanRatio, to));
            if (Math.Sign(high.Value) != Math.Sign(low.Value))
            {
                return Bracket.Close(At, low, high, 1e-14 * low.X).A.X;
            }

            low = high;
        }

        return null;
    }
}

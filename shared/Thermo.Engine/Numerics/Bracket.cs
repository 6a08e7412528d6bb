namespace Thermo.Engine.Numerics;

/// <summary>A function's value at a point, with whatever was worked out on the way to it. An infinite value gives only a sign.</summary>
internal readonly record struct Probe<T>(double X, double Value, T Data);

/// <summary>Closes in on a change of sign and returns both ends, which a library does not: the function may jump there.</summary>
internal static class Bracket
{
    private const int MaxIterations = 200;

    /// <summary>Walks from a start, in growing steps, until a rising function changes its sign.</summary>
    /// <returns>Null if it has not by the end of the range.</returns>
    public static (Probe<T> A, Probe<T> B)? Open<T>(Func<double, Probe<T>> f, double start, double step, double lowest, double highest)
    {
        var a = f(start);
        for (step = a.Value > 0 ? -step : step; a.Value != 0; step *= 2)
        {
            if (a.X == (step < 0 ? lowest : highest))
            {
                return null;
            }

            var b = f(Math.Clamp(a.X + step, lowest, highest));
            if (b.Value == 0 || b.Value > 0 != a.Value > 0)
            {
                return (a, b);
            }

            a = b;
        }

        return (a, a);
    }

    /// <summary>The zero between two ends; null if they have one sign, or if the function leaps past 0 from an infinite value.</summary>
    public static double? Zero(Func<double, double> function, double from, double to, double width)
    {
        Probe<bool> At(double x) => new(x, function(x), true);
        var (a, b) = (At(from), At(to));
        if (!(a.Value * b.Value <= 0))
        {
            return null;
        }

        (a, b) = Close(At, a, b, width);
        return double.IsFinite(a.Value + b.Value) ? a.X : null;
    }

    /// <summary>Inverse quadratic interpolation where it is safe, and bisection elsewhere (Chandrupatla 1997).</summary>
    public static (Probe<T> A, Probe<T> B) Close<T>(Func<double, Probe<T>> f, Probe<T> a, Probe<T> b, double width)
    {
        var share = 0.5;
        for (var iteration = 0; a.Value != 0 && b.Value != 0 && Math.Abs(b.X - a.X) > width; iteration++)
        {
            if (iteration == MaxIterations)
            {
                throw new CalculationException(Failure.NotConverged, "A bracketed search did not converge.");
            }

            var margin = 0.45 * width / Math.Abs(b.X - a.X);
            var next = f(a.X + Math.Clamp(share, margin, 1 - margin) * (b.X - a.X));
            (a, b, var c) = next.Value > 0 == a.Value > 0 ? (next, b, a) : (next, a, b);
            var (xi, phi) = ((a.X - b.X) / (c.X - b.X), (a.Value - b.Value) / (c.Value - b.Value));
            share = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
                ? a.Value / (b.Value - a.Value) * c.Value / (b.Value - c.Value)
                    + (c.X - a.X) / (b.X - a.X) * a.Value / (c.Value - a.Value) * b.Value / (c.Value - b.Value)
                : 0.5;
        }

        return a.Value == 0 ? (a, a) : b.Value == 0 ? (b, b) : (a, b);
    }
}

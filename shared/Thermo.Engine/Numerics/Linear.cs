namespace Thermo.Engine.Numerics;

internal static class Linear
{
    /// <summary>a x + b y = e and c x + d y = f, by Cramer's rule.</summary>
    public static (double X, double Y) Solve(double a, double b, double c, double d, double e, double f) =>
        ((e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c));
}

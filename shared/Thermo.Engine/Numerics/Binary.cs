namespace Thermo.Engine.Numerics;

/// <summary>A binary's composition as its logit, ln(x1/x2), which keeps the precision of a trace of either component.</summary>
internal static class Binary
{
    /// <summary>A pure compound is taken to hold this much of the other.</summary>
    private const double Trace = 1e-40;

    public static double Logit(double x1) => Math.Log(Math.Max(x1, Trace) / Math.Max(1 - x1, Trace));

    /// <summary>x1; of the negative, x2.</summary>
    public static double Fraction(double logit) => 1 / (1 + Math.Exp(-logit));
}

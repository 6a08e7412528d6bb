namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Where the Gibbs energy is not convex, the ideal part of its Hessian is taken 1 + λ times. That turns Newton's step
/// smoothly towards a substitution step, which always leads downhill.
/// </summary>
internal static class HessianShift
{
    public const double Largest = 1e8;

    /// <summary>
    /// The next λ to try. It starts as small as the gradient, so that a flat valley near a critical point is crossed quickly.
    /// </summary>
    public static double Next(double shift, double residual) => shift == 0 ? Math.Clamp(residual, 1e-10, 0.05) : 3 * shift;
}

using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Judges a step of a phase so small that its Gibbs energy is lost in the rounding of the rest. Each component is measured from
/// the phase that holds most of it, so the bulk adds nothing: only the small phases count, and the traces that they draw on.
/// </summary>
internal static class TraceGibbsEnergy
{
    private const double SmallFraction = 1e-11;

    /// <summary>An amount this many times the small phases is hardly changed by them.</summary>
    private const double Bulk = 1e6;

    public static bool Rises(
        ReadOnlySpan<PhasePoint> from, ReadOnlySpan<double> beta, ReadOnlySpan<PhasePoint> to, ReadOnlySpan<double> nextBeta)
    {
        var (scale, rise) = (0.0, 0.0);
        for (var j = 0; j < from.Length; j++)
        {
            scale = beta[j] < SmallFraction ? Math.Max(scale, Math.Max(beta[j], nextBeta[j])) : scale;
        }

        if (scale > Bulk * SmallFraction)
        {
            return true; // It has grown to where a gain would show, and none does.
        }

        for (var i = 0; i < from[0].X.Count && scale > 0; i++)
        {
            var plane = from[PhasePoint.Richest(from, beta, i)];
            for (var j = 0; j < from.Length; j++)
            {
                var (before, after) = (beta[j] * from[j].X[i], nextBeta[j] * to[j].X[i]);
                var next = after > 0 ? to[j] : from[j];
                if (beta[j] < SmallFraction)
                {
                    rise += after * Height(next, plane, i) - before * Height(from[j], plane, i);
                }
                else if (Math.Max(before, after) < Bulk * scale)
                {
                    // A trace at infinite dilution: the integral of its ln f over its amount.
                    rise += (after - before) * Height(from[j], plane, i)
                        + after * (next.LnX[i] - from[j].LnX[i]) - nextBeta[j] * (next.X[i] - from[j].X[i]);
                }
            }
        }

        return rise > 1e-5 * scale;
    }

    private static double Height(PhasePoint phase, PhasePoint plane, int i) =>
        phase.LnX[i] + phase.LnPhi[i] - plane.LnX[i] - plane.LnPhi[i];
}

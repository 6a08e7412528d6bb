using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The pressure at which a feed that has split into liquids starts to boil: where the vapour's distance from their tangent plane is 0. It
/// changes with ln P as Z of the vapour less that of the liquids, so the secant method needs only a few steps.
/// </summary>
internal static class BoilingLiquids
{
    private const int MaxIterations = 20;
    private const double Tolerance = 1e-11;

    /// <param name="flash">The feed.</param>
    /// <param name="temperatureK">T.</param>
    /// <param name="nearPa">A pressure to start from, such as the bubble point of the feed as one liquid.</param>
    /// <returns>A stable state with a thin vapour as its incipient phase; null if this finds none.</returns>
    public static FlashResult? Find(IsothermalFlash flash, double temperatureK, double nearPa)
    {
        var (solvers, split, stability) = (flash.Solvers, flash.Solvers.Split, flash.Solvers.Stability);
        if (flash.At(temperatureK, 1.05 * nearPa) is { VaporFraction: > 0 }
            && flash.At(temperatureK, 1.5 * nearPa) is { VaporFraction: > 0 })
        {
            return null;
        }

        // The ideal gas with the liquids' fugacities.
        stability.NewPhase.LnX.Set(1, split.Phases[0].LnX, 1, split.Phases[0].LnPhi);
        var (step, last) = (0.0, 0.0);
        for (var iteration = 0; iteration < MaxIterations && split.Count > 1; iteration++)
        {
            if (stability.Refine(split.Phases, Root.Vapor) is not { } distance || stability.NewPhase.Branch != Root.Vapor)
            {
                return null;
            }

            solvers.Monitor.Report("saturation", iteration, Math.Abs(distance), Math.Abs(step));
            if (Math.Abs(distance) < Tolerance)
            {
                var vapor = solvers.Share(stability.NewPhase, 0);
                return stability.FindsNewPhase(split.Phases, thorough: true) || flash.Stable() is not { VaporFraction: 0 } liquids
                    ? null
                    : flash.Assemble(
                        (temperatureK, liquids.PressurePa), [.. liquids.Phases.Select(phase => phase.Share), vapor], liquids.Diagnostics);
            }

            (step, last) = (Math.Clamp(iteration == 0 ? -distance : -step * distance / (distance - last), -2, 2), distance);
            solvers.Model.PressurePa *= Math.Exp(step);
            split.Follow();
        }

        return null;
    }
}

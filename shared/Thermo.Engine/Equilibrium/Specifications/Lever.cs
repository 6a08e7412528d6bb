using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The state between two flashes that all but touch, by the lever rule. Where a pure substance boils, or a binary has three phases,
/// the two have different phases and the answer has those of both. Elsewhere this is just the last interpolation.
/// </summary>
internal static class Lever
{
    private const double LargestResidual = 1e-6;
    private const double Rich = 0.05;
    private const double NearCritical = 0.05;
    private const int MaxPasses = 30;

    /// <returns>Null if the two cannot be brought into equilibrium, as across a critical region too small to resolve.</returns>
    public static FlashResult? Between(IsothermalFlash flash, Probe<FlashResult> a, Probe<FlashResult> b)
    {
        var weight = a.Value == b.Value ? 0 : a.Value / (a.Value - b.Value);
        var (first, second) = (a.Data, b.Data);
        var pairs = PhaseMatching.Pairs(first, second).FindAll(PhaseMatching.IsOnePhase);
        if (first.Phases.Count != second.Phases.Count && pairs.Count < Math.Min(first.Phases.Count, second.Phases.Count)
            && PhaseMatching.Pairs(first, second).TrueForAll(pair => pair.Difference < NearCritical))
        {
            // The flash with fewer phases has only failed to see that one of them has split.
            return null;
        }

        PhaseShare Part(Phase phase, double share) => phase.Share with { Fraction = share * phase.Fraction };
        PhaseShare[] shares =
        [
            .. pairs.Select(pair => Merge(Part(pair.A, 1 - weight), Part(pair.B, weight))),
            .. first.Phases.Except(pairs.Select(pair => pair.A)).Select(phase => Part(phase, 1 - weight)),
            .. second.Phases.Except(pairs.Select(pair => pair.B)).Select(phase => Part(phase, weight)),
        ];
        var conditions = (Along(first.TemperatureK, second.TemperatureK, weight), Along(first.PressurePa, second.PressurePa, weight));
        var diagnostics = first.Diagnostics;
        var result = flash.Assemble(
            conditions, shares is [var only] ? [only with { Fraction = 1, MoleFractions = flash.Feed }] : shares, diagnostics);

        for (var pass = 0; pass < MaxPasses && result.Diagnostics.FugacityResidual > 1e-8; pass++)
        {
            var reconciled = result.Phases.Select(phase =>
                phase.Kind == PhaseKind.Solid
                    ? phase.Share
                    : flash.Resolved(Reconciled(result, phase), conditions.Item1, conditions.Item2));
            result = flash.Assemble(conditions, [.. reconciled], diagnostics);
        }

        return Math.Max(result.Diagnostics.FugacityResidual, result.Diagnostics.BalanceError) <= LargestResidual ? result : null;
    }

    public static CalculationException Unresolved(IsothermalFlash flash, FlashResult near) =>
        flash.Solvers.Mixture.NotConverged("The phases could not be resolved", near.TemperatureK, near.PressurePa);

    /// <summary>
    /// A flash resolves a change of phases only so far, and a trace can differ much between its two sides. This is a substitution
    /// step at fixed fractions: a component takes its fugacity from a phase that is rich in it, or else from its balance.
    /// </summary>
    private static PhaseShare Reconciled(FlashResult result, Phase phase)
    {
        double Amount(double z, int i)
        {
            double K(Phase other) => Math.Exp(other.State.LnFugacityCoefficients[i] - phase.State.LnFugacityCoefficients[i]);
            var richest = result.Phases.MaxBy(other => other.Composition[i])!;
            return richest.Composition[i] > Rich
                ? richest.Composition[i] * K(richest)
                : z / result.Phases.Sum(other => other.Fraction / K(other));
        }

        double[] x = [.. result.Composition.Select((z, i) => z > 0 ? Amount(z, i) : 0)];
        var total = x.Sum();
        return phase.Share with { MoleFractions = Array.ConvertAll(x, each => each / total) };
    }

    /// <summary>Exactly the shared value where the ends agree.</summary>
    private static double Along(double a, double b, double weight) => a + weight * (b - a);

    private static PhaseShare Merge(PhaseShare a, PhaseShare b)
    {
        var weight = b.Fraction / (a.Fraction + b.Fraction);
        double[] moleFractions = [.. a.MoleFractions.Zip(b.MoleFractions, (x, y) => Along(x, y, weight))];
        return new(a.Fraction + b.Fraction, moleFractions, Along(a.VolumeM3PerMol, b.VolumeM3PerMol, weight), a.Branch);
    }
}

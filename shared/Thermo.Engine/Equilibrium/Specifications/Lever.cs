using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The state between two flashes that all but touch, by the lever rule. Where a pure substance boils, or a binary has three phases,
/// the two have different phases and the answer has those of both. Elsewhere this is just the last interpolation.
/// </summary>
internal static class Lever
{
    private const double LargestResidual = 1e-6;

    /// <returns>Null if the two are not in equilibrium: one is metastable, or they lie either side of an unresolved critical
    /// region.</returns>
    public static FlashResult? Between(IsothermalFlash flash, Probe<FlashResult> a, Probe<FlashResult> b)
    {
        var weight = a.Value == b.Value ? 0 : a.Value / (a.Value - b.Value);
        var (first, second) = (a.Data, b.Data);
        var pairs = PhaseMatching.Pairs(first, second).FindAll(pair => pair.Difference < PhaseMatching.Same);
        PhaseShare Part(Phase phase, double share) => phase.Share with { Fraction = share * phase.Fraction };
        PhaseShare[] shares =
        [
            .. pairs.Select(pair => Merge(Part(pair.A, 1 - weight), Part(pair.B, weight))),
            .. first.Phases.Except(pairs.Select(pair => pair.A)).Select(phase => Part(phase, 1 - weight)),
            .. second.Phases.Except(pairs.Select(pair => pair.B)).Select(phase => Part(phase, weight)),
        ];
        var conditions = (Along(first.TemperatureK, second.TemperatureK, weight), Along(first.PressurePa, second.PressurePa, weight));
        var diagnostics = first.Diagnostics.Stability > second.Diagnostics.Stability ? first.Diagnostics : second.Diagnostics;
        var result = flash.Assemble(
            conditions, shares is [var only] ? [only with { Fraction = 1, MoleFractions = flash.Feed }] : shares, diagnostics);

        if (result.Diagnostics.FugacityResidual > 1e-8)
        {
            result = flash.Assemble(conditions, WithTracesShared(result), diagnostics);
        }

        return Math.Max(result.Diagnostics.FugacityResidual, result.Diagnostics.BalanceError) <= LargestResidual ? result : null;
    }

    public static CalculationException Unresolved(FlashResult near) => new(
        near.Diagnostics.Stability == StabilityCheck.Stable ? Failure.NotConverged : Failure.NoSuchPoint,
        Invariant(
            $"No set of phases, within any limit on them, meets the specification near {near.TemperatureK} K and {near.PressurePa} Pa."));

    /// <summary>
    /// With a trace, a substance boils over a range too narrow to resolve, and each end has the trace as its own phases hold it.
    /// This shares it among them all: xij = zi/(φij Σk βk/φik).
    /// </summary>
    private static PhaseShare[] WithTracesShared(FlashResult result) => [.. result.Phases.Select(phase =>
    {
        double Shared(double z, int i) =>
            z / result.Phases.Sum(
                other => other.Fraction * Math.Exp(phase.State.LnFugacityCoefficients[i] - other.State.LnFugacityCoefficients[i]));
        double[] x = [.. result.Composition.Select((z, i) => z > 0 ? Shared(z, i) : 0)];
        var total = x.Sum();
        return phase.Share with { MoleFractions = Array.ConvertAll(x, each => each / total) };
    })];

    /// <summary>Exactly the shared value where the ends agree.</summary>
    private static double Along(double a, double b, double weight) => a + weight * (b - a);

    private static PhaseShare Merge(PhaseShare a, PhaseShare b)
    {
        var weight = b.Fraction / (a.Fraction + b.Fraction);
        double[] moleFractions = [.. a.MoleFractions.Zip(b.MoleFractions, (x, y) => Along(x, y, weight))];
        return new(a.Fraction + b.Fraction, moleFractions, Along(a.VolumeM3PerMol, b.VolumeM3PerMol, weight), a.Branch);
    }
}

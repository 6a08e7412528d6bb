using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Tests.Support;

/// <summary>Checks of the other flashes and of the boundaries against the flash at T and P. Each yields null, or what is wrong.</summary>
internal static class RoundTrips
{
    public static IEnumerable<string?> BySpecification(RandomCase sample)
    {
        var state = sample.Flash();
        var (t, p) =
            (new FlashSpecification { TemperatureK = state.TemperatureK }, new FlashSpecification { PressurePa = state.PressurePa });
        List<FlashSpecification> specifications = [t with { MolarVolumeM3PerMol = state.MolarVolumeM3PerMol }];
        if (state.EnthalpyJPerMol is not null)
        {
            specifications.AddRange(
                p with { EnthalpyJPerMol = state.EnthalpyJPerMol },
                p with { EntropyJPerMolK = state.EntropyJPerMolK },
                t with { EntropyJPerMolK = state.EntropyJPerMolK },
                new() { InternalEnergyJPerMol = state.InternalEnergyJPerMol, MolarVolumeM3PerMol = state.MolarVolumeM3PerMol });
        }

        // The liquids of γ-φ cannot be compressed, so without a vapour only a given pressure fixes theirs.
        if (sample.Fluid.Resolved.Choice.IsGammaPhi && state.VaporFraction == 0)
        {
            specifications.RemoveAll(specification => specification.PressurePa is null);
        }

        // Nearer to 0 or 1, as beside a trace, the fraction hardly changes along the line and so does not fix the state.
        if (state.VaporFraction is > 1e-4 and < 1 - 1e-4)
        {
            specifications.AddRange(t with { VaporFraction = state.VaporFraction }, p with { VaporFraction = state.VaporFraction });
        }

        foreach (var specification in specifications)
        {
            var found = sample.Fluid.Flash(sample.Feed, specification);
            yield return found.Alternatives.Prepend(found).Any(other => AreSame(state, other, specification.VaporFraction is not null))
                ? null
                : $"{string.Join(", ", specification.Given())} gives {found.TemperatureK} K, {found.PressurePa} Pa: {sample}";
        }
    }

    /// <summary>Flashes either side of each boundary differ, a fine scan finds no other, and the fast paths agree.</summary>
    public static IEnumerable<string?> OfBoundaries(RandomCase sample, bool isIsotherm, int scanPoints)
    {
        var query = isIsotherm
            ? new SaturationQuery { TemperatureK = sample.TemperatureK }
            : new SaturationQuery { PressurePa = sample.PressurePa };
        var all = sample.Fluid.Saturation(sample.Feed, query);
        double Position(SaturationPoint point) => Math.Log(isIsotherm ? point.Equilibrium.PressurePa : point.Equilibrium.TemperatureK);
        FlashResult At(double x) =>
            (isIsotherm ? sample with { PressurePa = Math.Exp(x) } : sample with { TemperatureK = Math.Exp(x) }).Flash();
        string Fault(string what, double x) => $"{what} at {Math.Exp(x)} {(isIsotherm ? "Pa" : "K")}: {sample}";
        var positions = all.Points.Select(Position).ToList();
        foreach (var (point, x) in all.Points.Zip(positions))
        {
            // Near a critical point a new phase gains so little that a flash, which needs 1e-9 RT, sees it only further in.
            var reach = IsNearCritical(point.Equilibrium) ? 1e-3 : 1e-5;

            // For the same reason the two ends of a boiling range narrower than 1e-8 are stepped over as one.
            var step = positions.Select(other => Math.Abs(other - x)).Where(gap => gap > 1e-8).Select(gap => gap / 2).Append(reach).Min();
            var (below, above) = (At(x - step), At(x + step));
            var differs = below.Phases.Count != above.Phases.Count
                || PhaseMatching.Pairs(below, above).Exists(pair => pair.Difference > 100 * reach);
            yield return !differs ? Fault("nothing changes", x)
                : point.Equilibrium.Diagnostics.FugacityResidual > 1e-6 ? Fault("unequal fugacities", x)
                : null;
        }

        // Most of the points of an isotherm go to the decades where most happens.
        double ScanAt(double share) => double.Lerp(Math.Log(all.From), Math.Log(all.To), isIsotherm ? Math.Pow(share, 0.3) : share);
        var scan = Enumerable.Range(0, scanPoints).Select(k => ScanAt((k + 0.5) / scanPoints))
            .Select(x => (x, At(x).Phases.Count)).ToList();
        foreach (var (low, high) in scan.Zip(scan.Skip(1)).Where(pair => pair.First.Count != pair.Second.Count))
        {
            yield return positions.Exists(x => x >= low.x - 1e-9 && x <= high.x + 1e-9) ? null : Fault("a boundary is left out", low.x);
        }

        foreach (var kind in new[] { SaturationKind.Bubble, SaturationKind.Dew })
        {
            var quick = sample.Fluid.Saturation(sample.Feed, query with { Kind = kind }).Points.Select(Position).ToList();
            var wanted = all.Points.Where(
                point => point.Kind == kind || (point.Kind, kind) is (SaturationKind.ThreePhaseBubble, SaturationKind.Bubble))
                .Select(Position);
            yield return quick.Where(x => !positions.Exists(other => Math.Abs(other - x) < 1e-5))
                .Select(x => Fault($"only the fast path has {kind}", x))
                .Concat(wanted.Where(x => !quick.Exists(other => Math.Abs(other - x) < 1e-5)).Select(
                    x => Fault($"the fast path lacks {kind}", x)))
                .FirstOrDefault();
        }
    }

    private static bool IsNearCritical(FlashResult state) => state.Phases.Any(a => state.Phases.Any(b => a != b
        && Math.Abs(Math.Log(a.Share.VolumeM3PerMol / b.Share.VolumeM3PerMol)) < 0.1
        && a.Composition.Zip(b.Composition).All(x => Math.Abs(x.First - x.Second) < 0.05)));

    /// <summary>A liquid's volume and entropy fix its pressure only to a fraction of a pascal.</summary>
    private static bool AreSame(FlashResult a, FlashResult b, bool byVaporFraction) =>
        a.Phases.Count == b.Phases.Count && Math.Abs(a.VaporFraction - b.VaporFraction) < 1e-6
        && Math.Abs(a.TemperatureK / b.TemperatureK - 1) < (byVaporFraction ? 1e-5 : 1e-8)
        && Math.Abs(a.PressurePa - b.PressurePa) < 1e-5 * a.PressurePa + (a.VaporFraction == 0 ? 0.1 : 0);
}

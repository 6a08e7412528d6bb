namespace Thermo.Engine.Equilibrium;

/// <summary>The phase boundaries on a line in a pore, by the same scan as in bulk.</summary>
internal static class PoreBoundaries
{
    /// <summary>Two flashes that touch are this near to the boundary between them, or else the phases jump there.</summary>
    private const double LargestMiss = 1e-6;

    public static SaturationResult Find(PoreFlash pore, Line whole, SaturationKind? kind) => whole.Search(line =>
    {
        var (solved, leftOut) = (new Dictionary<FlashResult, PorePhases?>(), new List<(double At, string Cause)>());
        (FlashResult, double[]) Sample(double temperatureK, double pressurePa)
        {
            var bulk = pore.Bulk.At(temperatureK, pressurePa);
            try
            {
                var (result, phases) = pore.Solve(bulk);
                solved[result] = phases;
                return (result, [phases is { AreBothPresent: true } ? result.Phases.Min(p => p.Fraction) : phases?.Distance ?? LineScan.Far]);
            }
            catch (CalculationException failure) when (failure.Failure != Failure.IterationLimit)
            {
                leftOut.Add((line.Variable(bulk), failure.Message));
                return (bulk, [LineScan.Far]);
            }
        }

        var (samples, points) = (new LineScan(line, Sample).Run(), new List<SaturationPoint>());
        foreach (var (low, high) in samples.Zip(samples.Skip(1))
            .Where(pair => pair.Second.Position - pair.First.Position <= LineScan.Touching))
        {
            var (compressed, expanded) = line.IsIsotherm ? (high.Result, low.Result) : (low.Result, high.Result);
            var appearsOnExpansion = compressed.Phases.Count <= expanded.Phases.Count;
            var (known, other) = appearsOnExpansion ? (compressed, expanded) : (expanded, compressed);
            if (!solved.TryGetValue(known, out var phases) || !solved.TryGetValue(other, out var beyond)
                || (known.Phases.Count == other.Phases.Count && PhaseMatching.Pairs(known, other).TrueForAll(PhaseMatching.IsOnePhase)))
            {
                continue;
            }

            if ((phases is { AreBothPresent: false, Distance: < LargestMiss } ? phases : AtItsEnd(beyond)) is { } edge)
            {
                points.Add(
                    PhaseBoundaries.Classify(
                        pore.Bulk, pore.TwoPhases(known, edge), appearsOnExpansion, boilsAtOnce: other.Phases.Count == 1));
            }
            else
            {
                leftOut.Add((line.Variable(known), "The phases change without an equilibrium."));
            }
        }

        var unit = line.IsIsotherm ? "Pa" : "K";
        Warning[] warnings = leftOut.Count == 0 ? [] : [new("PORE_STATES_LEFT_OUT", Invariant(
            $"Some states from {leftOut.Min(each => each.At):G6} to {leftOut.Max(each => each.At):G6} {unit} were not searched. {leftOut[0].Cause}"))];
        return new SaturationResult([.. points.Where(point => PhaseBoundaries.Answers(point.Kind, kind))], line, warnings);
    });

    /// <summary>Two phases of which one is all but gone, with it gone.</summary>
    private static PorePhases? AtItsEnd(PorePhases? phases) =>
        phases is { AreBothPresent: true } && Math.Min(phases.Liquid.Fraction, phases.Vapor.Fraction) < LargestMiss
            ? phases with
            {
                Liquid = phases.Liquid with { Fraction = Math.Round(phases.Liquid.Fraction) },
                Vapor = phases.Vapor with { Fraction = Math.Round(phases.Vapor.Fraction) },
            }
            : null;
}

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
                var margin = phases is { AreBothPresent: true } ? result.Phases.Min(phase => phase.Fraction) : phases?.Distance;
                return (result, [margin ?? LineScan.Far]);
            }
            catch (CalculationException failure) when (failure.Failure != Failure.IterationLimit)
            {
                leftOut.Add((line.Variable(bulk), failure.Message));
                return (bulk, [LineScan.Far]);
            }
        }

        var (samples, points) = (new LineScan(line, Sample).Run(), new List<SaturationPoint>());
        var touching = samples.Zip(samples.Skip(1)).Where(pair => pair.Second.Position - pair.First.Position <= LineScan.Touching);
        foreach (var (low, high) in touching)
        {
            var (compressed, expanded) = line.IsIsotherm ? (high.Result, low.Result) : (low.Result, high.Result);
            var appearsOnExpansion = compressed.Phases.Count <= expanded.Phases.Count;
            var (known, other) = appearsOnExpansion ? (compressed, expanded) : (expanded, compressed);
            var areAlike = known.Phases.Count == other.Phases.Count
                && PhaseMatching.Pairs(known, other).TrueForAll(PhaseMatching.IsOnePhase);
            if (areAlike || !solved.TryGetValue(known, out var phases) || !solved.TryGetValue(other, out var beyond))
            {
                continue;
            }

            if ((phases is { AreBothPresent: false, Distance: < LargestMiss } ? phases : AtItsEnd(beyond)) is { } edge)
            {
                var equilibrium = pore.TwoPhases(known, edge);
                points.Add(PhaseBoundaries.Classify(pore.Bulk, equilibrium, appearsOnExpansion, boilsAtOnce: other.Phases.Count == 1));
            }
            else
            {
                leftOut.Add((line.Variable(known), "The phases change without an equilibrium."));
            }
        }

        points.RemoveAll(point => !PhaseBoundaries.Answers(point.Kind, kind));
        return new SaturationResult(points, line, leftOut.Count == 0 ? [] : [LeftOut(line, leftOut)]);
    });

    private static Warning LeftOut(Line line, List<(double At, string Cause)> states)
    {
        var (from, to, unit) = (states.Min(each => each.At), states.Max(each => each.At), line.IsIsotherm ? "Pa" : "K");
        return new("PORE_STATES_LEFT_OUT", Invariant($"Some states from {from:G6} to {to:G6} {unit} were not searched. {states[0].Cause}"));
    }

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

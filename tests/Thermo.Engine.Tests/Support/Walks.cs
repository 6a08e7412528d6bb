using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Tests.Support;

/// <summary>Sequences of flashes that close in on where flashes go wrong. Random points almost never land there.</summary>
internal static class Walks
{
    /// <summary>Bisects, in pressure or temperature, towards a point at which a phase appears.</summary>
    public static IEnumerable<RandomCase> ToPhaseBoundary(RandomCase start, int seed)
    {
        var phaseCount = start.Flash().Phases.Count;
        RandomCase At(double distance) => Moved(start, seed, distance);
        double[] distances = [0.03, -0.03, 0.3, -0.3, 1, -1, 3, -3];
        var (near, far) = (0.0, distances.FirstOrDefault(distance => At(distance).Flash().Phases.Count != phaseCount));
        for (var halving = 0; far != 0 && halving < 36; halving++)
        {
            var middle = (near + far) / 2;
            if (halving % 4 == 0)
            {
                yield return At(middle);
            }

            (near, far) = At(middle).Flash().Phases.Count == phaseCount ? (middle, far) : (near, middle);
        }
    }

    /// <summary>
    /// Keeps the feed midway between its phases while the pressure or temperature rises, with a step that halves
    /// whenever a phase is lost. That ends at a critical point, a critical end point, an azeotrope or a pure component.
    /// </summary>
    public static IEnumerable<RandomCase> ToCriticalPoint(RandomCase start, int seed)
    {
        var (current, result, step) = (start, start.Flash(), 0.4);
        for (var count = 0; result.Phases.Count > 1 && step > 1e-8 && count < 70; count++)
        {
            var next = Moved(current with { Feed = Centred(result) }, seed, step);
            if (next.PressurePa > 1e9 || next.TemperatureK > 3000)
            {
                break;
            }

            if (step < 0.01)
            {
                yield return next;
            }

            var nextResult = next.Flash();
            (current, result, step) = nextResult.Phases.Count >= result.Phases.Count
                ? (next, nextResult, step)
                : (current, result, step / 3);
        }
    }

    private static RandomCase Moved(RandomCase start, int seed, double distance) => seed % 2 == 0
        ? start with { PressurePa = Math.Min(start.PressurePa * Math.Exp(distance), 1e10) }
        : start with { TemperatureK = start.TemperatureK * Math.Exp(0.15 * distance) };

    private static double[] Centred(FlashResult result) =>
        [.. result.Composition.Select((_, i) => result.Phases.Average(phase => phase.Composition[i]))];
}

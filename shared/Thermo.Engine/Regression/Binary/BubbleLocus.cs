using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>A binary's bubble points, as a surface over T and the liquid's composition.</summary>
internal static class BubbleLocus
{
    /// <param name="model">The model.</param>
    /// <param name="near">T and the liquid, with a pressure to start from.</param>
    /// <returns>Null if that liquid has no bubble point there.</returns>
    public static Locus? At(BinaryModel model, BinaryState near)
    {
        var solvers = model.SolversFor(near.A);
        var (solver, temperatureK, nearPa) = (solvers.Saturation, Math.Exp(near.LnT), Math.Exp(near.LnP));
        if (solver.FindPressure(solvers.Feed, temperatureK, SaturationSearch.Bubble, nearPa, !model.IsRough) is not { } pressurePa
            || !solver.IsBubblePoint)
        {
            return null;
        }

        var (rootOfA, rootOfB) = (solver.Feed.Branch, solver.Incipient.Branch);
        var state = near with { LnP = Math.Log(pressurePa), B = solver.Incipient.LnX[0] - solver.Incipient.LnX[1] };
        var (lnA, stiffnessOfA, a) = (model.LnFugacities(state, state.A, rootOfA), model.Stiffness(), model.Slopes());
        var (lnB, stiffnessOfB, b) = (model.LnFugacities(state, state.B, rootOfB), model.Stiffness(), model.Slopes());
        var (y1, y2, byLnP) = (Binary.Fraction(state.B), Binary.Fraction(-state.B), Less(b.ByLnP, a.ByLnP));

        // What closes a small gap in ln f. Weighted by y the vapour's own change drops out, which gives the pressure first.
        BinaryState Closing((double First, double Second) gap)
        {
            var lnP = -(y1 * gap.First + y2 * gap.Second) / (y1 * byLnP.First + y2 * byLnP.Second);
            return new(0, lnP, 0, -(gap.First - gap.Second + (byLnP.First - byLnP.Second) * lnP) / stiffnessOfB);
        }

        return new(
            state + Closing(Less(lnB, lnA)),
            Closing(Less(b.ByLnT, a.ByLnT)) with { LnT = 1 },
            Closing((-Binary.Fraction(-state.A) * stiffnessOfA, Binary.Fraction(state.A) * stiffnessOfA)) with { A = 1 },
            other => state + Closing(other.Gap(state, rootOfA, rootOfB)));
    }

    /// <summary>Whether the liquid at a bubble point would rather split into two.</summary>
    public static bool Splits(BinaryModel model, BinaryState bubble)
    {
        // Just above the bubble pressure the vapour itself lies above the plane.
        var solvers = model.SolversFor(bubble.A);
        solvers.MoveTo(Math.Exp(bubble.LnT), Math.Exp(bubble.LnP + 1e-6));
        return solvers.Stability.FindsNewPhase(solvers.Split.Phases, thorough: true) && solvers.Stability.NewPhase.Branch == Root.Liquid;
    }

    /// <summary>The liquids, with their pressures, from which to look for the one that has this vapour.</summary>
    public static IEnumerable<BinaryState> DewStarts(BinaryModel model, BinaryState measured)
    {
        // A retrograde gas has two dew points, and one that is too light has none.
        var isFound = false;
        foreach (var kind in (SaturationSearch[])[SaturationSearch.Dew, SaturationSearch.RetrogradeDew])
        {
            var solvers = model.SolversFor(measured.B);
            var (solver, nearPa) = (solvers.Saturation, kind == SaturationSearch.Dew ? default(double?) : Math.Exp(measured.LnP));
            if (solver.FindPressure(solvers.Feed, Math.Exp(measured.LnT), kind, nearPa, !model.IsRough) is { } pressurePa
                && !solver.IsBubblePoint)
            {
                isFound = true;
                var start = measured with { LnP = Math.Log(pressurePa), A = solver.Incipient.LnX[0] - solver.Incipient.LnX[1] };
                yield return start;
                if (kind == SaturationSearch.Dew && start.LnP > measured.LnP)
                {
                    yield break;
                }
            }
        }

        for (var logit = -6; logit <= 6 && !isFound; logit++)
        {
            yield return measured with { A = logit };
        }
    }

    private static (double First, double Second) Less((double First, double Second) a, (double First, double Second) b) =>
        (a.First - b.First, a.Second - b.Second);
}

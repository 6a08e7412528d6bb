namespace Thermo.Engine.Equilibrium;

/// <summary>The vapour fraction need not be monotonic along a line, so the whole line is scanned for every state that has it.</summary>
internal static class VaporFractionFlash
{
    public static FlashResult Solve(IsothermalFlash flash, Line whole, double target) => whole.Search(line =>
    {
        FlashResult? On(Line part) => Crossings.First(target is 0 or 1 ? AtBoundaries(flash, part, target) : Inside(flash, part, target));
        if ((On(line) ?? (line.ColdEnd is { } colder ? On(colder) : null)) is { } state)
        {
            return state;
        }

        var searched = line with { From = line.ColdEnd?.From ?? line.From };
        var message = Invariant($"No state {searched} has a vapour fraction of {target}. {line.Cut?.Message}");
        throw new CalculationException(Failure.NoSuchPoint, message.Trim());
    });

    private static IEnumerable<FlashResult> AtBoundaries(IsothermalFlash flash, Line line, double target)
    {
        var kind = target == 0 ? SaturationKind.Bubble : SaturationKind.Dew;
        bool IsWanted(SaturationPoint point) => point.Kind switch
        {
            SaturationKind.Sublimation => target == 0 || flash.Solvers.Feed.Count == 1,
            SaturationKind.Solid => target == 1 && point.Equilibrium.VaporFraction == 1,
            _ => PhaseBoundaries.Answers(point.Kind, kind)
                && (target == 0 || !point.Equilibrium.Phases.Any(phase => phase is { Kind: PhaseKind.Solid, Fraction: > 0 })),
        };
        foreach (var point in PhaseBoundaries.Find(flash, line, flash.Solvers.Solids is null ? kind : null).Points.Where(IsWanted))
        {
            // What boils or sublimes at once is reported as all condensed, and at its dew point it is all vapour.
            var state = point.Equilibrium;
            yield return state.VaporFraction == target ? state : flash.Assemble(
                (state.TemperatureK, state.PressurePa),
                [.. state.Phases.Select(phase => phase.Share with { Fraction = 1 - phase.Fraction })],
                state.Diagnostics);
        }
    }

    public static IEnumerable<FlashResult> Inside(IsothermalFlash flash, Line line, double target)
    {
        var (isFound, unresolved) = (false, default(FlashResult));
        foreach (var (state, beside) in Crossings.Find(flash, line, state => state.VaporFraction - target))
        {
            // The fraction also jumps where a dense phase merely changes its name, and then no state between has it.
            unresolved = state is null ? beside : unresolved;
            if (state is { Phases.Count: > 1, VaporFraction: > 0 } && Math.Abs(state.VaporFraction - target) < 1e-9)
            {
                isFound = true;
                yield return state;
            }
        }

        if (!isFound && unresolved is not null)
        {
            throw Lever.Unresolved(flash, unresolved);
        }
    }
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The vapour fraction need not be monotonic along a line, so the whole line is scanned for every state that has it.</summary>
internal static class VaporFractionFlash
{
    public static FlashResult Solve(IsothermalFlash flash, Line line, double target)
    {
        var states = (target is 0 or 1 ? AtBoundaries(flash, line, target) : Inside(flash, line, target))
            .OrderBy(state => line.IsIsotherm ? state.PressurePa : -state.TemperatureK)
            .ToList();
        if (states.Count == 0)
        {
            throw new CalculationException(Failure.NoSuchPoint, Invariant($"No state {line} has a vapour fraction of {target}."));
        }

        states[0].Alternatives = states[1..];
        return states[0];
    }

    private static IEnumerable<FlashResult> AtBoundaries(IsothermalFlash flash, Line line, double target)
    {
        var query = line.IsIsotherm ? new SaturationQuery { TemperatureK = line.Fixed } : new SaturationQuery { PressurePa = line.Fixed };
        var kind = target == 0 ? SaturationKind.Bubble : SaturationKind.Dew;
        foreach (var point in PhaseBoundaries.Find(flash, query with { Kind = kind, From = line.From }).Points)
        {
            // What boils at once is reported as all liquid, and at its dew point it is all vapour.
            var state = point.Equilibrium;
            yield return state.VaporFraction == target ? state : flash.Assemble(
                (state.TemperatureK, state.PressurePa),
                [.. state.Phases.Select(phase => phase.Share with { Fraction = 1 - phase.Fraction })],
                state.Diagnostics);
        }
    }

    private static IEnumerable<FlashResult> Inside(IsothermalFlash flash, Line line, double target)
    {
        Probe<FlashResult> Measure(double position, FlashResult state) => new(position, state.VaporFraction - target, state);
        Probe<FlashResult> At(double position) => Measure(position, flash.At(line.At(position).TemperatureK, line.At(position).PressurePa));
        var samples = new LineScan(flash, line, state => Math.Abs(state.VaporFraction - target)).Run()
            .ConvertAll(s => Measure(s.Position, s.Result));
        var (isFound, unresolved) = (false, default(FlashResult));
        foreach (var (low, high) in samples.Zip(samples.Skip(1)).Where(pair => pair.First.Value > 0 != pair.Second.Value > 0))
        {
            // The fraction also jumps where a dense phase merely changes its name, and then no state between has it.
            var (a, b) = Bracket.Close(At, low, high, LineScan.Touching);
            var state = Lever.Between(flash, a, b);
            unresolved = state is null ? a.Data : unresolved;
            if (state is { Phases.Count: > 1, VaporFraction: > 0 } && Math.Abs(state.VaporFraction - target) < 1e-9)
            {
                isFound = true;
                yield return state;
            }
        }

        if (!isFound && unresolved is not null)
        {
            throw Lever.Unresolved(unresolved);
        }
    }
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>Every state on a line that meets a specification which need not be monotonic along it.</summary>
internal static class Crossings
{
    /// <returns>Each change of sign: its state, null if that cannot be resolved, and a flash beside it.</returns>
    public static IEnumerable<(FlashResult? State, FlashResult Beside)> Find(
        IsothermalFlash flash, Line line, Func<FlashResult, double> excess)
    {
        Probe<FlashResult> Measure(double position, FlashResult state) => new(position, excess(state), state);
        Probe<FlashResult> At(double position) => Measure(position, flash.At(line.At(position).TemperatureK, line.At(position).PressurePa));
        var samples = LineScan.Of(flash, line, state => Math.Abs(excess(state))).Run().ConvertAll(s => Measure(s.Position, s.Result));
        foreach (var (low, high) in samples.Zip(samples.Skip(1)).Where(pair => pair.First.Value > 0 != pair.Second.Value > 0))
        {
            var (a, b) = Bracket.Close(At, low, high, LineScan.Touching);
            yield return (Lever.Between(flash, a, b), a.Data);
        }
    }

    /// <summary>The state of lowest pressure or highest temperature, with the others as its alternatives. Null if there is none.</summary>
    public static FlashResult? First(IEnumerable<FlashResult> states)
    {
        var ordered = states.OrderBy(state => state.PressurePa).ThenByDescending(state => state.TemperatureK).ToList();
        ordered.FirstOrDefault()?.Alternatives = ordered[1..];
        return ordered.FirstOrDefault();
    }
}

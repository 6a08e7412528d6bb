using System.Text.Json;
using Thermo.Engine.Diagrams;

namespace Thermo.Benchmarks;

/// <summary>Traces each fluid's envelope over the default range, on one thread.</summary>
internal static class EnvelopeBenchmark
{
    public static void Run(IReadOnlyList<FluidFile> files)
    {
        foreach (var file in files)
        {
            Diagram Trace(int maxPhases) =>
                new Envelope(file.Fluid, file.Composition, default) { MaxPhases = maxPhases }.Trace(_ => { }, CancellationToken.None);
            var (twoPhaseMs, fullMs) = (Timing.BestMs([() => Trace(2)])[0], Timing.BestMs([() => Trace(int.MaxValue)])[0]);
            var (name, points) = (JsonSerializer.Serialize(file.Name), Trace(2).Curves.Sum(curve => curve.Points.Count));
            Console.WriteLine($$"""{"fluid": {{name}}, "twoPhaseMs": {{twoPhaseMs:F3}}, "points": {{points}}, "fullMs": {{fullMs:F1}}}""");
        }
    }
}

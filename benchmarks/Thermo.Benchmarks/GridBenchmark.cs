using System.Diagnostics;
using System.Runtime;
using System.Text.Json;
using Thermo.Engine.Equilibrium;

namespace Thermo.Benchmarks;

/// <summary>Flashes each fluid's window on one thread. The engine remembers nothing between points, so every one is cold.</summary>
internal static class GridBenchmark
{
    private const int Side = 40;
    private const int TimedPasses = 7;
    private const int MostWarmUps = 30;

    private static readonly FlashOptions TwoPhases = new() { MaxPhases = 2 };

    public static void Run(IReadOnlyList<FluidFile> files)
    {
        WarmUp(files);
        foreach (var file in files)
        {
            var passes = Enumerable.Range(0, TimedPasses).Select(_ => (TwoPhase: Pass(file, TwoPhases), Full: Pass(file, null))).ToList();
            var (name, twoPhaseUs, fullUs) = (JsonSerializer.Serialize(file.Name), passes.Min(p => p.TwoPhase), passes.Min(p => p.Full));
            Console.WriteLine($$"""{"fluid": {{name}}, "twoPhaseUs": {{twoPhaseUs:F2}}, "fullUs": {{fullUs:F2}}}""");
        }
    }

    /// <summary>Runs until half a second has passed in which the JIT compiled nothing.</summary>
    private static void WarmUp(IReadOnlyList<FluidFile> files)
    {
        for (var (round, compiled) = (0, -1L); round < MostWarmUps && compiled != JitInfo.GetCompiledMethodCount(); round++)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 500;)
            {
                foreach (var file in files)
                {
                    Pass(file, TwoPhases);
                    Pass(file, null);
                }
            }
        }
    }

    /// <returns>The mean time of a flash, in µs.</returns>
    private static double Pass(FluidFile file, FlashOptions? options)
    {
        var start = Stopwatch.GetTimestamp();
        for (var point = 0; point < Side * Side; point++)
        {
            file.Fluid.Flash(file.Composition, Along(file.TemperaturesK, point / Side), Along(file.PressuresPa, point % Side), options);
        }

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / (Side * Side);
    }

    private static double Along(double[] range, int step) => double.Lerp(range[0], range[1], step / (Side - 1.0));
}

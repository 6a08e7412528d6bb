using System.Diagnostics;

namespace Thermo.Benchmarks;

internal static class Timing
{
    private const int Passes = 15;

    /// <summary>In turn, so that a drift of the machine falls on all alike. The first seconds are the JIT's.</summary>
    public static double[] BestMs(Action[] works)
    {
        var (best, clock) = (Array.ConvertAll(works, _ => double.MaxValue), Stopwatch.StartNew());
        for (var pass = 0; pass < Passes || clock.Elapsed.TotalSeconds < 5; pass++)
        {
            foreach (var (k, work) in works.Index())
            {
                var start = Stopwatch.GetTimestamp();
                work();
                best[k] = Math.Min(best[k], Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        return best;
    }
}

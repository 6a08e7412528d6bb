namespace Thermo.Calculations;

/// <summary>Works through the items of a batch on all cores.</summary>
internal static class Batch
{
    /// <summary>All batches together hold one thread for each core, which leaves the pool free to serve other calls.</summary>
    private static readonly TaskScheduler Cores =
        new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;

    /// <summary>After each chunk of items, the chunks of other batches have their turn.</summary>
    public static async Task<T[]> RunAsync<T>(
        string name, PreparedFluid fluid, int count, int largestChunk, Func<int, T> solve, CancellationToken cancellation, int maxCores = -1)
    {
        var (results, chunk) = (new T[count], Math.Max(1, Math.Min(largestChunk, count / Environment.ProcessorCount)));
        using var activity = SolverSpan.Start(name, fluid.ComponentCount)?.SetTag("thermo.points", count);
        try
        {
            var parallel =
                new ParallelOptions { TaskScheduler = Cores, MaxDegreeOfParallelism = maxCores, CancellationToken = cancellation };
            await Parallel.ForAsync(0, (count + chunk - 1) / chunk, parallel, async (index, _) =>
            {
                await Task.Yield();
                for (var k = index * chunk; k < Math.Min(count, (index + 1) * chunk); k++)
                {
                    results[k] = solve(k);
                }
            });
            return results;
        }
        catch (Exception exception)
        {
            SolverSpan.MarkFailed(activity, exception);
            throw;
        }
    }
}

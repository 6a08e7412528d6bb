namespace Thermo.Jobs.Running;

/// <summary>
/// Room for solvers in one process. One may take all of it; those that come later then wait behind it. ConcurrencyLimiter would
/// leave them waiting when that one is cancelled.
/// </summary>
internal sealed class RunSlots : IDisposable
{
    private readonly int _count;
    private readonly SemaphoreSlim _free;
    private readonly SemaphoreSlim _turnstile = new(1);

    public RunSlots(int count)
    {
        (_count, _free) = (count, new(count));

        // Each solver holds a pool thread, and heartbeats must not wait for the pool to grow.
        ThreadPool.GetMinThreads(out var workers, out var completionPorts);
        ThreadPool.SetMinThreads(workers + count, completionPorts);
    }

    public async Task<T> RunAsync<T>(bool alone, Func<T> solve, CancellationToken cancellation)
    {
        var taken = 0;
        try
        {
            await _turnstile.WaitAsync(cancellation);
            try
            {
                for (; taken < (alone ? _count : 1); taken++)
                {
                    await _free.WaitAsync(cancellation);
                }
            }
            finally
            {
                _turnstile.Release();
            }

            return solve();
        }
        finally
        {
            if (taken > 0)
            {
                _free.Release(taken);
            }
        }
    }

    public void Dispose()
    {
        _free.Dispose();
        _turnstile.Dispose();
    }
}

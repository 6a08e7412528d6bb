using System.Threading.RateLimiting;

namespace Thermo.Jobs.Running;

/// <summary>Room for solvers in one process. One may take all of it; those that come later then wait behind it.</summary>
internal sealed class RunSlots : IDisposable
{
    private readonly int _count;
    private readonly ConcurrencyLimiter _limiter;

    public RunSlots(int count)
    {
        (_count, _limiter) = (count, new(new() { PermitLimit = count, QueueLimit = int.MaxValue }));

        // Each solver holds a pool thread, and heartbeats must not wait for the pool to grow.
        ThreadPool.GetMinThreads(out var workers, out var completionPorts);
        ThreadPool.SetMinThreads(workers + count, completionPorts);
    }

    public ValueTask<RateLimitLease> TakeAsync(bool all, CancellationToken cancellation) =>
        _limiter.AcquireAsync(all ? _count : 1, cancellation);

    public void Dispose() => _limiter.Dispose();
}

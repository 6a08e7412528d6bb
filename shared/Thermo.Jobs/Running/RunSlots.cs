namespace Thermo.Jobs.Running;

/// <summary>Room for runs in one process. A run may take all of it; those that come later then wait behind it.</summary>
internal sealed class RunSlots : IDisposable
{
    private readonly int _count;
    private readonly SemaphoreSlim _free;
    private readonly SemaphoreSlim _turnstile = new(1);

    public RunSlots(int count)
    {
        (_count, _free) = (count, new(count));

        // Each run holds a pool thread, and heartbeats must not wait for the pool to grow.
        ThreadPool.GetMinThreads(out var workers, out var completionPorts);
        ThreadPool.SetMinThreads(workers + count, completionPorts);
    }

    /// <returns>The number to give back. After a cancellation, which only a stopping process makes, nothing need be.</returns>
    public async Task<int> TakeAsync(bool all, CancellationToken stopping)
    {
        await _turnstile.WaitAsync(stopping);
        var wanted = all ? _count : 1;
        for (var taken = 0; taken < wanted; taken++)
        {
            await _free.WaitAsync(stopping);
        }

        _turnstile.Release();
        return wanted;
    }

    public void GiveBack(int slots) => _free.Release(slots);

    public void Dispose()
    {
        _free.Dispose();
        _turnstile.Dispose();
    }
}

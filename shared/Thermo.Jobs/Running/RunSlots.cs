namespace Thermo.Jobs.Running;

/// <summary>Room for runs in one process. A run may take all of it; those that come later then wait behind it.</summary>
internal sealed class RunSlots(int count) : IDisposable
{
    private readonly SemaphoreSlim _free = new(count);
    private readonly SemaphoreSlim _turnstile = new(1);

    /// <returns>The number to give back. After a cancellation, which only a stopping process makes, nothing need be.</returns>
    public async Task<int> TakeAsync(bool all, CancellationToken stopping)
    {
        await _turnstile.WaitAsync(stopping);
        var wanted = all ? count : 1;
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

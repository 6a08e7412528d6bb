using Google.Protobuf.WellKnownTypes;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Running;

/// <summary>
/// One run's right to write to a job. Every write is fenced by the lease's id, so a worker that was frozen or cut off changes
/// nothing once the job has been taken from it. A store that is away is waited for, until the process stops.
/// </summary>
internal sealed class JobLease(string jobId, IJobStore store, TimeSpan length, TimeProvider clock, CancellationToken stopping)
{
    /// <summary>How often a run looks at its record, which is how long a cancel takes to reach the solver.</summary>
    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(200);

    private readonly string _id = Guid.NewGuid().ToString("N");
    private JobRecord? _claimed;

    /// <returns>Null unless the job is still queued.</returns>
    public async Task<JobRecord?> ClaimAsync(JobRecord queued) => _claimed = await PatientlyAsync(() => store.ChangeAsync(
        jobId,
        record => record.Job.State == JobState.Queued || record.IsHeldBy(_id),
        record =>
        {
            // A claim whose reply was lost is found again, and counts once.
            record.Job.Attempts -= record.IsHeldBy(_id) ? 1 : 0;
            record.Start(_id, clock.GetUtcNow(), length);
        },
        lastSeen: queued));

    /// <summary>Renews the lease and writes progress. Returns when the solver ends or the lease is lost.</summary>
    public async Task KeepAsync(Task solving, Func<JobProgress> progress)
    {
        do
        {
            await solving.WaitAsync(LookInterval < length / 4 ? LookInterval : length / 4)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        while (!solving.IsCompleted && await PatientlyAsync(() => RenewAsync(progress())));
    }

    /// <returns>Null if the lease had been lost, and nothing was written.</returns>
    public Task<JobRecord?> EndAsync(Action<JobRecord> end, JobResult? result) =>
        PatientlyAsync(() => store.ChangeAsync(jobId, record => record.IsHeldBy(_id), end, result, _claimed));

    public async Task<T> PatientlyAsync<T>(Func<Task<T>> useStore)
    {
        while (true)
        {
            try
            {
                return await useStore();
            }
            catch (StoreUnavailableException)
            {
                await Task.Delay(LookInterval, stopping);
            }
        }
    }

    private async Task<bool> RenewAsync(JobProgress progress)
    {
        if (await store.GetAsync(jobId) is not { } seen || !seen.IsHeldBy(_id))
        {
            return false;
        }

        var now = clock.GetUtcNow();
        return (progress.Equals(seen.Job.Progress) && seen.DueTime.ToDateTimeOffset() - now > 0.75 * length) || await store.ChangeAsync(
            jobId, record => record.IsHeldBy(_id), record => (record.Job.Progress, record.DueTime) =
                (progress, (now + length).ToTimestamp())) is not null;
    }
}

using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Running;

/// <summary>Claims a lease on a job, runs it with heartbeats, and writes the outcome only while it still holds that lease.</summary>
internal sealed class JobRunner(
    IJobStore store, Func<SubmitJobRequest, ReadyWork> prepare, IOptions<JobOptions> options, TimeProvider clock, ILogger<JobRunner> logger)
{
    /// <summary>How often a run looks at its record, which is how long a cancel takes to reach the solver.</summary>
    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(200);

    private TimeSpan Lease => options.Value.Lease;

    /// <param name="id">Nothing happens unless this job is queued, so a second message is harmless.</param>
    /// <param name="stopping">Stops the solver and hands the job back.</param>
    public async Task RunAsync(string id, CancellationToken stopping)
    {
        var leaseId = Guid.NewGuid().ToString("N");
        var claimed = await store.ChangeAsync(
            id, record => record.Job.State == JobState.Queued
                && !stopping.IsCancellationRequested, record => record.Start(leaseId, clock.GetUtcNow(), Lease));
        if (claimed is null)
        {
            return;
        }

        using var activity = SolverSpan.Source.StartActivity(
            "job", ActivityKind.Consumer, claimed.TraceParent.Length > 0 ? claimed.TraceParent : null)
            ?.SetTag("thermo.job.id", id).SetTag("thermo.job.kind", claimed.Job.Kind).SetTag("thermo.job.attempt", claimed.Job.Attempts);
        var progress = claimed.Job.Progress;
        var work = (await store.GetWorkAsync(id))!;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);

        // A thread of its own keeps the pool free for calls and heartbeats.
        var solving = Task.Factory.StartNew(
            () => prepare(work)(latest => Volatile.Write(ref progress, latest), stop.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            await KeepLeaseAsync(id, leaseId, solving, () => Volatile.Read(ref progress));
        }
        finally
        {
            await stop.CancelAsync();
            await ((Task)solving).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var ended = await store.ChangeAsync(
            id, record => record.IsHeldBy(leaseId), record => End(record, solving, progress), solving.IsCompletedSuccessfully
                ? solving.Result
                : null);
        Report(id, ended, solving, activity);
    }

    /// <summary>Returns when the solver ends or the lease is lost.</summary>
    private async Task KeepLeaseAsync(string id, string leaseId, Task solving, Func<JobProgress> progress)
    {
        while (true)
        {
            await solving.WaitAsync(LookInterval < Lease / 4 ? LookInterval : Lease / 4)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (solving.IsCompleted || await store.GetAsync(id) is not { } seen || !seen.IsHeldBy(leaseId))
            {
                return;
            }

            var (now, latest) = (clock.GetUtcNow(), progress());
            if (!latest.Equals(seen.Job.Progress) || seen.DueTime.ToDateTimeOffset() - now < 0.75 * Lease)
            {
                await store.ChangeAsync(
                    id,
                    record => record.IsHeldBy(leaseId),
                    record => (record.Job.Progress, record.DueTime) = (latest, (now + Lease).ToTimestamp()));
            }
        }
    }

    private void End(JobRecord record, Task solving, JobProgress progress)
    {
        var now = clock.GetUtcNow();
        record.Job.Progress = progress;
        switch (solving.Exception?.InnerException)
        {
            case null:
                record.Succeed(now);
                break;
            case OperationCanceledException:
                // The process is stopping, which is not the job's fault.
                record.Job.Attempts--;
                record.Queue(publishAgainAt: now);
                break;
            case var exception:
                record.Fail(Errors.ToStatus(exception) ?? Errors.Status(Code.Internal, "DEFECT", "The job met a defect. The worker's log has the details."), now);
                break;
        }
    }

    private void Report(string id, JobRecord? ended, Task solving, Activity? activity)
    {
        if (solving.Exception?.InnerException is { } exception)
        {
            SolverSpan.MarkFailed(activity, exception);
            if (exception is not OperationCanceledException && Errors.ToStatus(exception) is null)
            {
                logger.RunCrashed(id, exception);
            }
        }

        if (ended is null)
        {
            logger.RunDropped(id);
        }
        else
        {
            logger.RunEnded(id, ended.Job.Attempts, ended.Job.State);
        }
    }
}

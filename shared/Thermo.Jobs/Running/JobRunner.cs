using System.Diagnostics;
using Google.Rpc;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Running;

/// <summary>Runs jobs under a lease: claim, solve with heartbeats, and write the outcome.</summary>
internal sealed class JobRunner(
    IJobStore store,
    ResultCache cache,
    Func<SubmitJobRequest, ReadyWork> prepare,
    JobTelemetry telemetry,
    IOptions<JobOptions> options,
    TimeProvider clock,
    ILogger<JobRunner> logger) : IDisposable
{
    private readonly RunSlots _slots = new(options.Value.Concurrency);

    /// <param name="id">Nothing happens unless this job is queued, so a second message is harmless.</param>
    /// <param name="stopping">Stops the solver and hands the job back.</param>
    public async Task RunAsync(string id, CancellationToken stopping)
    {
        var lease = new JobLease(id, store, options.Value.Lease, clock, stopping);
        try
        {
            if (await lease.PatientlyAsync(() => store.GetAsync(id)) is { Job.State: JobState.Queued } queued
                && !stopping.IsCancellationRequested && await lease.ClaimAsync(queued) is { } claimed)
            {
                await RunClaimedAsync(claimed, lease, stopping);
            }
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // The store is away, and the lease will run out.
        }
    }

    public void Dispose() => _slots.Dispose();

    private async Task RunClaimedAsync(JobRecord claimed, JobLease lease, CancellationToken stopping)
    {
        using var span = JobTelemetry.StartSpan("job", claimed);
        telemetry.Changed(claimed);

        // Requests that are made together share one trip to the store, which takes them in order.
        var work = lease.PatientlyAsync(() => store.GetWorkAsync(claimed.Job.Id));
        var outcome = await lease.PatientlyAsync(() => cache.FindAsync(claimed)) is { } cached
            ? new(cached, FromCache: true)
            : await SolveAsync(claimed, await work ?? new(), lease, stopping);
        var caching = outcome is { Result: { } result, FromCache: false } ? cache.KeepAsync(claimed, result) : Task.CompletedTask;
        var ended = await lease.EndAsync(record => outcome.WriteTo(record, clock.GetUtcNow(), options.Value.Retention), outcome.Result);
        await Task.WhenAll(work, caching);
        if (ended is not null)
        {
            span?.SetStatus(ended.Job.Error is null ? ActivityStatusCode.Unset : ActivityStatusCode.Error, ended.Job.Error?.Message);
            telemetry.Changed(ended);
        }
        else
        {
            logger.RunDropped(claimed.Job.Id, claimed.Trace.TraceId);
        }
    }

    private async Task<Outcome> SolveAsync(JobRecord claimed, SubmitJobRequest work, JobLease lease, CancellationToken stopping)
    {
        var limit = TimeSpan.FromSeconds(work.HasTimeLimitSeconds ? work.TimeLimitSeconds : options.Value.TimeLimitSeconds);
        using var timeUp = new CancellationTokenSource(Timeout.InfiniteTimeSpan, clock);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping, timeUp.Token);
        var progress = claimed.Job.Progress;
        var solving = Task.Run(SolveInTurnAsync, CancellationToken.None);
        try
        {
            await lease.KeepAsync(solving, () => Volatile.Read(ref progress));
        }
        finally
        {
            await stop.CancelAsync();
            await solving;
        }

        return await solving with { Progress = progress };

        JobResult Solve()
        {
            timeUp.CancelAfter(limit);
            JobWork.RequireDatabank(work, claimed.DatabankDigest);
            return prepare(work)(latest => Volatile.Write(ref progress, latest), stop.Token);
        }

        async Task<Outcome> SolveInTurnAsync()
        {
            try
            {
                // The last attempt at a job runs alone, so that one which kills its worker cannot make another fail with it.
                // It waits under its lease, which keeps its other messages from holding up other workers.
                var isLastAttempt = claimed.Job.Attempts > 1 && claimed.Job.Attempts >= options.Value.MaxAttempts;
                return new(await _slots.RunAsync(alone: isLastAttempt, Solve, stop.Token));
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                return new(Error: timeUp.IsCancellationRequested ? JobErrors.TimeLimit(limit) : null);
            }
            catch (Exception exception) when (Errors.ToStatus(exception) is { } status)
            {
                return new(Error: status);
            }
            catch (Exception exception)
            {
                logger.RunCrashed(claimed.Job.Id, claimed.Trace.TraceId, exception);
                return new(Error: JobErrors.Defect());
            }
        }
    }

    /// <summary>A run with neither a result nor an error was stopped.</summary>
    private sealed record Outcome(JobResult? Result = null, Status? Error = null, bool FromCache = false, JobProgress? Progress = null)
    {
        public void WriteTo(JobRecord record, DateTimeOffset now, TimeSpan retention)
        {
            record.Job.Progress = Progress ?? record.Job.Progress;
            if (Result is not null)
            {
                record.Succeed(FromCache, now, retention);
            }
            else if (Error is not null)
            {
                record.Fail(Error, now, retention);
            }
            else
            {
                record.HandBack(now);
            }
        }
    }
}

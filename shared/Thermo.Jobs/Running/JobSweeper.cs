using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Thermo.Jobs.Queue;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Running;

/// <summary>
/// Publishes again what is queued but unclaimed, takes back what has lost its worker, and deletes what has been kept long
/// enough. Every process has one, and the store lets only one of them act on a job.
/// </summary>
internal sealed class JobSweeper(
    IJobStore store, IJobQueue queue, JobTelemetry telemetry, IOptions<JobOptions> options, TimeProvider clock, ILogger<JobSweeper> logger)
    : BackgroundService
{
    private const int JobsInASweep = 1000;

    /// <summary>The longest wait before a job is published again, in multiples of the shortest.</summary>
    private const int LongestBackOff = 100;

    /// <summary>Since when the store is known to have answered. Before then, perhaps nobody could renew a lease.</summary>
    private DateTimeOffset _answersSince = clock.GetUtcNow();
    private bool _isFailing;

    public async Task SweepAsync()
    {
        var now = clock.GetUtcNow();
        try
        {
            telemetry.Queue = await store.QueueAsync();

            await Task.WhenAll((await store.DueAsync(now, JobsInASweep)).Select(id => SweepAsync(id, now)));
            _isFailing = false;
        }
        catch (Exception exception)
        {
            if (!_isFailing)
            {
                logger.SweepFailed(exception);
            }

            (_isFailing, _answersSince, telemetry.Queue) = (true, clock.GetUtcNow(), null);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(Math.Min(1, options.Value.LeaseSeconds / 2)));
        do
        {
            await SweepAsync();
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task SweepAsync(string id, DateTimeOffset now)
    {
        try
        {
            if (await store.GetAsync(id) is { } record && record.DueTime.ToDateTimeOffset() <= now
                && (record.Job.State != JobState.Running || now - _answersSince >= options.Value.Lease))
            {
                await (record.IsFinal ? store.DeleteAsync(record) : RequeueAsync(record, now));
            }
        }
        catch (Exception exception) when (exception is not StoreUnavailableException)
        {
            logger.Unreadable(id, exception);
        }
    }

    private async Task RequeueAsync(JobRecord record, DateTimeOffset now)
    {
        var (job, settings) = (record.Job, options.Value);
        var wasRunning = job.State == JobState.Running;
        if (wasRunning && job.Attempts >= settings.MaxAttempts)
        {
            record.Fail(JobErrors.AttemptsExhausted(job.Attempts), now, settings.Retention);
        }
        else
        {
            // The wait doubles each time, so that a long backlog does not fill the queue with copies.
            var waited = wasRunning ? 0 : (now - (job.StartTime ?? job.CreateTime).ToDateTimeOffset()) / settings.RepublishDelay;
            record.Queue(now + settings.RepublishDelay * Math.Clamp(waited, 1, LongestBackOff));
        }

        // Whoever wrote in between, a heartbeat or another sweeper, has made this needless.
        record.Revision++;
        if (!await store.TryReplaceAsync(record, result: null))
        {
            return;
        }

        if (wasRunning)
        {
            logger.LeaseExpired(job.Id, record.Trace.TraceId);
            telemetry.Changed(record);
        }

        if (!record.IsFinal)
        {
            queue.Publish(record);
        }
    }
}

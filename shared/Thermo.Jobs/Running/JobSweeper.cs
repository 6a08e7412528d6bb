using Google.Rpc;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Running;

/// <summary>Publishes again what is queued but unclaimed, and takes back what has lost its worker. Any number may run.</summary>
internal sealed class JobSweeper(
    IJobStore store, IJobQueue queue, IOptions<JobOptions> options, TimeProvider clock, ILogger<JobSweeper> logger)
    : BackgroundService
{
    private const int JobsInASweep = 500;

    public async Task SweepAsync()
    {
        var now = clock.GetUtcNow();
        foreach (var id in await store.DueAsync(now, JobsInASweep))
        {
            var wasRunning = false;
            var swept = await store.ChangeAsync(id, record => record.DueTime?.ToDateTimeOffset() <= now, record =>
            {
                wasRunning = record.Job.State == JobState.Running;
                QueueOrFail(record, now);
            });
            if (swept is not null && wasRunning)
            {
                logger.LeaseExpired(id, swept.Job.Attempts, swept.Job.State);
            }

            if (swept?.Job.State == JobState.Queued)
            {
                await queue.PublishAsync(id);
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(Math.Min(1, options.Value.LeaseSeconds / 2)));
        var backlogIsPublished = false;
        do
        {
            try
            {
                backlogIsPublished = backlogIsPublished || await PublishBacklogAsync();
                await SweepAsync();
            }
            catch (Exception exception)
            {
                logger.SweepFailed(exception);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    /// <summary>A queue in memory starts empty, so what was waiting in it is published at once, oldest first.</summary>
    private async Task<bool> PublishBacklogAsync()
    {
        foreach (var record in (await store.ListAsync(JobState.Queued, before: null, int.MaxValue - 1)).Records.Reverse())
        {
            await queue.PublishAsync(record.Job.Id);
        }

        return true;
    }

    private void QueueOrFail(JobRecord record, DateTimeOffset now)
    {
        if (record.Job.State == JobState.Running && record.Job.Attempts >= options.Value.MaxAttempts)
        {
            record.Fail(Errors.Status(Code.Aborted, "ATTEMPTS_EXHAUSTED", Invariant($"The job lost its worker in each of {record.Job.Attempts} attempts.")), now);
            return;
        }

        // The wait grows with the job's age, so that a long backlog does not fill the queue with copies.
        var age = now - record.Job.CreateTime.ToDateTimeOffset();
        record.Queue(
            now + TimeSpan.FromSeconds(Math.Clamp(age.TotalSeconds, options.Value.RepublishSeconds, 20 * options.Value.RepublishSeconds)));
    }
}

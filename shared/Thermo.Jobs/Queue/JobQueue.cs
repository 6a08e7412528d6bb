using System.Threading.Channels;
using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Thermo.Jobs.Storage;

namespace Thermo.Jobs.Queue;

/// <summary>Asks a worker to look at a job. It may arrive twice, late or never: the store is the truth.</summary>
/// <param name="JobId">The job's id.</param>
[MessageUrn("Thermo:RunJob")]
[EntityName("thermo-run-job")]
public sealed record RunJob(string JobId);

internal interface IJobQueue
{
    /// <summary>Never waits and never throws, as the sweeper makes up for a message that is lost.</summary>
    void Publish(JobRecord record);
}

/// <summary>Publishes from an outbox in memory, so that a submit does not wait for a broker that is slow or away.</summary>
internal sealed class JobQueue(IBus bus, ILogger<JobQueue> logger) : BackgroundService, IJobQueue
{
    public const string Name = "thermo-jobs";

    private const int OutboxSize = 100_000;
    private const int UnconfirmedMessages = 64;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Channel<JobRecord> _outbox = Channel.CreateBounded<JobRecord>(OutboxSize);

    public void Publish(JobRecord record) => _outbox.Writer.TryWrite(record);

    /// <summary>Sends are begun in the order of the outbox, and several wait for their confirmation at once.</summary>
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var unconfirmed = new Queue<Task>();
        await foreach (var record in _outbox.Reader.ReadAllAsync(stoppingToken))
        {
            unconfirmed.Enqueue(SendAsync(record, stoppingToken));
            if (unconfirmed.Count == UnconfirmedMessages)
            {
                await unconfirmed.Dequeue();
            }
        }
    }

    /// <summary>Goes on trying, so that the outbox empties as soon as the broker is back, however long it was away.</summary>
    private async Task SendAsync(JobRecord record, CancellationToken stopping)
    {
        using var span = JobTelemetry.StartSpan("publish job", record);
        for (var attempt = 0; ; attempt++)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            patience.CancelAfter(Patience);
            try
            {
                await bus.Publish(new RunJob(record.Job.Id), patience.Token);
                return;
            }
            catch (Exception exception) when (!stopping.IsCancellationRequested)
            {
                if (attempt == 0)
                {
                    logger.PublishFailed(record.Job.Id, record.Trace.TraceId, exception);
                }

                await Task.Delay(TimeSpan.FromSeconds(1), stopping);
            }
        }
    }
}

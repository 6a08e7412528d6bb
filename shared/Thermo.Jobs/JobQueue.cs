using MassTransit;
using Microsoft.Extensions.Logging;

namespace Thermo.Jobs;

/// <summary>Asks a worker to look at a job. It may arrive twice, late or never: the store is the truth.</summary>
/// <param name="JobId">The job's id.</param>
public sealed record RunJob(string JobId);

internal interface IJobQueue
{
    /// <summary>Never throws, as the sweeper makes up for a message that was lost.</summary>
    Task PublishAsync(string jobId);
}

internal sealed class JobQueue(IBus bus, ILogger<JobQueue> logger) : IJobQueue
{
    public const string Name = "thermo-jobs";

    private static readonly Uri Address = new($"queue:{Name}");

    public async Task PublishAsync(string jobId)
    {
        try
        {
            await (await bus.GetSendEndpoint(Address)).Send(new RunJob(jobId));
        }
        catch (Exception exception)
        {
            logger.PublishFailed(jobId, exception);
        }
    }
}

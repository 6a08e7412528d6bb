using MassTransit;
using Microsoft.Extensions.Hosting;
using Thermo.Jobs.Running;

namespace Thermo.Jobs.Queue;

/// <summary>
/// Holds a message while its job runs, so that the broker sends work only to a worker with room for it. The run does not heed
/// the message's own cancellation: if the broker takes the message back, the lease still keeps every other worker away.
/// </summary>
internal sealed class RunJobConsumer(JobRunner runner, IHostApplicationLifetime lifetime) : IConsumer<RunJob>
{
    public async Task Consume(ConsumeContext<RunJob> context)
    {
        await runner.RunAsync(context.Message.JobId, lifetime.ApplicationStopping);
        if (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // Returning would acknowledge this message and fetch the next. Unacknowledged, it goes to another worker.
            await Task.Delay(Timeout.Infinite, context.CancellationToken);
        }
    }
}

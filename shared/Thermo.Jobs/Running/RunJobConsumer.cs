using MassTransit;
using Microsoft.Extensions.Hosting;

namespace Thermo.Jobs.Running;

internal sealed class RunJobConsumer(JobRunner runner, IHostApplicationLifetime lifetime) : IConsumer<RunJob>
{
    public Task Consume(ConsumeContext<RunJob> context) => runner.RunAsync(context.Message.JobId, lifetime.ApplicationStopping);
}

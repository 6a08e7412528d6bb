using MassTransit;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Running;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs;

internal static class JobServices
{
    /// <summary>The store in SQLite, the queue in memory and the runner, all in this process.</summary>
    public static IServiceCollection AddJobs(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddOptions<JobOptions>().Bind(configuration.GetSection(JobOptions.Section)).ValidateDataAnnotations().ValidateOnStart();
        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<Func<SubmitJobRequest, ReadyWork>>(JobWork.Prepare);
        services.AddSingleton<IJobStore>(_ => new SqliteJobStore(DataDirectory(configuration)));
        services.AddSingleton<IJobQueue, JobQueue>().AddSingleton<JobDesk>().AddSingleton<JobRunner>();
        services.AddHealthChecks().AddCheck<JobStoreHealthCheck>("store");
        services.Configure<MassTransitHostOptions>(host => host.WaitUntilStarted = true);
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.AddConsumer<RunJobConsumer>();
            bus.UsingInMemory((context, memory) => memory.ReceiveEndpoint(JobQueue.Name, endpoint =>
            {
                endpoint.ConcurrentMessageLimit = context.GetRequiredService<IOptions<JobOptions>>().Value.Concurrency;
                endpoint.DiscardFaultedMessages();
                endpoint.ConfigureConsumer<RunJobConsumer>(context);
            }));
        });
        return services.AddHostedService<JobSweeper>();
    }

    private static string DataDirectory(IConfiguration configuration) => configuration["Thermo:DataDirectory"] is { Length: > 0 } directory
        ? directory
        : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "thermo");
}

using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Thermo.Calculations;
using Thermo.Jobs.Queue;
using Thermo.Jobs.Running;
using Thermo.Jobs.Storage;
using Thermo.Jobs.Storage.Redis;
using Thermo.Jobs.Storage.Sqlite;
using Thermo.V1;

namespace Thermo.Jobs;

/// <summary>Registers jobs in the embedded mode or, given the two connection strings, in a cluster.</summary>
internal static class JobServices
{
    public const string RedisSetting = "ConnectionStrings:Redis";
    public const string RabbitMqSetting = "ConnectionStrings:RabbitMq";
    public const string DataDirectorySetting = "Thermo:DataDirectory";

    /// <summary>For the service. It stays ready without the store or the broker, as its synchronous calls need neither.</summary>
    public static void AddJobDesk(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<JobSubmission>().AddSingleton<JobDesk>();
        services.AddJobs(configuration, runsJobs: !configuration.IsCluster(), HealthStatus.Degraded);
    }

    public static void AddJobWorker(this IServiceCollection services, IConfiguration configuration)
    {
        if (!configuration.IsCluster())
        {
            throw new SettingsException("A worker needs ConnectionStrings__Redis and ConnectionStrings__RabbitMq.");
        }

        services.AddJobs(configuration, runsJobs: true, HealthStatus.Unhealthy);
    }

    public static bool IsCluster(this IConfiguration configuration) =>
        string.IsNullOrWhiteSpace(configuration[RedisSetting]) == string.IsNullOrWhiteSpace(configuration[RabbitMqSetting])
            ? !string.IsNullOrWhiteSpace(configuration[RedisSetting])
            : throw new SettingsException("Set both of ConnectionStrings__Redis and ConnectionStrings__RabbitMq, or neither.");

    private static void AddJobs(this IServiceCollection services, IConfiguration configuration, bool runsJobs, HealthStatus whenDown)
    {
        var isCluster = configuration.IsCluster();
        services.AddOptions<JobOptions>()
            .Configure(options => options.Concurrency = Math.Max(1, options.Concurrency - (isCluster ? 0 : 1)))
            .BindStrictly(configuration, JobOptions.Section);
        services.AddSingleton(TimeProvider.System).AddSingleton<JobTelemetry>().AddSingleton<ResultCache>();
        services.AddSingleton<Func<SubmitJobRequest, ReadyWork>>(JobWork.Prepare).AddSingleton<JobRunner>();
        services.AddHealthChecks().AddCheck<JobStoreHealthCheck>("store", whenDown, timeout: TimeSpan.FromSeconds(2));

        // The sweeper comes first and opens the store, so that a bad setting is found before there is a bus to stop.
        services.AddHostedService<JobSweeper>();
        services.AddJobBus(isCluster ? Broker(configuration) : null, runsJobs, whenDown);
        if (isCluster)
        {
            services.AddSingleton(provider => ActivatorUtilities.CreateInstance<RedisConnection>(provider, configuration[RedisSetting]!));
            services.AddSingleton<IJobStore, RedisJobStore>();
        }
        else
        {
            services.AddSingleton(_ => new SqliteJobStore(DataFolder.Of(configuration[DataDirectorySetting])));
            services.AddSingleton<IJobStore>(provider => provider.GetRequiredService<SqliteJobStore>());
            services.AddHostedService<BacklogPublisher>();
        }
    }

    private static Uri Broker(IConfiguration configuration) =>
        Uri.TryCreate(configuration[RabbitMqSetting], UriKind.Absolute, out var address) && address.Scheme is "amqp" or "amqps"
            ? address
            : throw new SettingsException("ConnectionStrings__RabbitMq must be like amqp://user:password@host:5672/vhost, or amqps://.");
}

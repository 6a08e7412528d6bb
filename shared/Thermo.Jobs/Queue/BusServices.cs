using System.Net.Security;
using System.Security.Authentication;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Options;

namespace Thermo.Jobs.Queue;

/// <summary>The one place that registers a bus.</summary>
internal static class BusServices
{
    /// <param name="services">Where to register it.</param>
    /// <param name="broker">RabbitMQ's address; null for a queue in memory.</param>
    /// <param name="consumes">Whether this process runs jobs, or only publishes them.</param>
    /// <param name="whenDown">What a broker that is away means for the health of this process.</param>
    public static void AddJobBus(this IServiceCollection services, Uri? broker, bool consumes, HealthStatus whenDown)
    {
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.ConfigureHealthCheckOptions(health => health.MinimalFailureStatus = whenDown);
            if (consumes)
            {
                bus.AddConsumer<RunJobConsumer>();
            }

            if (broker is null)
            {
                bus.UsingInMemory((context, memory) => memory.ReceiveEndpoint(JobQueue.Name, endpoint => Consume(context, endpoint)));
            }
            else
            {
                bus.UsingRabbitMq((context, rabbit) => UseRabbitMq(context, rabbit, broker, consumes));
            }
        });
        services.Configure<MassTransitHostOptions>(host =>
        {
            // A broker that is away must not hold up the start, but a queue in memory has to exist before it is published to.
            host.WaitUntilStarted = broker is null;
            (host.ConsumerStopTimeout, host.StopTimeout) = (TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(10));
        });
        services.AddSingleton<JobQueue>().AddSingleton<IJobQueue>(provider => provider.GetRequiredService<JobQueue>());
        services.AddHostedService(provider => provider.GetRequiredService<JobQueue>());
    }

    private static void UseRabbitMq(IBusRegistrationContext context, IRabbitMqBusFactoryConfigurator rabbit, Uri broker, bool consumes)
    {
        rabbit.Host(broker, host =>
        {
            host.Heartbeat(TimeSpan.FromSeconds(15));
            if (broker.UserInfo.Split(':', 2) is [var user, var password])
            {
                host.Username(Uri.UnescapeDataString(user));
                host.Password(Uri.UnescapeDataString(password));
            }

            // By itself MassTransit uses TLS only on port 5671, and then accepts a certificate that nobody trusts.
            if (broker.Scheme == "amqps" || broker.Port == 5671)
            {
                host.UseSsl(tls =>
                {
                    (tls.ServerName, tls.Protocol) = (broker.IdnHost, SslProtocols.None);
                    tls.CertificateValidationCallback = (_, _, _, errors) => errors == SslPolicyErrors.None;
                });
            }
        });

        // The publisher declares the queue too, as a message that is published before its queue exists is lost without a word.
        rabbit.Publish<RunJob>(
            exchange => exchange.BindQueue(exchange.Exchange.ExchangeName, JobQueue.Name, queue => queue.SetQuorumQueue()));
        if (consumes)
        {
            rabbit.ReceiveEndpoint(JobQueue.Name, endpoint =>
            {
                endpoint.SetQuorumQueue();
                Consume(context, endpoint);
            });
        }
    }

    private static void Consume(IBusRegistrationContext context, IReceiveEndpointConfigurator endpoint)
    {
        endpoint.ConcurrentMessageLimit = endpoint.PrefetchCount = context.GetRequiredService<IOptions<JobOptions>>().Value.Concurrency;
        endpoint.PublishFaults = false;
        endpoint.DiscardFaultedMessages();
        endpoint.DiscardSkippedMessages();
        endpoint.ConfigureConsumer<RunJobConsumer>(context);
    }
}

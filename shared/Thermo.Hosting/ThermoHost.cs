using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.Hosting;
using Thermo.Jobs;

namespace Thermo.Hosting;

/// <summary>What the service and the worker share: defaults, the databank, logs, telemetry, health routes, and how a start fails.</summary>
internal static class ThermoHost
{
    public const string AlivePath = "/healthz";
    public const string ReadyPath = "/readyz";
    public const string MetricsPath = "/metrics";

    /// <returns>The exit status.</returns>
    public static async Task<int> RunAsync(
        string name, string[] args, IReadOnlyDictionary<string, string?> defaults, Func<WebApplicationBuilder, WebApplication> build)
    {
        try
        {
            // An appsettings.json counts beside the program, wherever that is started from.
            var builder = WebApplication.CreateBuilder(
                new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
            builder.Configuration.Sources.Insert(
                0, new MemoryConfigurationSource { InitialData = [.. defaults, .. Logging(builder.Configuration)] });
            builder.Services.AddTelemetry(name, builder.Configuration);
            DatabankSetting.Load(builder.Configuration);

            await using var app = build(builder);
            DatabankSetting.Report(app.Logger);
            app.MapHealthChecks(AlivePath, new() { Predicate = _ => false }).AllowAnonymous();
            app.MapHealthChecks(ReadyPath).AllowAnonymous();
            app.MapPrometheusScrapingEndpoint(MetricsPath).AllowAnonymous();
            try
            {
                await app.StartAsync();
            }
            catch (IOException)
            {
                // Ports are bound last. The host would otherwise take the end of its background work for a crash.
                app.Lifetime.StopApplication();
                throw;
            }

            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception exception) when (exception is SettingsException or IOException { InnerException: AddressInUseException })
        {
            await Console.Error.WriteLineAsync($"Cannot start. {exception.Message}");
            return 1;
        }
    }

    /// <summary>A cluster's logs are read by programs, so they are JSON.</summary>
    private static Dictionary<string, string?> Logging(IConfiguration configuration) => new()
    {
        ["Logging:Console:FormatterName"] = configuration.IsCluster() ? "json" : "simple",
        ["Logging:Console:FormatterOptions:TimestampFormat"] = configuration.IsCluster() ? "O" : "HH:mm:ss ",
        ["Logging:Console:FormatterOptions:UseUtcTimestamp"] = "true",
        ["Logging:Console:FormatterOptions:SingleLine"] = "true",
        ["Logging:LogLevel:Grpc"] = "Warning",
        ["Logging:LogLevel:MassTransit"] = "Warning",
        ["Logging:LogLevel:Microsoft.AspNetCore"] = "Warning",
        ["Logging:LogLevel:System.Net.Http"] = "Warning",

        // The host would log a failed start with its stack, before the one line that says what to change.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
    };
}

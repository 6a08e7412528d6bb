using MassTransit.Logging;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Thermo.Calculations;

namespace Thermo.Hosting;

internal static class Telemetry
{
    /// <summary>Metrics are always there for Prometheus. They and spans go over OTLP if the standard variables name a collector.</summary>
    public static void AddTelemetry(this IServiceCollection services, string name, IConfiguration configuration)
    {
        bool Exports(string signal) =>
            !string.IsNullOrEmpty(configuration["OTEL_EXPORTER_OTLP_ENDPOINT"] + configuration[$"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT"]);

        var telemetry = services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(name).AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics
                .AddMeter(SolverSpan.SourceName, "Microsoft.AspNetCore.Hosting", "System.Runtime")
                .AddPrometheusExporter());
        if (Exports("METRICS"))
        {
            telemetry.WithMetrics(metrics => metrics.AddOtlpExporter());
        }

        if (Exports("TRACES"))
        {
            telemetry.WithTracing(tracing => tracing
                .AddAspNetCoreInstrumentation(calls => calls.Filter = context =>
                    context.Request.Path.Value is not (ThermoHost.AlivePath or ThermoHost.ReadyPath or ThermoHost.MetricsPath))
                .AddSource(SolverSpan.SourceName, DiagnosticHeaders.DefaultListenerName)
                .AddOtlpExporter());
        }
    }
}

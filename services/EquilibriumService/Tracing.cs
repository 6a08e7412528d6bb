using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Thermo.Calculations;

namespace Thermo.Service;

internal static class Tracing
{
    /// <summary>Exports spans over OTLP if the standard variables name a collector. Without one, no span is made.</summary>
    public static void AddTracing(this IServiceCollection services, IConfiguration configuration)
    {
        if (string.IsNullOrEmpty(configuration["OTEL_EXPORTER_OTLP_ENDPOINT"])
            && string.IsNullOrEmpty(configuration["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"]))
        {
            return;
        }

        services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("thermo").AddEnvironmentVariableDetector())
            .WithTracing(tracing => tracing.AddAspNetCoreInstrumentation().AddSource(SolverSpan.SourceName).AddOtlpExporter());
    }
}

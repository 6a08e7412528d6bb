using Thermo.Calculations;
using Thermo.Jobs;
using Thermo.Service.Access;
using Thermo.Service.Endpoints;
using Thermo.Service.Json;
using Thermo.Workbench;

namespace Thermo.Service;

/// <summary>Puts the service together.</summary>
internal static class ServiceHost
{
    /// <summary>In cleartext a port speaks one version of HTTP, so gRPC has its own.</summary>
    public static IReadOnlyDictionary<string, string?> Defaults { get; } = new Dictionary<string, string?>
    {
        ["Kestrel:Endpoints:Http:Url"] = "http://127.0.0.1:5080",
        ["Kestrel:Endpoints:Http:Protocols"] = "Http1",
        ["Kestrel:Endpoints:Grpc:Url"] = "http://127.0.0.1:5081",
        ["Kestrel:Endpoints:Grpc:Protocols"] = "Http2",

        // It would warn that its keys are not kept, and the workbench needs none that outlive the process.
        ["Logging:LogLevel:Microsoft.AspNetCore.DataProtection"] = "Error",
    };

    public static WebApplication Build(WebApplicationBuilder builder)
    {
        // The size of a request is limited where the refusal can say why.
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = null);
        builder.AddAccess();
        builder.Services.AddSingleton<FluidCache>().AddSingleton<FlashCalculation>().AddSingleton<StateCalculation>();
        builder.Services.AddSingleton<SaturationCalculation>().AddSingleton<StabilityCalculation>().AddSingleton<ActivityCalculation>();
        builder.Services.AddJobDesk(builder.Configuration);
        builder.Services.AddCallLimits(builder.Configuration);
        builder.Services.AddApi();
        builder.Services.AddOpenApiDocument();
        var hasWorkbench = builder.Configuration.ReadStrictly(WorkbenchOptions.Section, new WorkbenchOptions()).Enabled;
        if (hasWorkbench)
        {
            builder.Services.AddWorkbench();
        }

        var app = builder.Build();
        app.UseMiddleware<CallerMiddleware>();
        app.UseRateLimiter();
        app.UseMiddleware<StrictJsonMiddleware>();
        app.MapGrpcService<EquilibriumEndpoint>();
        app.MapGrpcService<CatalogEndpoint>();
        app.MapGrpcService<JobEndpoint>();
        app.MapGrpcService<MeasurementEndpoint>();
        app.MapGrpcReflectionService();
        app.MapOpenApiDocument();
        app.MapGrpcHealthChecksService().AllowAnonymous();
        if (hasWorkbench)
        {
            app.MapWorkbench();
        }

        return app;
    }

    private static void AddApi(this IServiceCollection services)
    {
        services.AddSingleton<EquilibriumEndpoint>().AddSingleton<CatalogEndpoint>().AddSingleton<JobEndpoint>();
        services.AddSingleton<MeasurementEndpoint>();
        services.AddSingleton<ErrorInterceptor>().AddGrpcReflection().AddGrpcHealthChecks();
        services
            .AddGrpc(grpc =>
            {
                grpc.MaxReceiveMessageSize = Limits.RequestBytes;
                grpc.Interceptors.Add<ErrorInterceptor>();
            })
            .AddJsonTranscoding(json => json.TypeRegistry = Refusal.DetailTypes);
    }
}

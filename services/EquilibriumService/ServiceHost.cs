using Thermo.Calculations;
using Thermo.Jobs;
using Thermo.Service.Endpoints;
using Thermo.Service.Json;

namespace Thermo.Service;

/// <summary>Puts the service together.</summary>
internal static class ServiceHost
{
    public static WebApplication Build(string[] args)
    {
        // The settings lie beside the program, wherever it is started from.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = null);
        builder.Services.AddSingleton<FluidCache>().AddSingleton<FlashCalculation>().AddSingleton<StateCalculation>();
        builder.Services.AddJobs(builder.Configuration);
        builder.Services.AddTracing(builder.Configuration);
        builder.Services.AddApi();

        var app = builder.Build();
        app.UseMiddleware<StrictJsonMiddleware>();
        app.MapGrpcService<EquilibriumEndpoint>();
        app.MapGrpcService<CatalogEndpoint>();
        app.MapGrpcService<JobEndpoint>();
        app.MapGrpcReflectionService();
        app.MapGrpcHealthChecksService();
        app.MapHealthChecks("/healthz", new() { Predicate = _ => false });
        app.MapHealthChecks("/readyz");
        return app;
    }

    private static void AddApi(this IServiceCollection services)
    {
        services.AddSingleton<ErrorInterceptor>().AddSingleton<EquilibriumEndpoint>().AddSingleton<CatalogEndpoint>().AddSingleton<JobEndpoint>();
        services.AddGrpcReflection().AddGrpcHealthChecks();
        services
            .AddGrpc(grpc =>
            {
                grpc.MaxReceiveMessageSize = Limits.RequestBytes;
                grpc.Interceptors.Add<ErrorInterceptor>();
            })
            .AddJsonTranscoding(json => json.TypeRegistry = JsonErrors.DetailTypes);
    }
}

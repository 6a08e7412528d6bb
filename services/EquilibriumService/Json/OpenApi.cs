namespace Thermo.Service.Json;

/// <summary>The OpenAPI document of the JSON routes, with the comments of the protos. Like the contract, it is open to all.</summary>
internal static class OpenApi
{
    public static void AddOpenApiDocument(this IServiceCollection services) => services.AddGrpcSwagger().AddSwaggerGen(swagger =>
    {
        swagger.SwaggerDoc("v1", new() { Title = "Thermo", Version = "v1", Description = "Phase equilibrium, in SI units with the mole." });
        var comments = Path.Combine(AppContext.BaseDirectory, "Thermo.Contracts.xml");
        if (File.Exists(comments))
        {
            swagger.IncludeXmlComments(comments);
            swagger.IncludeGrpcXmlComments(comments, includeControllerXmlComments: true);
        }
    });

    public static void MapOpenApiDocument(this WebApplication app) => app.MapSwagger("/openapi/{documentName}.json").AllowAnonymous();
}

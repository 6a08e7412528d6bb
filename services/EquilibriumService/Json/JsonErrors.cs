using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;

namespace Thermo.Service.Json;

/// <summary>Writes a status as transcoding does, for refusals that are made before a call reaches it.</summary>
internal static class JsonErrors
{
    /// <summary>Without these, an error with details would become an empty 500.</summary>
    public static TypeRegistry DetailTypes { get; } = TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor);

    private static JsonFormatter Formatter { get; } = new(JsonFormatter.Settings.Default.WithTypeRegistry(DetailTypes));

    public static Task WriteAsync(HttpContext context, int httpStatus, Status status)
    {
        (context.Response.StatusCode, context.Response.ContentType) = (httpStatus, "application/json; charset=utf-8");
        return context.Response.WriteAsync(Formatter.Format(status));
    }
}

using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;

namespace Thermo.Service.Endpoints;

/// <summary>Answers a call with a status before its body is read, as gRPC or transcoding would have written it.</summary>
internal static class Refusal
{
    /// <summary>Without these, an error with details would become an empty 500 in JSON.</summary>
    public static TypeRegistry DetailTypes { get; } = TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor);

    private static JsonFormatter Formatter { get; } = new(JsonFormatter.Settings.Default.WithTypeRegistry(DetailTypes));

    public static Task WriteAsync(HttpContext context, Status status)
    {
        var response = context.Response;
        if (context.Request.Protocol == "HTTP/2"
            && context.Request.ContentType?.StartsWith("application/grpc", StringComparison.Ordinal) is true)
        {
            // The protocol's "Trailers-Only" response.
            response.ContentType = "application/grpc";
            response.Headers["grpc-status"] = Invariant($"{status.Code}");
            response.Headers["grpc-message"] = Uri.EscapeDataString(status.Message);
            response.Headers["grpc-status-details-bin"] = status.ToByteString().ToBase64();
            return Task.CompletedTask;
        }

        response.ContentType = "application/json; charset=utf-8";
        response.StatusCode = (Code)status.Code switch
        {
            Code.Unauthenticated => StatusCodes.Status401Unauthorized,
            Code.ResourceExhausted => StatusCodes.Status429TooManyRequests,
            _ => StatusCodes.Status400BadRequest,
        };
        return response.WriteAsync(Formatter.Format(status));
    }
}

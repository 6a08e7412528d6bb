using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;

namespace Thermo.Frontend.Calls;

/// <summary>The contract's JSON.</summary>
internal static class Json
{
    public static TypeRegistry Types { get; } = TypeRegistry.FromFiles(
        Route.Methods.Select(method => method.File).Append(ErrorDetailsReflection.Descriptor));

    /// <summary>A later service may send fields that this release does not know.</summary>
    public static JsonParser OfResponses { get; } = new(JsonParser.Settings.Default.WithTypeRegistry(Types).WithIgnoreUnknownFields(true));

    public static JsonParser Strict { get; } = new(JsonParser.Settings.Default.WithTypeRegistry(Types));

    private static JsonFormatter.Settings Lean => JsonFormatter.Settings.Default.WithTypeRegistry(Types).WithIndentation();

    /// <summary>With the fields that are 0 or empty, as the service prints them.</summary>
    public static string OfResponse(IMessage response) => new JsonFormatter(Lean.WithFormatDefaultValues(true)).Format(response);

    public static string OfRequest(IMessage request) => new JsonFormatter(Lean).Format(request);
}

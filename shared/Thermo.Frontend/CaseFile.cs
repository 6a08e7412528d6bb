using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Thermo.Frontend.Calls;

namespace Thermo.Frontend;

/// <summary>The JSON files that people keep: cases, and requests.</summary>
internal static class CaseFile
{
    public const int FormatVersion = 1;
    public const int LargestBytes = 64 << 20;

    /// <summary>JSON as editors save it: in any Unicode, with comments and trailing commas.</summary>
    /// <param name="content">The file.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="listName">The field that a bare array stands for, if one may.</param>
    public static JsonObject Parse(byte[] content, string name, string? listName = null)
    {
        try
        {
            using var reader = new StreamReader(new MemoryStream(content), new UTF8Encoding(false, throwOnInvalidBytes: true));
            var options = new JsonDocumentOptions
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                AllowDuplicateProperties = false,
            };
            var text = reader.ReadToEnd();
            var json = JsonNode.Parse(text, documentOptions: options);

            // Escapes are read only when their text is used, which would be too late to say where the fault is.
            _ = text.Contains(@"\ud", StringComparison.OrdinalIgnoreCase) ? json?.ToJsonString() : null;
            return json switch
            {
                JsonObject fields => fields,
                JsonArray list when listName is not null => new() { [listName] = list },
                _ => throw new Fault($"{name} must hold one JSON object."),
            };
        }
        catch (JsonException malformed)
        {
            throw new Fault(
                Invariant($"{name} is not JSON, at line {malformed.LineNumber + 1}: {malformed.Message.Split(" LineNumber:")[0]}"));
        }
        catch (InvalidOperationException)
        {
            throw new Fault($"{name} is not JSON: a \\u escape in it is only half of a character.");
        }
        catch (DecoderFallbackException)
        {
            throw new Fault($"{name} is not text in UTF-8. Save it in that encoding.");
        }
    }

    public static bool IsCase(JsonObject json) => json.ContainsKey("formatVersion");

    public static void RequireKnownFormat(JsonObject json, string name)
    {
        if (json["formatVersion"] is JsonValue version && version.TryGetValue<int>(out var number) && number > FormatVersion)
        {
            throw new Fault(Invariant($"{name} has format {number}, and this release reads up to {FormatVersion}."));
        }
    }

    /// <summary>A saved case; or, of any other file, the fluid and composition that it holds.</summary>
    public static Case Read(JsonObject json, string name)
    {
        RequireKnownFormat(json, name);
        static JsonObject? Holder(JsonObject outer) => outer["fluid"] is JsonObject ? outer
            : outer.Select(field => field.Value).OfType<JsonObject>().Select(Holder).FirstOrDefault(inner => inner is not null);
        var parts = IsCase(json) ? json
            : json.ContainsKey("components") ? new JsonObject { ["fluid"] = json.DeepClone() }
            : new(from field in Holder(json) ?? throw new Fault($"{name} holds no fluid, or a list of several.")
                  where field.Key is "fluid" or "composition" or "basis"
                  select KeyValuePair.Create(field.Key, field.Value?.DeepClone()));
        try
        {
            var saved = Json.Strict.Parse<Case>(parts.ToJsonString());
            (saved.FormatVersion, saved.Fluid) = (FormatVersion, saved.Fluid ?? throw new Fault($"{name} holds no fluid."));
            return saved;
        }
        catch (Exception malformed) when (malformed is InvalidProtocolBufferException or InvalidJsonException or InvalidOperationException)
        {
            throw new Fault($"{name}: {malformed.Message}");
        }
    }

    /// <summary>Gives a request the case's fluid, and its composition if it takes one.</summary>
    public static T Fill<T>(T request, Case given)
        where T : IMessage
    {
        Reports.Fields.Find(request, "fluid")!.Accessor.SetValue(request, given.Fluid);
        Reports.Fields.Find(request, "basis")?.Accessor.SetValue(request, given.Basis);
        if (Reports.Fields.Find(request, "composition")?.Accessor.GetValue(request) is RepeatedField<double> amounts)
        {
            amounts.Clear();
            amounts.Add(given.Composition.Count == 0 && given.Fluid.Components.Count == 1 ? [1] : given.Composition);
        }

        return request;
    }

    public static byte[] Write(Case saved) =>
        Encoding.UTF8.GetBytes(Json.OfRequest(new Case(saved) { FormatVersion = FormatVersion }) + "\n");

    public static IMessage Unpack(Google.Protobuf.WellKnownTypes.Any message) =>
        message.Unpack(Json.Types) ?? throw new Fault($"A saved result is of a kind that this release does not know: {message.TypeUrl}.");
}

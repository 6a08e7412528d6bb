using System.Text.Json;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Thermo.Calculations;
using Thermo.Calculations.Json;
using Thermo.Service.Endpoints;

namespace Thermo.Service.Json;

/// <summary>
/// Transcoding ignores a field that it does not know, and does not say where a malformed request went wrong. This checks a
/// JSON request against its message first, so that a misspelling is an error and never a default.
/// </summary>
internal sealed class StrictJsonMiddleware(RequestDelegate next)
{
    private const string Body = "body";

    public async Task InvokeAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() is { } call)
        {
            try
            {
                await CheckAsync(context.Request, call.MethodDescriptor.InputType, hasBody: call.HttpRule.Body.Length > 0);
            }
            catch (Exception exception) when (Errors.ToStatus(exception) is { } status)
            {
                await Refusal.WriteAsync(context, status);
                return;
            }
        }

        await next(context);
    }

    private static async Task CheckAsync(HttpRequest request, MessageDescriptor message, bool hasBody)
    {
        foreach (var (name, values) in request.Query)
        {
            if (hasBody)
            {
                throw Errors.Invalid("query", $"{Errors.Quote(name)} belongs in the body.");
            }

            JsonShape.CheckQueryParameter(name, values, message);
        }

        if (!hasBody)
        {
            return;
        }

        if (!request.HasJsonContentType())
        {
            throw Errors.Invalid("Content-Type", $"must be application/json, but is {Errors.Quote(request.ContentType ?? "")}.");
        }

        var body = await ReadBodyAsync(request);
        try
        {
            using var document = await JsonDocument.ParseAsync(body);
            JsonShape.CheckMessage(document.RootElement, message);
            if (body.GetBuffer().AsSpan(0, (int)body.Length).IndexOf("null"u8) >= 0)
            {
                await using var writer = new Utf8JsonWriter(body = new());
                WriteWithoutNulls(document.RootElement, writer);
            }
        }
        catch (JsonException malformed)
        {
            throw Errors.Invalid(
                Body, Invariant($"is not JSON in UTF-8, at line {malformed.LineNumber + 1}: {malformed.Message.Split(" LineNumber:")[0]}"));
        }
        catch (InvalidOperationException)
        {
            throw Errors.Invalid(Body, "holds text that is not UTF-8. Save it in that encoding.");
        }

        body.Position = 0;
        (request.Body, request.ContentType) = (body, "application/json");
    }

    /// <summary>In protobuf's JSON a null field is an absent one, but transcoding refuses a null list.</summary>
    private static void WriteWithoutNulls(JsonElement json, Utf8JsonWriter writer)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                writer.WriteStartObject();
                foreach (var property in json.EnumerateObject().Where(property => property.Value.ValueKind != JsonValueKind.Null))
                {
                    writer.WritePropertyName(property.Name);
                    WriteWithoutNulls(property.Value, writer);
                }

                writer.WriteEndObject();
                break;
            case JsonValueKind.Array:
                writer.WriteStartArray();
                foreach (var item in json.EnumerateArray())
                {
                    WriteWithoutNulls(item, writer);
                }

                writer.WriteEndArray();
                break;
            default:
                json.WriteTo(writer);
                break;
        }
    }

    private static async Task<MemoryStream> ReadBodyAsync(HttpRequest request)
    {
        Limits.Check(request.ContentLength ?? 0, Limits.RequestBytes, Body, "bytes");
        var body = new MemoryStream();
        for (var ended = false; !ended;)
        {
            var read = await request.BodyReader.ReadAsync(request.HttpContext.RequestAborted);
            foreach (var segment in read.Buffer)
            {
                body.Write(segment.Span);
            }

            request.BodyReader.AdvanceTo(read.Buffer.End);
            Limits.Check(body.Length, Limits.RequestBytes, Body, "bytes or more");
            ended = read.IsCompleted;
        }

        body.Position = 0;
        return body;
    }
}

using System.Collections.Concurrent;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Thermo.Service.Tests.Support;

internal sealed record Span(string TraceId, string Id, string ParentId, string Name, int Events, string StatusMessage);

/// <summary>Receives OTLP over HTTP on loopback. The field numbers are those of opentelemetry-proto's traces and metrics.</summary>
internal sealed class Collector : IAsyncDisposable
{
    private readonly string _url = $"http://127.0.0.1:{Loopback.FreePort()}";
    private readonly ConcurrentQueue<Span> _spans = new();
    private readonly ConcurrentQueue<string> _metrics = new();
    private readonly WebApplication _app;

    public Collector()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(_url);
        builder.Logging.ClearProviders();
        _app = builder.Build();
        _app.Run(ReceiveAsync);
        _app.StartAsync().GetAwaiter().GetResult();
    }

    public (string, string)[] Settings =>
    [
        ("OTEL_EXPORTER_OTLP_ENDPOINT", _url),
        ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
        ("OTEL_BSP_SCHEDULE_DELAY", "100"),
        ("OTEL_METRIC_EXPORT_INTERVAL", "500"),
    ];

    public Task MetricAsync(string name) => Wait.UntilAsync(() => _metrics.Contains(name), $"{name} is exported");

    public async Task<Span> SpanAsync(Func<Span, bool> wanted)
    {
        await Wait.UntilAsync(() => _spans.Any(wanted), "the span is exported");
        return _spans.First(wanted);
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static IEnumerable<ByteString> Fields(ByteString message, int number)
    {
        var input = message.CreateCodedInput();
        while (input.ReadTag() is not 0 and var tag)
        {
            if (tag == WireFormat.MakeTag(number, WireFormat.WireType.LengthDelimited))
            {
                yield return input.ReadBytes();
            }
            else
            {
                input.SkipLastField();
            }
        }
    }

    private async Task ReceiveAsync(HttpContext context)
    {
        var body = await ByteString.FromStreamAsync(context.Request.Body);
        var items = Fields(body, 1).SelectMany(resource => Fields(resource, 2)).SelectMany(scope => Fields(scope, 2));
        if (context.Request.Path == "/v1/metrics")
        {
            items.Select(metric => Fields(metric, 1).Single().ToStringUtf8()).ToList().ForEach(_metrics.Enqueue);
            return;
        }

        foreach (var span in items)
        {
            string Hex(int number) => Convert.ToHexStringLower(Fields(span, number).FirstOrDefault(ByteString.Empty).Span);
            var status = Fields(span, 15).SelectMany(each => Fields(each, 2)).FirstOrDefault(ByteString.Empty);
            _spans.Enqueue(
                new(Hex(1), Hex(2), Hex(4), Fields(span, 5).Single().ToStringUtf8(), Fields(span, 11).Count(), status.ToStringUtf8()));
        }
    }
}

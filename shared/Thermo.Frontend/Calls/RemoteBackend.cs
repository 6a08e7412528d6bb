using System.Net;
using System.Text;
using Google.Protobuf;
using Google.Rpc;

namespace Thermo.Frontend.Calls;

/// <summary>A running service, by its JSON routes. Its gRPC port has them too, so either address will do.</summary>
internal sealed class RemoteBackend(Uri address, HttpMessageHandler handler) : Backend
{
    private const int MostReconnections = 30;

    private readonly HttpClient _http = new(handler) { Timeout = Timeout.InfiniteTimeSpan };
    private bool _needsHttp2;

    /// <summary>An API key or a bearer token.</summary>
    public string? Token { get; set; }

    public override async Task<IMessage> CallAsync(IMessage request, CancellationToken cancellation)
    {
        var route = Route.Of(request);
        using var response = await SendAsync(route, HttpCompletionOption.ResponseContentRead, cancellation);
        return Parse(await response.Content.ReadAsStringAsync(cancellation), route.Response);
    }

    public override async Task<Job[]> RunAsync(
        IReadOnlyList<SubmitJobRequest> work, Action<int, Job> progress, CancellationToken cancellation)
    {
        Job[] jobs = work is [var only]
            ? [await CallAsync<Job>(only, cancellation)]
            : [.. (await CallAsync<BatchSubmitJobsResponse>(new BatchSubmitJobsRequest { Requests = { work } }, cancellation)).Jobs];
        var done = 0;
        try
        {
            for (; done < jobs.Length; done++)
            {
                jobs[done] = await WatchAsync(jobs[done].Id, job => progress(done, job), cancellation);
            }

            return jobs;
        }
        catch (OperationCanceledException)
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(10));
            await Parallel.ForEachAsync(
                jobs[done..], patience.Token, async (job, token) => await CallAsync(new CancelJobRequest { Id = job.Id }, token));
            throw;
        }
    }

    /// <summary>Follows a job to its end, through a restart of the service too. Cancelling this leaves the job running.</summary>
    public async Task<Job> WatchAsync(string id, Action<Job> progress, CancellationToken cancellation)
    {
        var route = Route.Of(new WatchJobRequest { Id = id });
        for (var (tries, isKnown) = (0, false); tries < MostReconnections; tries++)
        {
            try
            {
                using var response = await SendAsync(route, HttpCompletionOption.ResponseHeadersRead, cancellation);
                using var lines = new StreamReader(await response.Content.ReadAsStreamAsync(cancellation));
                while (await lines.ReadLineAsync(cancellation) is { } line && Parse(line, Job.Descriptor) is Job { Id.Length: > 0 } job)
                {
                    (tries, isKnown) = (0, true);
                    progress(job);
                    if (job.IsFinal)
                    {
                        return job;
                    }
                }
            }
            catch (Exception lost) when (isKnown && lost is IOException or Fault { Reason: null or "STORE_UNAVAILABLE" or "STOPPING" })
            {
                // The job is safe in its store.
            }

            await Task.Delay(1000, cancellation);
        }

        throw new Fault($"{address} has gone away. The job {id} is kept, and can be watched again.");
    }

    public override void Dispose() => _http.Dispose();

    private async Task<HttpResponseMessage> SendAsync(Route route, HttpCompletionOption completion, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(route.Verb, address.AbsoluteUri.TrimEnd('/') + route.Path)
        {
            Content = route.Body is null ? null : new StringContent(route.Body, Encoding.UTF8, "application/json"),
            Version = _needsHttp2 || address.Scheme == Uri.UriSchemeHttps ? HttpVersion.Version20 : HttpVersion.Version11,
            VersionPolicy = _needsHttp2 ? HttpVersionPolicy.RequestVersionExact : HttpVersionPolicy.RequestVersionOrLower,
        };
        if (Token?.Trim() is { Length: > 0 } token)
        {
            request.Headers.Add(
                "x-api-key", token.All(c => c is >= ' ' and <= '~') ? token : throw new Fault("A key or token must be plain ASCII."));
            request.Headers.TryAddWithoutValidation("Authorization", $"Bearer {token}");
        }

        try
        {
            var response = await _http.SendAsync(request, completion, cancellation);
            if (response.IsSuccessStatusCode)
            {
                return response;
            }

            using var refusal = response;
            var text = await refusal.Content.ReadAsStringAsync(cancellation);
            if (!_needsHttp2 && text.Contains("HTTP/2 only endpoint", StringComparison.Ordinal))
            {
                _needsHttp2 = true;
                return await SendAsync(route, completion, cancellation);
            }

            throw text.StartsWith('{') && Parse(text, Status.Descriptor) is Status { Message.Length: > 0 } status
                ? Fault.Of(status)
                : new Fault(Invariant($"{address} answered {(int)refusal.StatusCode} {refusal.ReasonPhrase}. Is it a Thermo service?"));
        }
        catch (HttpRequestException failure)
        {
            throw new Fault($"{address} cannot be reached. {failure.GetBaseException().Message}");
        }
    }

    private IMessage Parse(string json, Google.Protobuf.Reflection.MessageDescriptor type)
    {
        try
        {
            return Json.OfResponses.Parse(json, type);
        }
        catch (IOException malformed) when (malformed is InvalidJsonException or InvalidProtocolBufferException)
        {
            throw new Fault($"{address} did not answer as a Thermo service does. {malformed.Message}");
        }
    }
}

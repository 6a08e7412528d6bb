using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Grpc.Net.Client;
using Thermo.V1;

namespace Thermo.Service.Tests.Support;

/// <summary>The built service as a process of its own, on loopback, with its own data directory.</summary>
public sealed class RunningService : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder _data = new();
    private ChildProcess? _process;
    private GrpcChannel? _channel;

    public RunningService() =>
        Http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new($"http://127.0.0.1:{Loopback.FreePort()}") };

    public HttpClient Http { get; }

    public string GrpcUrl { get; } = $"http://127.0.0.1:{Loopback.FreePort()}";

    public GrpcChannel Channel => _channel!;

    public EquilibriumService.EquilibriumServiceClient Equilibrium => new(Channel);

    public CatalogService.CatalogServiceClient Catalog => new(Channel);

    public JobService.JobServiceClient Jobs => new(Channel);

    internal (string Name, string Value)[] Settings { get; init; } = [];

    internal ChildProcess Process => _process!;

    internal static async Task<RunningService> StartAsync(params (string Name, string Value)[] settings)
    {
        var service = new RunningService { Settings = settings };
        await service.InitializeAsync();
        return service;
    }

    internal static ChildProcess Launch(string program, params (string Name, string Value)[] settings) =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, $"{program}.dll")], settings);

    /// <summary>Starts it, or kills it and starts it again on the same ports and data.</summary>
    public async Task InitializeAsync()
    {
        _process?.Dispose();
        _channel?.Dispose();
        _channel = GrpcChannel.ForAddress(
            GrpcUrl, new() { MaxReceiveMessageSize = null, HttpHandler = new SocketsHttpHandler { UseProxy = false } });
        _process = Launch("EquilibriumService",
        [
            ("Kestrel__Endpoints__Http__Url", Http.BaseAddress!.ToString()),
            ("Kestrel__Endpoints__Grpc__Url", GrpcUrl),
            ("Thermo__DataDirectory", _data.Path),
            .. Settings,
        ]);
        await _process.WaitForOutputAsync("Application started");
    }

    public async Task<(HttpStatusCode Status, JsonNode Body)> CallAsync(string path, string? json = null)
    {
        using var response = json is null
            ? await Http.GetAsync(path)
            : await Http.PostAsync(path, new StringContent(json, Encoding.UTF8, "application/json"));
        return (response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync())!);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        _process?.Dispose();
        _channel?.Dispose();
        Http.Dispose();
        _data.Dispose();
    }
}

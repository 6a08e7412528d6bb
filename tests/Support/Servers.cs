namespace Thermo.Tests;

/// <summary>A private server on loopback, started by its script in deploy/local, whose data outlive a restart.</summary>
public abstract class PrivateServer : IAsyncLifetime, IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private ChildProcess? _process;

    public int Port { get; } = Loopback.FreePort();

    /// <summary>Further settings, as the script takes them.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    internal string Log => _process!.Output;

    protected abstract string Script { get; }

    protected abstract string ReadyWords { get; }

    protected virtual IEnumerable<int> Ports => [Port];

    /// <summary>
    /// Starts it, or starts it again after <see cref="Kill"/>. Without the servers it does nothing, as their tests are skipped.
    /// </summary>
    public Task InitializeAsync()
    {
        if (ServerFactAttribute.Missing is not null)
        {
            return Task.CompletedTask;
        }

        _process = new("bash", [TestFiles.At($"deploy/local/{Script}"), _folder.Path, .. Ports.Select(port => $"{port}"), .. Settings], []);
        return _process.WaitForOutputAsync(ReadyWords);
    }

    public void Kill()
    {
        _process?.Dispose();
        _process = null;
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        Kill();
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }
}

public sealed class RedisServer : PrivateServer
{
    public string ConnectionString => $"127.0.0.1:{Port}";

    protected override string Script => "redis.sh";

    protected override string ReadyWords => "Ready to accept connections";

    /// <summary>Runs one command through redis-cli.</summary>
    public async Task<string> CommandAsync(params string[] words)
    {
        using var client = new ChildProcess("redis-cli", ["-h", "127.0.0.1", "-p", $"{Port}", .. words], []);
        Assert.Equal(0, await client.ExitAsync());
        return client.Output.Trim();
    }
}

public sealed class RabbitMqServer : PrivateServer
{
    public string ConnectionString => $"amqp://guest:guest@127.0.0.1:{Port}";

    protected override string Script => "rabbitmq.sh";

    protected override string ReadyWords => "Server startup complete";

    protected override IEnumerable<int> Ports => field ??= [Port, Loopback.FreePort(), Loopback.FreePort()];
}

/// <summary>A test that needs Debian's redis-server and rabbitmq-server.</summary>
public class ServerFactAttribute : FactAttribute
{
    public ServerFactAttribute() => Skip = Missing;

    public static string? Missing => File.Exists("/usr/bin/redis-server") && File.Exists("/usr/lib/rabbitmq/bin/rabbitmq-server")
        ? null
        : "Needs the servers: apt-get install redis-server rabbitmq-server";
}

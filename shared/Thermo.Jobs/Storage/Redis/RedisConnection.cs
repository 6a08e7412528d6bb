using Microsoft.Extensions.Logging;
using StackExchange.Redis;

namespace Thermo.Jobs.Storage.Redis;

/// <summary>A connection that never waits for Redis to come back: while it is away, calls fail at once.</summary>
internal sealed class RedisConnection : IDisposable
{
    private static readonly TimeSpan InspectionInterval = TimeSpan.FromSeconds(10);

    private readonly Task<ConnectionMultiplexer> _connecting;
    private readonly ILogger _logger;
    private long _nextInspectionMs;
    private bool _hasWarned;

    public RedisConnection(string connectionString, ILogger<RedisConnection> logger)
    {
        ConfigurationOptions options;
        try
        {
            options = ConfigurationOptions.Parse(connectionString);
        }
        catch (ArgumentException)
        {
            // The string may hold a password, so it is not shown.
            throw new SettingsException("ConnectionStrings__Redis must be like host:6379,password=secret,ssl=true.");
        }

        // INFO counts as an administrative command.
        (options.AbortOnConnectFail, options.AllowAdmin, options.ConnectRetry) = (false, true, 1);
        (options.BacklogPolicy, options.ReconnectRetryPolicy) = (BacklogPolicy.FailFast, new LinearRetry(500));
        (_connecting, _logger) = (ConnectionMultiplexer.ConnectAsync(options), logger);
    }

    public async Task<T> UseAsync<T>(Func<IDatabase, Task<T>> command)
    {
        try
        {
            return await command((await _connecting).GetDatabase());
        }
        catch (RedisServerException exception) when (exception.Message.Contains("OOM command not allowed", StringComparison.Ordinal))
        {
            _logger.RedisIsFull();
            throw JobErrors.StoreFull();
        }
        catch (Exception exception) when (exception is RedisException or RedisTimeoutException)
        {
            throw new StoreUnavailableException(exception);
        }
    }

    /// <summary>Refuses a Redis that could evict a job, and warns of one that a restart would empty.</summary>
    public async Task RequireItKeepsJobsAsync()
    {
        if (Environment.TickCount64 < Volatile.Read(ref _nextInspectionMs))
        {
            return;
        }

        var info = ((string)(await UseAsync(redis => redis.ExecuteAsync("INFO")))!).Split("\r\n");
        if (!info.Contains("maxmemory:0")
            && info.FirstOrDefault(line => line.StartsWith("maxmemory_policy:allkeys", StringComparison.Ordinal)) is { } policy)
        {
            throw JobErrors.StoreEvicts(policy.Split(':')[1]);
        }

        if (info.Contains("aof_enabled:0") && !Interlocked.Exchange(ref _hasWarned, true))
        {
            _logger.RedisIsNotDurable();
        }

        Volatile.Write(ref _nextInspectionMs, Environment.TickCount64 + (long)InspectionInterval.TotalMilliseconds);
    }

    public void Dispose() => _connecting.ContinueWith(connected => connected.Result.Dispose(), TaskScheduler.Default);
}

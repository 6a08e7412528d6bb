using Google.Rpc;
using Microsoft.Extensions.Logging.Abstractions;
using Thermo.Jobs.Storage;
using Thermo.Jobs.Storage.Redis;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

public sealed class RedisJobTests : JobContract, IAsyncLifetime, IDisposable
{
    private readonly RedisServer _server = new();
    private RedisConnection? _connection;

    private protected override IJobStore Store => new RedisJobStore(_connection!);

    [ServerFact]
    public async Task Out_of_memory_only_the_cache_is_evicted_submits_are_refused_and_accepted_jobs_finish()
    {
        var (finished, waiting) = (await Office.SubmitAsync(), await Office.SubmitAsync());
        await Office.RunAsync(finished, (_, _) => Office.Marked(1));
        Assert.Equal(waiting, await _server.CommandAsync("SMEMBERS", "thermo:unfinished"));
        Assert.NotEmpty(await _server.CommandAsync("KEYS", "thermo:cache:*"));

        await _server.CommandAsync("CONFIG", "SET", "maxmemory", "1");

        Assert.Equal((int)Code.ResourceExhausted, await RefusalAsync(() => Office.SubmitAsync()));
        await Office.RunAsync(waiting, (_, _) => Office.Marked(2));
        Assert.Empty(await _server.CommandAsync("KEYS", "thermo:cache:*"));
        Assert.Equal([waiting, finished], await Office.ListAsync(new() { State = JobState.Succeeded }));
        await Office.SweepAfterAsync(Office.Settings.Retention);
        Assert.Equal("thermo:position", await _server.CommandAsync("KEYS", "*"));
    }

    [ServerFact]
    public async Task A_redis_that_could_evict_jobs_is_not_given_any()
    {
        await _server.CommandAsync("CONFIG", "SET", "maxmemory-policy", "allkeys-lru");
        Assert.Equal((int)Code.FailedPrecondition, await RefusalAsync(() => Office.SubmitAsync()));
    }

    [ServerFact]
    public async Task A_result_that_is_ready_while_redis_is_away_is_written_when_it_returns()
    {
        var id = await Office.SubmitAsync();
        var killed = new TaskCompletionSource();
        var run = Office.RunAsync(id, (_, _) =>
        {
            _server.Kill();
            killed.SetResult();
            return Office.Marked(1);
        });
        await killed.Task;
        Assert.Equal((int)Code.Unavailable, await RefusalAsync(() => Office.GetAsync(id)));

        await _server.InitializeAsync();
        await run.WaitAsync(Wait.Patience);

        var job = await Office.GetAsync(id);
        Assert.Equal((1, Office.Marked(1)), (job.Attempts, job.Result));
    }

    public async Task InitializeAsync()
    {
        await _server.InitializeAsync();
        _connection = new(_server.ConnectionString, NullLogger<RedisConnection>.Instance);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        _connection?.Dispose();
        _server.Dispose();
    }
}

using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;
using Microsoft.Extensions.Logging.Abstractions;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.Jobs.Storage.Redis;
using Thermo.Jobs.Storage.Sqlite;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

/// <summary>What a release stored must open whole in every later one. Never make the samples anew: add a folder for a new format.</summary>
public class StoredFormatTests
{
    private static readonly string Samples = TestFiles.At("tests/data/stored/format-1");

    [Fact]
    public async Task A_database_of_format_1_opens_whole()
    {
        using var folder = new TemporaryFolder();
        File.Copy($"{Samples}/jobs.db", $"{folder.Path}/{SqliteSchema.FileName}");
        using var store = new SqliteJobStore(folder.Path);
        await AssertWholeAsync(store, "sqlite");
    }

    [ServerFact]
    public async Task A_redis_of_format_1_opens_whole()
    {
        using var folder = new TemporaryFolder();
        File.Copy($"{Samples}/dump.rdb", $"{folder.Path}/dump.rdb");
        using var server = new RedisServer { Settings = ["--dir", folder.Path, "--appendonly", "no"] };
        await server.InitializeAsync();
        using var connection = new RedisConnection(server.ConnectionString, NullLogger<RedisConnection>.Instance);
        await AssertWholeAsync(new RedisJobStore(connection), "redis");
    }

    [Fact]
    public async Task A_later_format_is_refused_and_left_as_it_is()
    {
        using var folder = new TemporaryFolder();
        using (var store = new SqliteJobStore(folder.Path))
        {
            var office = new Office(store);
            var (later, current) = (await office.SubmitAsync(), await office.SubmitAsync());
            await store.ChangeAsync(later, _ => true, record => record.FormatVersion++);
            await office.SweepAfterAsync(TimeSpan.FromHours(1));
            Assert.Equal([current], office.Published);
            Assert.Contains("format 2", (await Assert.ThrowsAsync<StatusException>(() => office.GetAsync(later))).Message);
        }

        using (var database = SqliteSchema.Open(folder.Path))
        {
            database.Execute("PRAGMA user_version = 2");
        }

        Assert.Contains("format 2", Assert.Throws<SettingsException>(() => new SqliteJobStore(folder.Path)).Message);
    }

    /// <summary>The sample has a job in each state, and beside it what a caller was shown of them when they were stored.</summary>
    private static async Task AssertWholeAsync(IJobStore store, string name)
    {
        var parser = new JsonParser(new(100, TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor)));
        var (office, shown) = (new Office(store), parser.Parse<ListJobsResponse>(File.ReadAllText($"{Samples}/{name}-jobs.json")).Jobs);
        Assert.Equal(shown, await Task.WhenAll((await office.ListAsync(new() { Labels = { "plant=north" } })).Select(office.GetAsync)));
        Assert.Equal(5, shown.Select(job => job.State).Distinct().Count());
        foreach (var job in shown)
        {
            Assert.Equal(job.Id, await office.SubmitAsync(await store.GetWorkAsync(job.Id)));
        }

        await office.SweepAfterAsync(TimeSpan.FromHours(1));
        Assert.Equal(2, office.Published.Count);
        foreach (var id in office.Published)
        {
            await office.RunAsync(id, JobWork.Prepare((await store.GetWorkAsync(id))!));
            Near.Equal(0.168, (await office.GetAsync(id)).Result.BinaryFit.Parameters[0].Value, 0, 0.005);
        }
    }
}

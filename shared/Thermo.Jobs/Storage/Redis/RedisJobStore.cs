using Google.Protobuf;
using StackExchange.Redis;
using Thermo.V1;

namespace Thermo.Jobs.Storage.Redis;

/// <summary>The cluster's store. Each write is one Lua script, so it is atomic. layout.lua lists the keys.</summary>
internal sealed class RedisJobStore(RedisConnection connection) : IJobStore
{
    public const string Prefix = "thermo:";

    private static readonly string AddScript = Script("add");
    private static readonly string ReplaceScript = Script("replace");
    private static readonly string DeleteScript = Script("delete");

    public async Task<IReadOnlyList<JobRecord>> AddAsync(IReadOnlyList<NewJob> jobs, int maxQueued)
    {
        await connection.RequireItKeepsJobsAsync();
        var reply = await RunAsync(AddScript, [maxQueued, .. jobs.SelectMany(Fields)]);
        return (string?)reply[0] switch
        {
            "reused" => throw JobErrors.RequestIdReused(jobs[(int)reply[1]].Record.Job.RequestId),
            "full" => throw JobErrors.QueueFull(maxQueued),
            _ => [.. jobs.Select((job, k) => reply[k + 1].IsNull ? job.Record : JobRecord.Read((byte[])reply[k + 1]!))],
        };
    }

    public Task<JobRecord?> GetAsync(string id) => FieldAsync(id, "record", bytes => JobRecord.Read(bytes));

    public Task<SubmitJobRequest?> GetWorkAsync(string id) => FieldAsync(id, "work", SubmitJobRequest.Parser.ParseFrom);

    public Task<JobResult?> GetResultAsync(string id) => FieldAsync(id, "result", JobResult.Parser.ParseFrom);

    public async Task<bool> TryReplaceAsync(JobRecord record, JobResult? result) => (bool)await RunAsync(
        ReplaceScript,
        [record.Job.Id, record.Revision, (int)record.Job.State, record.DueMs, record.ToByteArray(), result?.ToByteArray() ?? []]);

    public Task DeleteAsync(JobRecord record) => RunAsync(DeleteScript, [record.Job.Id]);

    /// <summary>Walks the index of the first label and the state, and holds each record against the whole filter.</summary>
    public async Task<IReadOnlyList<ListedJob>> ListAsync(JobFilter filter, long before, int limit)
    {
        var index = Prefix + Index(filter.Owner, filter.Labels.Count > 0 ? filter.Labels[0] : "");
        index += filter.State is { } state ? Invariant($":{(int)state}") : "";
        var found = new List<ListedJob>();
        while (found.Count < limit)
        {
            var entries = await connection.UseAsync(redis =>
                redis.SortedSetRangeByScoreWithScoresAsync(index, 0, before - 1, order: Order.Descending, take: Math.Max(limit, 100)));
            if (entries.Length == 0)
            {
                break;
            }

            var records = await Task.WhenAll(entries.Select(entry => GetAsync(entry.Element!)));
            found.AddRange(
                from each in records.Zip(entries)
                where each.First is { } record && record.Job.State == (filter.State ?? record.Job.State)
                    && !filter.Labels.Except(record.Labels).Any()
                select new ListedJob(each.First!, (long)each.Second.Score));
            before = (long)entries[^1].Score;
        }

        return [.. found.Take(limit)];
    }

    public async Task<IReadOnlyList<string>> DueAsync(DateTimeOffset now, int limit) =>
        (await connection.UseAsync(
            redis => redis.SortedSetRangeByScoreAsync(Prefix + "due", stop: now.ToUnixTimeMilliseconds(), take: limit)))
        .ToStringArray()!;

    public Task<QueueState> QueueAsync() => connection.UseAsync(async redis => new QueueState(
        await redis.SortedSetLengthAsync(Prefix + "queued"),
        await redis.SortedSetRangeByRankAsync(Prefix + "queued", 0, 0) is [var oldest]
            ? await FieldAsync(oldest!, "record", JobRecord.Parser.ParseFrom)
            : null));

    public async Task<JobResult?> GetCachedAsync(string key) =>
        Parse(await connection.UseAsync(redis => redis.StringGetAsync($"{Prefix}cache:{key}")), JobResult.Parser.ParseFrom);

    public Task CacheAsync(string key, JobResult result, TimeSpan lifetime) =>
        connection.UseAsync(redis => redis.StringSetAsync($"{Prefix}cache:{key}", result.ToByteArray(), lifetime));

    private static string Index(string owner, string label) => $"index:{Digest.Of(owner, label)}";

    private static RedisValue[] Fields(NewJob job)
    {
        var record = job.Record;
        return
        [
            record.Job.Id,
            record.Job.RequestId.Length > 0 ? $"request:{Digest.Of(record.Owner, record.Job.RequestId)}" : "",
            record.WorkHash.ToBase64(),
            (int)record.Job.State,
            record.DueMs,
            string.Join(' ', record.Labels.Prepend("").Select(label => Index(record.Owner, label))),
            record.ToByteArray(),
            job.Work.ToByteArray(),
            job.Result?.ToByteArray() ?? [],
        ];
    }

    private static T? Parse<T>(RedisValue value, Func<byte[], T> parse)
        where T : class => value.IsNullOrEmpty ? null : parse(value!);

    private static string Script(string name) => string.Concat(new[] { "layout", name }.Select(part =>
    {
        using var reader = new StreamReader(typeof(RedisJobStore).Assembly.GetManifestResourceStream($"{part}.lua")!);
        return reader.ReadToEnd();
    }));

    private Task<RedisResult> RunAsync(string script, RedisValue[] values) =>
        connection.UseAsync(redis => redis.ScriptEvaluateAsync(script, [Prefix], values));

    private async Task<T?> FieldAsync<T>(string id, string field, Func<byte[], T> parse)
        where T : class => Parse(await connection.UseAsync(redis => redis.HashGetAsync($"{Prefix}job:{id}", field)), parse);
}

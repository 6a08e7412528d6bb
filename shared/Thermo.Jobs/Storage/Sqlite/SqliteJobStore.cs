using System.Text.Json;
using Google.Protobuf;
using Microsoft.Data.Sqlite;
using Thermo.V1;

namespace Thermo.Jobs.Storage.Sqlite;

/// <summary>The embedded mode's store: one file in the data directory.</summary>
internal sealed class SqliteJobStore(string directory) : IJobStore, IDisposable
{
    private readonly SqliteDatabase _database = SqliteSchema.Open(directory);

    private static long NowMs => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    public Task<IReadOnlyList<JobRecord>> AddAsync(IReadOnlyList<NewJob> jobs, int maxQueued) =>
        _database.WriteAsync<IReadOnlyList<JobRecord>>(() =>
        {
            var before = QueueDepth();
            List<JobRecord> stored = [.. jobs.Select(job => Earlier(job.Record) ?? Insert(job))];
            return QueueDepth() <= Math.Max(before, maxQueued) ? stored : throw JobErrors.QueueFull(maxQueued);
        });

    public Task<JobRecord?> GetAsync(string id) => OneAsync("SELECT record FROM jobs WHERE id = $1", ReadRecord, id);

    public Task<SubmitJobRequest?> GetWorkAsync(string id) =>
        OneAsync("SELECT work FROM payloads WHERE id = $1", row => SubmitJobRequest.Parser.ParseFrom((byte[])row[0]), id);

    public Task<JobResult?> GetResultAsync(string id) =>
        OneAsync("SELECT result FROM payloads WHERE id = $1 AND result IS NOT NULL", ReadResult, id);

    public Task<bool> TryReplaceAsync(JobRecord record, JobResult? result) => _database.WriteAsync(() =>
    {
        var replaced = _database.Execute(
            "UPDATE jobs SET state = $2, revision = $3, due_ms = $4, record = $5 WHERE id = $1 AND revision = $3 - 1",
            Columns(record)) == 1;
        if (replaced && result is not null)
        {
            _database.Execute("UPDATE payloads SET result = $2 WHERE id = $1", record.Job.Id, result.ToByteArray());
        }

        return replaced;
    });

    public Task DeleteAsync(JobRecord record) =>
        _database.WriteAsync(() => _database.Execute("DELETE FROM jobs WHERE id = $1", record.Job.Id));

    public Task<IReadOnlyList<ListedJob>> ListAsync(JobFilter filter, long before, int limit) =>
        _database.ReadAsync<IReadOnlyList<ListedJob>>(() => _database.Query(
            """
            SELECT record, position FROM jobs
            WHERE owner = $1 AND position < $2 AND ($3 IS NULL OR state = $3) AND NOT EXISTS (
                SELECT 1 FROM json_each($4) WHERE NOT EXISTS (SELECT 1 FROM labels WHERE labels.id = jobs.id AND label = value))
            ORDER BY position DESC LIMIT $5
            """,
            row => new ListedJob(ReadRecord(row), row.GetInt64(1)),
            [filter.Owner, before, filter.State, JsonSerializer.Serialize(filter.Labels), limit]));

    public Task<IReadOnlyList<string>> DueAsync(DateTimeOffset now, int limit) => _database.ReadAsync<IReadOnlyList<string>>(() =>
        _database.Query(
            "SELECT id FROM jobs WHERE due_ms <= $1 ORDER BY due_ms LIMIT $2", row => row.GetString(0),
            now.ToUnixTimeMilliseconds(),
            limit));

    /// <summary>The queued jobs of all owners, oldest first.</summary>
    public Task<List<JobRecord>> QueuedAsync() => _database.ReadAsync(() => Queued(int.MaxValue));

    public Task<QueueState> QueueAsync() => _database.ReadAsync(() => new QueueState(QueueDepth(), Queued(1).SingleOrDefault()));

    public Task<JobResult?> GetCachedAsync(string key) =>
        OneAsync("SELECT result FROM cache WHERE key = $1 AND expires_ms > $2", ReadResult, key, NowMs);

    public Task CacheAsync(string key, JobResult result, TimeSpan lifetime) => _database.WriteAsync(() => _database.Execute(
        "DELETE FROM cache WHERE expires_ms <= $4; INSERT OR REPLACE INTO cache (key, expires_ms, result) VALUES ($1, $2, $3)",
        [key, NowMs + (long)lifetime.TotalMilliseconds, result.ToByteArray(), NowMs]));

    public void Dispose() => _database.Dispose();

    private static JobRecord ReadRecord(SqliteDataReader row) => JobRecord.Read((byte[])row[0]);

    private static JobResult ReadResult(SqliteDataReader row) => JobResult.Parser.ParseFrom((byte[])row[0]);

    private static object?[] Columns(JobRecord record) =>
        [record.Job.Id, record.Job.State, record.Revision, record.DueMs, record.ToByteArray()];

    private long QueueDepth() => _database.Query("SELECT COUNT(*) FROM jobs WHERE state = $1", row => row.GetInt64(0), JobState.Queued)[0];

    private JobRecord? Earlier(JobRecord record)
    {
        var earlier = _database
            .Query("SELECT record FROM jobs WHERE owner = $1 AND request_id = $2", ReadRecord, record.Owner, record.Job.RequestId)
            .SingleOrDefault();
        return earlier is null || earlier.WorkHash == record.WorkHash ? earlier : throw JobErrors.RequestIdReused(record.Job.RequestId);
    }

    private JobRecord Insert(NewJob job)
    {
        var (record, id) = (job.Record, job.Record.Job.Id);
        _database.Execute(
            "INSERT INTO jobs (id, state, revision, due_ms, record, owner, request_id) VALUES ($1, $2, $3, $4, $5, $6, NULLIF($7, ''))",
            [.. Columns(record), record.Owner, record.Job.RequestId]);
        _database.Execute(
            "INSERT INTO payloads (id, work, result) VALUES ($1, $2, $3)", id, job.Work.ToByteArray(), job.Result?.ToByteArray());
        _database.Execute(
            "INSERT INTO labels (id, label) SELECT $1, value FROM json_each($2)", id, JsonSerializer.Serialize(record.Labels));
        return record;
    }

    private List<JobRecord> Queued(int limit) => _database.Query(
        "SELECT record FROM jobs WHERE state = $1 ORDER BY position LIMIT $2", row =>
            JobRecord.Parser.ParseFrom((byte[])row[0]), JobState.Queued, limit);

    private Task<T?> OneAsync<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
        where T : class => _database.ReadAsync(() => _database.Query(sql, read, values).SingleOrDefault());
}

using Google.Protobuf;
using Microsoft.Data.Sqlite;
using Thermo.V1;

namespace Thermo.Jobs.Storage;

/// <summary>The embedded mode's store: one file in the data directory.</summary>
internal sealed class SqliteJobStore : IJobStore, IDisposable
{
    public const string FileName = "jobs.db";

    private const int SchemaVersion = 1;

    private const string Schema = """
        CREATE TABLE IF NOT EXISTS jobs (
            position INTEGER PRIMARY KEY AUTOINCREMENT,
            id TEXT NOT NULL UNIQUE,
            request_id TEXT UNIQUE,
            state INTEGER NOT NULL,
            revision INTEGER NOT NULL,
            due_ms INTEGER,
            record BLOB NOT NULL);
        CREATE INDEX IF NOT EXISTS jobs_by_state ON jobs (state, position);
        CREATE INDEX IF NOT EXISTS jobs_by_due_time ON jobs (due_ms);
        CREATE TABLE IF NOT EXISTS payloads (
            id TEXT PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
            work BLOB NOT NULL,
            result BLOB);
        """;

    private readonly SqliteDatabase _database;

    public SqliteJobStore(string directory)
    {
        var path = Path.Combine(Directory.CreateDirectory(directory).FullName, FileName);
        _database = new(path);
        if (_database.Query("PRAGMA user_version", row => row.GetInt32(0))[0] is > SchemaVersion and var version)
        {
            _database.Dispose();
            throw new InvalidDataException(Invariant($"{path} has format {version}, and this release reads up to {SchemaVersion}."));
        }

        _database.Execute(Invariant($"BEGIN IMMEDIATE; {Schema} PRAGMA user_version = {SchemaVersion}; COMMIT"));
    }

    public Task<JobRecord> AddAsync(JobRecord record, SubmitJobRequest work) => _database.TransactAsync(
        () =>
        {
            var requestId = record.Job.RequestId.Length > 0 ? record.Job.RequestId : null;
            if (_database.Query("SELECT record FROM jobs WHERE request_id = $1", ReadRecord, requestId) is [var earlier])
            {
                return earlier;
            }

            _database.Execute(
                "INSERT INTO jobs (id, state, revision, due_ms, record, request_id) VALUES ($1, $2, $3, $4, $5, $6)", [.. Columns(record), requestId]);
            _database.Execute("INSERT INTO payloads (id, work) VALUES ($1, $2)", record.Job.Id, work.ToByteArray());
            return record;
        },
        writes: true);

    public Task<JobRecord?> GetAsync(string id) => OneAsync("SELECT record FROM jobs WHERE id = $1", ReadRecord, id);

    public Task<SubmitJobRequest?> GetWorkAsync(string id) =>
        OneAsync("SELECT work FROM payloads WHERE id = $1", row => SubmitJobRequest.Parser.ParseFrom((byte[])row[0]), id);

    public Task<JobResult?> GetResultAsync(string id) =>
        OneAsync("SELECT result FROM payloads WHERE id = $1 AND result IS NOT NULL", row => JobResult.Parser.ParseFrom((byte[])row[0]), id);

    public Task<bool> TryReplaceAsync(JobRecord record, JobResult? result) => _database.TransactAsync(
        () =>
        {
            var replaced = _database.Execute(
                "UPDATE jobs SET state = $2, revision = $3, due_ms = $4, record = $5 WHERE id = $1 AND revision = $3 - 1", Columns(record)) == 1;
            if (replaced && result is not null)
            {
                _database.Execute("UPDATE payloads SET result = $2 WHERE id = $1", record.Job.Id, result.ToByteArray());
            }

            return replaced;
        },
        writes: true);

    public Task<JobPage> ListAsync(JobState? state, long? before, int size) => _database.TransactAsync(() =>
    {
        var rows = _database.Query(
            $"SELECT record, position FROM jobs WHERE position < $1 {(state is null ? "" : "AND state = $3")} ORDER BY position DESC LIMIT $2",
            row => (Record: ReadRecord(row), Position: row.GetInt64(1)),
            before ?? long.MaxValue,
            size + 1,
            state);
        return new JobPage([.. rows.Take(size).Select(row => row.Record)], rows.Count > size ? rows[size - 1].Position : null);
    });

    public Task<IReadOnlyList<string>> DueAsync(DateTimeOffset now, int limit) => _database.TransactAsync<IReadOnlyList<string>>(() =>
        _database.Query(
            "SELECT id FROM jobs WHERE due_ms <= $1 ORDER BY due_ms LIMIT $2", row => row.GetString(0),
            now.ToUnixTimeMilliseconds(),
            limit));

    public Task PingAsync() => _database.TransactAsync(() => _database.Execute("SELECT 1 FROM jobs LIMIT 1"));

    public void Dispose() => _database.Dispose();

    private static JobRecord ReadRecord(SqliteDataReader row) => JobRecord.Read((byte[])row[0]);

    private static object?[] Columns(JobRecord record) =>
        [record.Job.Id, record.Job.State, record.Revision, record.DueTime?.ToDateTimeOffset().ToUnixTimeMilliseconds(), record.ToByteArray()];

    private Task<T?> OneAsync<T>(string sql, Func<SqliteDataReader, T> read, string id)
        where T : class => _database.TransactAsync(() => _database.Query(sql, read, id).SingleOrDefault());
}

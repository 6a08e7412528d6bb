using Microsoft.Data.Sqlite;

namespace Thermo.Jobs.Storage.Sqlite;

/// <summary>The tables of the embedded store. Records, work and results are protobuf; the other columns only index them.</summary>
internal static class SqliteSchema
{
    public const string FileName = "jobs.db";

    private const int Version = 1;

    private const string Tables = """
        CREATE TABLE IF NOT EXISTS jobs (
            position INTEGER PRIMARY KEY AUTOINCREMENT,
            id TEXT NOT NULL UNIQUE,
            owner TEXT NOT NULL,
            request_id TEXT,
            state INTEGER NOT NULL,
            revision INTEGER NOT NULL,
            due_ms INTEGER NOT NULL,
            record BLOB NOT NULL,
            UNIQUE (owner, request_id));
        CREATE INDEX IF NOT EXISTS jobs_by_owner ON jobs (owner, position);
        CREATE INDEX IF NOT EXISTS jobs_by_state ON jobs (state, position);
        CREATE INDEX IF NOT EXISTS jobs_by_due_time ON jobs (due_ms);
        CREATE TABLE IF NOT EXISTS payloads (
            id TEXT PRIMARY KEY REFERENCES jobs (id) ON DELETE CASCADE,
            work BLOB NOT NULL,
            result BLOB);
        CREATE TABLE IF NOT EXISTS labels (
            id TEXT NOT NULL REFERENCES jobs (id) ON DELETE CASCADE,
            label TEXT NOT NULL,
            PRIMARY KEY (id, label)) WITHOUT ROWID;
        CREATE TABLE IF NOT EXISTS cache (key TEXT PRIMARY KEY, expires_ms INTEGER NOT NULL, result BLOB NOT NULL);
        CREATE INDEX IF NOT EXISTS cache_by_expiry ON cache (expires_ms);
        """;

    /// <summary>Opens the directory's file, or makes it. A file of a later format is refused and left as it is.</summary>
    public static SqliteDatabase Open(string directory)
    {
        var path = Path.GetFullPath(Path.Combine(directory, FileName));
        SqliteDatabase? database = null;
        try
        {
            Directory.CreateDirectory(directory);
            database = new(path);
            if (database.Query("PRAGMA user_version", row => row.GetInt32(0))[0] is > Version and var version)
            {
                throw new IOException(Invariant($"It has format {version}, and this release reads up to {Version}."));
            }

            database.Execute(Invariant($"BEGIN IMMEDIATE; {Tables} PRAGMA user_version = {Version}; COMMIT"));
            return database;
        }
        catch (Exception exception) when (exception is SqliteException or IOException or UnauthorizedAccessException)
        {
            database?.Dispose();
            throw new SettingsException($"Thermo__DataDirectory: cannot use {path}. {exception.Message}");
        }
    }
}

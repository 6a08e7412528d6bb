using Microsoft.Data.Sqlite;

namespace Thermo.Jobs.Storage.Sqlite;

/// <summary>One connection to a SQLite file, used by one caller at a time. Values are always bound, never spliced.</summary>
internal sealed class SqliteDatabase : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly SemaphoreSlim _turn = new(1);

    public SqliteDatabase(string path)
    {
        _connection = new(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        _connection.Open();

        // FULL syncs the log at every commit, so that an accepted job outlives a power cut too.
        Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON");
    }

    /// <summary>Waits for the connection, and does the work in one transaction.</summary>
    public Task<T> ReadAsync<T>(Func<T> work) => TransactAsync(work, writes: false);

    /// <summary>The same, with the write lock taken first, so that what the work reads cannot change before it writes.</summary>
    public Task<T> WriteAsync<T>(Func<T> work) => TransactAsync(work, writes: true);

    /// <returns>The number of rows changed.</returns>
    public int Execute(string sql, params ReadOnlySpan<object?> values)
    {
        using var command = Command(sql, values);
        return command.ExecuteNonQuery();
    }

    public List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params ReadOnlySpan<object?> values)
    {
        using var command = Command(sql, values);
        using var reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public void Dispose()
    {
        _connection.Dispose();
        _turn.Dispose();
    }

    private async Task<T> TransactAsync<T>(Func<T> work, bool writes)
    {
        await _turn.WaitAsync();
        try
        {
            using var transaction = _connection.BeginTransaction(deferred: !writes);
            var outcome = work();
            transaction.Commit();
            return outcome;
        }
        catch (SqliteException exception)
        {
            throw new StoreUnavailableException(exception);
        }
        finally
        {
            _turn.Release();
        }
    }

    /// <summary>The values go to $1, $2 and so on.</summary>
    private SqliteCommand Command(string sql, ReadOnlySpan<object?> values)
    {
        var command = _connection.CreateCommand();
        command.CommandText = sql;
        for (var i = 0; i < values.Length; i++)
        {
            command.Parameters.AddWithValue(Invariant($"${i + 1}"), values[i] ?? DBNull.Value);
        }

        return command;
    }
}

using Thermo.Jobs.Storage;
using Thermo.Jobs.Storage.Sqlite;

namespace Thermo.Jobs.Tests;

public sealed class SqliteJobTests : JobContract, IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly SqliteJobStore _store;

    public SqliteJobTests() => _store = new(_folder.Path);

    private protected override IJobStore Store => _store;

    public void Dispose()
    {
        _store.Dispose();
        _folder.Dispose();
    }
}

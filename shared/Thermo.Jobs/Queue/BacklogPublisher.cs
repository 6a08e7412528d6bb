using Microsoft.Extensions.Hosting;
using Thermo.Jobs.Storage.Sqlite;

namespace Thermo.Jobs.Queue;

/// <summary>A queue in memory starts empty, so what was waiting in it is published at once.</summary>
internal sealed class BacklogPublisher(SqliteJobStore store, IJobQueue queue) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        foreach (var record in await store.QueuedAsync())
        {
            queue.Publish(record);
        }
    }
}

using System.Runtime.CompilerServices;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs;

/// <summary>What a caller does with its jobs: get, list, watch, cancel and delete. Another's job is one that does not exist.</summary>
internal sealed class JobDesk(IJobStore store, JobTelemetry telemetry, IOptions<JobOptions> options, TimeProvider clock)
{
    private const double LongestPollMs = 200;

    public async Task<Job> GetAsync(string owner, string id) => await store.WithResultAsync(await FindAsync(owner, id));

    public async Task<ListJobsResponse> ListAsync(string owner, ListJobsRequest request)
    {
        JobLabels.CheckFilter(request.Labels);
        var filter = new JobFilter(
            owner, Errors.Defined(request.State, "state") == JobState.Unspecified ? null : request.State, request.Labels);
        var size = Paging.Size(request.PageSize);
        var found = await store.ListAsync(filter, Paging.Position(request.PageToken) ?? long.MaxValue, size + 1);
        return new()
        {
            Jobs = { found.Take(size).Select(listed => listed.Record.Job) },
            NextPageToken = found.Count > size ? Paging.Token(found[size - 1].Position) : "",
        };
    }

    /// <summary>Polls the store, as the job may be running in any process; quickly at first, as most jobs are short.</summary>
    public async IAsyncEnumerable<Job> WatchAsync(string owner, string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Job? last = null;
        for (var pollMs = 20.0; ; pollMs = Math.Min(1.5 * pollMs, LongestPollMs))
        {
            var record = await FindAsync(owner, id);
            if (!record.Job.Equals(last))
            {
                yield return last = await store.WithResultAsync(record);
            }

            if (record.IsFinal)
            {
                yield break;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(pollMs), cancellation);
        }
    }

    /// <summary>The record changes at once. A worker sees that at its next look, and stops its solver.</summary>
    public async Task<Job> CancelAsync(string owner, string id)
    {
        var cancelled = await store.ChangeAsync(
            id, record => record.Owner == owner && !record.IsFinal, record => record.Cancel(clock.GetUtcNow(), options.Value.Retention));
        if (cancelled is not null)
        {
            telemetry.Changed(cancelled);
        }

        return cancelled?.Job ?? await GetAsync(owner, id);
    }

    public async Task DeleteAsync(string owner, string id) =>
        await store.DeleteAsync(await FindAsync(owner, id) is { IsFinal: true } record ? record : throw JobErrors.NotFinal(id));

    private async Task<JobRecord> FindAsync(string owner, string id) =>
        await store.GetAsync(id) is { } record && record.Owner == owner ? record : throw JobErrors.NotFound(id);
}

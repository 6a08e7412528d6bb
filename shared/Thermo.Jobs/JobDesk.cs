using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs;

/// <summary>What callers do with jobs: submit, get, list, watch and cancel.</summary>
internal sealed class JobDesk(IJobStore store, IJobQueue queue, IOptions<JobOptions> options, TimeProvider clock)
{
    private const int LongestRequestId = 128;
    private const double LongestPollMs = 200;

    public async Task<Job> SubmitAsync(SubmitJobRequest request)
    {
        Limits.Check(request.RequestId.Length, LongestRequestId, "requestId", "characters");
        JobWork.Prepare(request);
        var now = clock.GetUtcNow();
        var record = new JobRecord
        {
            FormatVersion = JobRecord.CurrentFormatVersion,
            Job = new() { Id = Guid.NewGuid().ToString("N"), RequestId = request.RequestId, Kind = JobWork.Kind(request), CreateTime = now.ToTimestamp() },
            TraceParent = Activity.Current?.Id ?? "",
            WorkHash = ByteString.CopyFrom(SHA256.HashData(request.ToByteArray())),
        };
        record.Queue(now + options.Value.RepublishDelay);

        var stored = await store.AddAsync(record, request);
        if (stored.WorkHash != record.WorkHash)
        {
            throw new StatusException(Errors.Status(
                Code.AlreadyExists, "REQUEST_ID_REUSED", $"requestId {Errors.Quote(request.RequestId)} belongs to job {stored.Job.Id}, which has other work."));
        }

        if (stored.Job.Id == record.Job.Id)
        {
            await queue.PublishAsync(record.Job.Id);
        }

        return await WithResultAsync(stored);
    }

    public async Task<Job> GetAsync(string id) => await WithResultAsync(await FindAsync(id));

    public async Task<ListJobsResponse> ListAsync(ListJobsRequest request)
    {
        JobState? state = Errors.Defined(request.State, "state") == JobState.Unspecified ? null : request.State;
        var page = await store.ListAsync(state, Paging.Position(request.PageToken), Paging.Size(request.PageSize));
        return new()
        {
            Jobs = { page.Records.Select(record => record.Job) },
            NextPageToken = page.LastPosition is { } position ? Paging.Token(position) : "",
        };
    }

    /// <summary>Polls the store, as the job may be running in any process; quickly at first, as most jobs are short.</summary>
    public async IAsyncEnumerable<Job> WatchAsync(string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Job? last = null;
        for (var pollMs = 5.0; ; pollMs = Math.Min(1.5 * pollMs, LongestPollMs))
        {
            var record = await FindAsync(id);
            if (!record.Job.Equals(last))
            {
                yield return last = await WithResultAsync(record);
            }

            if (record.IsFinal)
            {
                yield break;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(pollMs), cancellation);
        }
    }

    /// <summary>The record changes at once. A worker sees that at its next look, and stops its solver.</summary>
    public async Task<Job> CancelAsync(string id)
    {
        await store.ChangeAsync(id, record => !record.IsFinal, record => record.Cancel(clock.GetUtcNow()));
        return await GetAsync(id);
    }

    private async Task<JobRecord> FindAsync(string id) => await store.GetAsync(id)
        ?? throw new StatusException(Errors.Status(Code.NotFound, "JOB_NOT_FOUND", $"There is no job {Errors.Quote(id)}."));

    private async Task<Job> WithResultAsync(JobRecord record)
    {
        if (record.Job.State == JobState.Succeeded)
        {
            record.Job.Result = await store.GetResultAsync(record.Job.Id);
        }

        return record.Job;
    }
}

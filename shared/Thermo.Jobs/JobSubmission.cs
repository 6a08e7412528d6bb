using System.Diagnostics;
using System.Security.Cryptography;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.Jobs.Queue;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs;

/// <summary>Takes work in: checks it, stores it, and only then publishes it.</summary>
internal sealed class JobSubmission(
    IJobStore store, ResultCache cache, IJobQueue queue, JobTelemetry telemetry, IOptions<JobOptions> options, TimeProvider clock)
{
    private const int LongestRequestId = 128;

    public async Task<Job> SubmitAsync(string owner, SubmitJobRequest request) =>
        await store.WithResultAsync((await AcceptAsync([(Check(owner, request), request)]))[0]);

    public async Task<BatchSubmitJobsResponse> SubmitAsync(string owner, BatchSubmitJobsRequest batch)
    {
        Limits.Check(batch.Requests.Count, Limits.BatchJobs, "requests", "jobs");
        JobLabels.Check(batch.Labels);
        var (checkedJobs, requestIds) = (new List<(JobRecord, SubmitJobRequest)>(), new HashSet<string>());
        foreach (var (k, request) in batch.Requests.Index())
        {
            var field = Invariant($"requests[{k}]");
            if (request.RequestId.Length > 0 && !requestIds.Add(request.RequestId))
            {
                throw Errors.Invalid($"{field}.requestId", $"{Errors.Quote(request.RequestId)} is in the batch twice.");
            }

            request.Labels.Add(batch.Labels.Where(label => !request.Labels.ContainsKey(label.Key)).ToDictionary());
            checkedJobs.Add((Errors.Within(field, () => Check(owner, request)), request));
        }

        return checkedJobs.Count > 0
            ? new() { Jobs = { (await AcceptAsync(checkedJobs)).Select(record => record.Job) } }
            : throw Errors.Invalid("requests", "is empty, but a batch needs at least one job.");
    }

    /// <summary>
    /// Of the bytes that this build writes, in field order, whatever order the caller sent. A work message must never have a map,
    /// whose order would be the caller's.
    /// </summary>
    private static ByteString WorkHash(SubmitJobRequest request)
    {
        var (work, field) = (new SubmitJobRequest(), SubmitJobRequest.Descriptor.FindFieldByNumber((int)request.WorkCase));
        field.Accessor.SetValue(work, field.Accessor.GetValue(request));
        return ByteString.CopyFrom(SHA256.HashData(work.ToByteArray()));
    }

    /// <returns>The record that the request would have.</returns>
    private JobRecord Check(string owner, SubmitJobRequest request)
    {
        Limits.Check(request.RequestId.Length, LongestRequestId, "requestId", "characters");
        JobLabels.Check(request.Labels);
        if (request.HasTimeLimitSeconds && !(request.TimeLimitSeconds > 0 && request.TimeLimitSeconds <= options.Value.TimeLimitSeconds))
        {
            throw Errors.Invalid(
                "timeLimitSeconds", Invariant(
                    $"must be above 0 and at most {options.Value.TimeLimitSeconds}, but is {request.TimeLimitSeconds}."));
        }

        JobWork.Prepare(request);
        var now = clock.GetUtcNow();
        var record = new JobRecord
        {
            FormatVersion = JobRecord.CurrentFormatVersion,
            Job = new()
            {
                Id = Guid.NewGuid().ToString("N"),
                RequestId = request.RequestId,
                Kind = JobWork.Kind(request),
                Labels = { request.Labels },
                CreateTime = now.ToTimestamp(),
            },
            Owner = owner,
            TraceParent = Activity.Current?.Id ?? "",
            WorkHash = WorkHash(request),
            DatabankDigest = JobWork.DatabankDigest(request),
        };
        record.Queue(now + options.Value.RepublishDelay);
        return record;
    }

    private async Task<IReadOnlyList<JobRecord>> AcceptAsync(IEnumerable<(JobRecord Record, SubmitJobRequest Work)> checkedJobs)
    {
        var jobs = await Task.WhenAll(checkedJobs.Select(async job => new NewJob(job.Record, job.Work, await cache.FindAsync(job.Record))));
        foreach (var job in jobs.Where(job => job.Result is not null))
        {
            job.Record.Succeed(fromCache: true, clock.GetUtcNow(), options.Value.Retention);
        }

        var stored = await store.AddAsync(jobs, options.Value.MaxQueued);
        foreach (var record in stored.Where((record, k) => record.Job.Id == jobs[k].Record.Job.Id))
        {
            telemetry.Changed(record);
            if (!record.IsFinal)
            {
                queue.Publish(record);
            }
        }

        return stored;
    }
}

using Thermo.V1;

namespace Thermo.Jobs.Storage;

/// <summary>
/// Records in the order of their arrival, newest first. The position of the last leads to the next page, if there is one.
/// </summary>
internal sealed record JobPage(IReadOnlyList<JobRecord> Records, long? LastPosition);

/// <summary>Where jobs are kept. The record here is the truth, and a write is durable when its task ends.</summary>
internal interface IJobStore
{
    /// <returns>The record, or the one that already has its request id.</returns>
    Task<JobRecord> AddAsync(JobRecord record, SubmitJobRequest work);

    Task<JobRecord?> GetAsync(string id);

    Task<SubmitJobRequest?> GetWorkAsync(string id);

    Task<JobResult?> GetResultAsync(string id);

    /// <summary>Writes the record, with its result if it has one, only if the stored revision is the one before the record's.</summary>
    Task<bool> TryReplaceAsync(JobRecord record, JobResult? result);

    Task<JobPage> ListAsync(JobState? state, long? before, int size);

    /// <summary>The ids of the jobs whose due time has come, longest overdue first.</summary>
    Task<IReadOnlyList<string>> DueAsync(DateTimeOffset now, int limit);

    /// <summary>Throws if the store cannot be used.</summary>
    Task PingAsync();
}

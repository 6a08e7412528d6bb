using Thermo.V1;

namespace Thermo.Jobs.Storage;

/// <summary>A job to store. It has a result already if the cache had one.</summary>
internal sealed record NewJob(JobRecord Record, SubmitJobRequest Work, JobResult? Result);

/// <summary>One owner's jobs that are in a state, if one is given, and have all of some labels.</summary>
internal sealed record JobFilter(string Owner, JobState? State, IReadOnlyList<string> Labels);

/// <summary>A record and its place in the order of arrival.</summary>
internal sealed record ListedJob(JobRecord Record, long Position);

/// <summary>How many jobs are queued, and the one that arrived first, which is read whatever its format.</summary>
internal sealed record QueueState(long Depth, JobRecord? Oldest);

/// <summary>
/// Where jobs are kept. The record here is the truth. Each write is atomic, and durable when its task ends. Any call may throw
/// <see cref="StoreUnavailableException"/>.
/// </summary>
internal interface IJobStore
{
    /// <summary>Adds all of the jobs, or refuses all: if a request id is known with other work, or the queue would overflow.</summary>
    /// <returns>For each job its own record, or the one that already has its owner and request id.</returns>
    Task<IReadOnlyList<JobRecord>> AddAsync(IReadOnlyList<NewJob> jobs, int maxQueued);

    Task<JobRecord?> GetAsync(string id);

    Task<SubmitJobRequest?> GetWorkAsync(string id);

    Task<JobResult?> GetResultAsync(string id);

    /// <summary>Writes the record, with its result if it has one, only if the stored revision is the one before the record's.</summary>
    Task<bool> TryReplaceAsync(JobRecord record, JobResult? result);

    /// <summary>Removes every trace of a final job, and frees its request id.</summary>
    Task DeleteAsync(JobRecord record);

    /// <summary>The jobs before a position, newest first.</summary>
    Task<IReadOnlyList<ListedJob>> ListAsync(JobFilter filter, long before, int limit);

    /// <summary>The ids of the jobs whose due time has come, longest overdue first.</summary>
    Task<IReadOnlyList<string>> DueAsync(DateTimeOffset now, int limit);

    Task<QueueState> QueueAsync();

    Task<JobResult?> GetCachedAsync(string key);

    /// <summary>Unlike a job, a cached result may be dropped at any time.</summary>
    Task CacheAsync(string key, JobResult result, TimeSpan lifetime);
}

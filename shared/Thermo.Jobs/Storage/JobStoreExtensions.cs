using Thermo.V1;

namespace Thermo.Jobs.Storage;

internal static class JobStoreExtensions
{
    /// <summary>
    /// Changes a record if it meets a condition, as one step. When another writer comes between, the condition is asked again of
    /// what that one wrote, so every retry follows somebody's progress. A record that was last seen to meet it saves a read.
    /// </summary>
    /// <returns>The record as changed; null if there is none, or it does not meet the condition.</returns>
    public static async Task<JobRecord?> ChangeAsync(
        this IJobStore store, string id, Func<JobRecord, bool> when, Action<JobRecord> change, JobResult? result =
            null, JobRecord? lastSeen = null)
    {
        for (var record = lastSeen?.Clone() ?? await store.GetAsync(id); record is not null && when(record); record = await store.GetAsync(
            id))
        {
            change(record);
            record.Revision++;
            if (await store.TryReplaceAsync(record, result))
            {
                return record;
            }
        }

        return null;
    }

    /// <summary>The job as its caller sees it.</summary>
    public static async Task<Job> WithResultAsync(this IJobStore store, JobRecord record)
    {
        if (record.Job.State == JobState.Succeeded)
        {
            record.Job.Result = await store.GetResultAsync(record.Job.Id) ?? throw JobErrors.NotFound(record.Job.Id);
        }

        return record.Job;
    }
}

using Microsoft.Extensions.Options;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Jobs.Storage;

/// <summary>
/// Results by their work and the build that made them. Each caller has its own, so that none learns what another has asked.
/// </summary>
internal sealed class ResultCache(IJobStore store, IOptions<JobOptions> options)
{
    private TimeSpan Lifetime => TimeSpan.FromHours(options.Value.CacheHours);

    public async Task<JobResult?> FindAsync(JobRecord record) => Lifetime > TimeSpan.Zero ? await store.GetCachedAsync(Key(record)) : null;

    public async Task KeepAsync(JobRecord record, JobResult result)
    {
        try
        {
            await (Lifetime > TimeSpan.Zero ? store.CacheAsync(Key(record), result, Lifetime) : Task.CompletedTask);
        }
        catch (StatusException)
        {
            // The store is full or away, and the same work will be done again.
        }
    }

    private static string Key(JobRecord record) =>
        Digest.Of(JobWork.Version, record.DatabankDigest, record.Owner, record.WorkHash.ToBase64());
}

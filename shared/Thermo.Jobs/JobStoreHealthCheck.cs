using Microsoft.Extensions.Diagnostics.HealthChecks;
using Thermo.Jobs.Storage;

namespace Thermo.Jobs;

internal sealed class JobStoreHealthCheck(IJobStore store) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        await store.QueueAsync().WaitAsync(cancellationToken);
        return HealthCheckResult.Healthy();
    }
}

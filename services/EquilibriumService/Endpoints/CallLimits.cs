using System.ComponentModel.DataAnnotations;
using System.Threading.RateLimiting;
using Google.Rpc;
using Grpc.AspNetCore.Server;
using Thermo.Calculations;
using Thermo.Jobs;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

/// <summary>
/// The settings under <c>Thermo:InFlight</c>: how many calls of each sort may be under way. No sort can crowd out another.
/// </summary>
internal sealed class InFlightOptions
{
    public const string Section = "Thermo:InFlight";

    /// <summary>Synchronous calls; and, counted apart, calls about jobs, which pile up when the store is slow.</summary>
    [Range(1, 1_000_000)]
    public int Calls { get; set; } = 1000;

    /// <summary>Batches of flashes or saturation points; and, counted apart, calls on measurements. Both take much memory.</summary>
    [Range(1, 1_000_000)]
    public int Batches { get; set; } = 16;

    /// <summary>Watches of jobs, and streams of flashes.</summary>
    [Range(1, 1_000_000)]
    public int Streams { get; set; } = 2000;
}

/// <summary>Refuses a call that is one too many, at once and before its body is read.</summary>
internal static class CallLimits
{
    public static void AddCallLimits(this IServiceCollection services, IConfiguration configuration)
    {
        var limits = configuration.ReadStrictly(InFlightOptions.Section, new InFlightOptions());
        services.AddRateLimiter(limiter =>
        {
            limiter.GlobalLimiter = PartitionedRateLimiter.Create<HttpContext, (string, int)>(context => Sort(context, limits) is { } sort
                ? RateLimitPartition.GetConcurrencyLimiter(sort, static sort => new() { PermitLimit = sort.Limit })
                : RateLimitPartition.GetNoLimiter(("", 0)));
            limiter.OnRejected = async (rejected, _) =>
            {
                var (context, (name, limit)) = (rejected.HttpContext, Sort(rejected.HttpContext, limits)!.Value);
                (context.Response.StatusCode, context.Response.Headers.RetryAfter) = (StatusCodes.Status200OK, "1");
                var message = Invariant($"The limit of {limit} {name} in flight is reached. Try again later.");
                await Refusal.WriteAsync(context, Errors.Status(Code.ResourceExhausted, "TOO_MANY_CALLS", message));
            };
        });
    }

    /// <returns>Null for health and metrics, which must answer under any load.</returns>
    private static (string Name, int Limit)? Sort(HttpContext context, InFlightOptions limits) =>
        context.GetEndpoint()?.Metadata.GetMetadata<GrpcMethodMetadata>()?.Method switch
        {
            null or { ServiceName: "grpc.health.v1.Health" } => null,
            { Name: nameof(EquilibriumEndpoint.BatchFlash) or nameof(EquilibriumEndpoint.BatchSaturation) } => ("batches", limits.Batches),
            { Name: nameof(MeasurementEndpoint.ReadMeasurements) or nameof(MeasurementEndpoint.CheckConsistency) } =>
                ("calls on measurements", limits.Batches),
            { Name: nameof(JobEndpoint.WatchJob) or nameof(EquilibriumEndpoint.StreamFlash) } => ("streams", limits.Streams),
            { ServiceName: var service } => (service == JobService.Descriptor.FullName ? "job calls" : "calls", limits.Calls),
        };
}

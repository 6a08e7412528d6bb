using System.ComponentModel.DataAnnotations;

namespace Thermo.Jobs;

/// <summary>The settings under <c>Thermo:Jobs</c>. docs/operations.md explains them.</summary>
internal sealed class JobOptions
{
    public const string Section = "Thermo:Jobs";

    /// <summary>How many jobs one process runs at once.</summary>
    [Range(1, 1024)]
    public int Concurrency { get; set; } = Math.Max(1, Environment.ProcessorCount - 1);

    /// <summary>A running job that has had no heartbeat for this long is taken back.</summary>
    [Range(0.1, 3600)]
    public double LeaseSeconds { get; set; } = 10;

    /// <summary>A job fails when this many of its runs have been lost.</summary>
    [Range(1, 100)]
    public int MaxAttempts { get; set; } = 3;

    /// <summary>A job that is still queued after this long is published again, in case its message was lost.</summary>
    [Range(0.1, 3600)]
    public double RepublishSeconds { get; set; } = 30;

    public TimeSpan Lease => TimeSpan.FromSeconds(LeaseSeconds);

    public TimeSpan RepublishDelay => TimeSpan.FromSeconds(RepublishSeconds);
}

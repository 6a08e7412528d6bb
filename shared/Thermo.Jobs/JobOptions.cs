using System.ComponentModel.DataAnnotations;

namespace Thermo.Jobs;

/// <summary>The settings under <c>Thermo:Jobs</c>. docs/operations.md explains them.</summary>
internal sealed class JobOptions
{
    public const string Section = "Thermo:Jobs";

    /// <summary>How many jobs one process runs at once. The embedded mode leaves a core to calls.</summary>
    [Range(1, 1024)]
    public int Concurrency { get; set; } = Environment.ProcessorCount;

    /// <summary>A running job that has had no heartbeat for this long is taken back.</summary>
    [Range(0.1, 3600)]
    public double LeaseSeconds { get; set; } = 10;

    /// <summary>A job fails when this many of its runs have been lost.</summary>
    [Range(1, 100)]
    public int MaxAttempts { get; set; } = 3;

    /// <summary>The longest that one run may take.</summary>
    [Range(0.1, 7 * 86_400.0)]
    public double TimeLimitSeconds { get; set; } = 900;

    /// <summary>A job that is still queued after this long is published again, in case its message was lost.</summary>
    [Range(0.1, 3600)]
    public double RepublishSeconds { get; set; } = 15;

    /// <summary>Submits are refused while this many jobs wait.</summary>
    [Range(1, 10_000_000)]
    public int MaxQueued { get; set; } = 100_000;

    /// <summary>How long a final job is kept.</summary>
    [Range(1e-5, 36_500)]
    public double RetentionDays { get; set; } = 30;

    /// <summary>How long a result serves identical work; 0 turns the cache off.</summary>
    [Range(0.0, 87_600)]
    public double CacheHours { get; set; } = 24;

    public TimeSpan Lease => TimeSpan.FromSeconds(LeaseSeconds);

    public TimeSpan RepublishDelay => TimeSpan.FromSeconds(RepublishSeconds);

    public TimeSpan Retention => TimeSpan.FromDays(RetentionDays);
}

using Microsoft.Extensions.Logging;
using Thermo.V1;

namespace Thermo.Jobs;

internal static partial class JobLog
{
    [LoggerMessage(LogLevel.Information, "Job {JobId} ended its attempt {Attempt} as {State}")]
    public static partial void RunEnded(this ILogger logger, string jobId, int attempt, JobState state);

    [LoggerMessage(LogLevel.Information, "Job {JobId} was cancelled or taken back, so this run is dropped")]
    public static partial void RunDropped(this ILogger logger, string jobId);

    [LoggerMessage(LogLevel.Error, "Job {JobId} met a defect")]
    public static partial void RunCrashed(this ILogger logger, string jobId, Exception exception);

    [LoggerMessage(LogLevel.Warning, "The lease on job {JobId} ran out in attempt {Attempt}; it is now {State}")]
    public static partial void LeaseExpired(this ILogger logger, string jobId, int attempt, JobState state);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} could not be published; the sweeper will try again")]
    public static partial void PublishFailed(this ILogger logger, string jobId, Exception exception);

    [LoggerMessage(LogLevel.Warning, "A sweep failed; the next will try again")]
    public static partial void SweepFailed(this ILogger logger, Exception exception);
}

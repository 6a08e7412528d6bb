using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Thermo.V1;

namespace Thermo.Jobs;

/// <summary>A line about a job has its id and the trace id of the call that submitted it, whether or not traces are exported.</summary>
internal static partial class JobLog
{
    [LoggerMessage(LogLevel.Information, "Job {JobId} is {State} after {Attempts} attempts started, in trace {TraceId}")]
    public static partial void Changed(this ILogger logger, string jobId, JobState state, int attempts, ActivityTraceId traceId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} was cancelled or taken back, so this run is dropped, in trace {TraceId}")]
    public static partial void RunDropped(this ILogger logger, string jobId, ActivityTraceId traceId);

    [LoggerMessage(LogLevel.Error, "Job {JobId} met a defect, in trace {TraceId}")]
    public static partial void RunCrashed(this ILogger logger, string jobId, ActivityTraceId traceId, Exception exception);

    [LoggerMessage(LogLevel.Warning, "The lease on job {JobId} ran out, in trace {TraceId}")]
    public static partial void LeaseExpired(this ILogger logger, string jobId, ActivityTraceId traceId);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} could not be published, and will be tried again, in trace {TraceId}")]
    public static partial void PublishFailed(this ILogger logger, string jobId, ActivityTraceId traceId, Exception exception);

    [LoggerMessage(LogLevel.Warning, "Job {JobId} cannot be read, so the sweeper passes it by")]
    public static partial void Unreadable(this ILogger logger, string jobId, Exception exception);

    [LoggerMessage(LogLevel.Warning, "Sweeps are failing, and will go on being tried")]
    public static partial void SweepFailed(this ILogger logger, Exception exception);

    [LoggerMessage(LogLevel.Error, "Redis is out of memory, so submits are refused. Raise its maxmemory, or delete jobs")]
    public static partial void RedisIsFull(this ILogger logger);

    [LoggerMessage(LogLevel.Warning, "Redis runs without appendonly, so its restart would lose accepted jobs")]
    public static partial void RedisIsNotDurable(this ILogger logger);
}

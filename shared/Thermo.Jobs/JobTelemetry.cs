using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs;

/// <summary>The logs, metrics and spans of jobs.</summary>
internal sealed class JobTelemetry : IDisposable
{
    private readonly Meter _meter = new(SolverSpan.SourceName);
    private readonly ILogger _logger;
    private readonly Histogram<double> _latency;

    public JobTelemetry(TimeProvider clock, ILogger<JobTelemetry> logger)
    {
        _logger = logger;
        _latency = _meter.CreateHistogram<double>(
            "thermo.jobs.duration",
            "s",
            "The time from a job's submit to its end.",
            advice: new() { HistogramBucketBoundaries = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 10_000] });
        Gauge("thermo.jobs.queue.depth", "{job}", "The jobs that wait for a worker.", queue => queue.Depth);
        Gauge("thermo.jobs.queue.age", "s", "The time since the oldest queued job was submitted.", queue =>
            queue.Oldest is { } oldest ? (clock.GetUtcNow() - oldest.Job.CreateTime.ToDateTimeOffset()).TotalSeconds : 0);
    }

    /// <summary>As the last sweep found it; null while the store is away, and the gauges are then silent.</summary>
    public QueueState? Queue { get; set; }

    /// <summary>
    /// A span in the submitting call's trace: under the queue's span if the message brought that trace, else under the call.
    /// </summary>
    public static Activity? StartSpan(string name, JobRecord record)
    {
        var parent = Activity.Current is { } current && current.TraceId == record.Trace.TraceId ? current.Context : record.Trace;
        return SolverSpan.Source.StartActivity(name, ActivityKind.Internal, parent)
            ?.SetTag("thermo.job.id", record.Job.Id)
            .SetTag("thermo.job.kind", record.Job.Kind)
            .SetTag("thermo.job.attempt", record.Job.Attempts);
    }

    /// <summary>Called once for each change of state, by the process that made it.</summary>
    public void Changed(JobRecord record)
    {
        var (job, traceId) = (record.Job, record.Trace.TraceId);
        _logger.Changed(job.Id, job.State, job.Attempts, traceId);
        if (record.IsFinal)
        {
            _latency.Record(
                (job.EndTime - job.CreateTime).ToTimeSpan().TotalSeconds, new("kind", job.Kind), new("state", job.State.ToString()));
        }

        if (job.State == JobState.Succeeded)
        {
            SolverMetrics.LookedUp("result", job.FromCache);
        }
    }

    public void Dispose() => _meter.Dispose();

    private void Gauge(string name, string unit, string description, Func<QueueState, double> read) =>
        _meter.CreateObservableGauge(
            name, IEnumerable<Measurement<double>> () => Queue is { } queue ? [new(read(queue))] : [], unit, description);
}

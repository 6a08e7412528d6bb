using System.Diagnostics.Metrics;
using Thermo.Engine;

namespace Thermo.Calculations;

/// <summary>What the solvers and caches measure. docs/operations.md lists the instruments.</summary>
internal static class SolverMetrics
{
    private static readonly Meter Meter = new(SolverSpan.SourceName);

    private static readonly Histogram<double> Duration = Meter.CreateHistogram<double>(
        "thermo.solver.duration",
        "s",
        "The time in a solver.",
        advice: new() { HistogramBucketBoundaries = [1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 10, 100] });

    private static readonly Histogram<int> Iterations =
        Meter.CreateHistogram<int>("thermo.solver.iterations", "{iteration}", "The iterations that an answer took.");

    private static readonly Counter<long> Failures =
        Meter.CreateCounter<long>("thermo.solver.failures", "{calculation}", "Calculations on valid input that had no answer.");

    private static readonly Counter<long> Lookups = Meter.CreateCounter<long>("thermo.cache.lookups", "{lookup}", "Hits and misses.");

    public static void Took(string solver, TimeSpan time) => Duration.Record(time.TotalSeconds, Solver(solver));

    public static void Iterated(string solver, int iterations) => Iterations.Record(iterations, Solver(solver));

    public static void Failed(string solver, Exception exception)
    {
        if (exception is CalculationException { Failure: var failure })
        {
            Failures.Add(1, Solver(solver), new("failure", failure.ToString()));
        }
    }

    public static void LookedUp(string cache, bool isHit) => Lookups.Add(1, new("cache", cache), new("outcome", isHit ? "hit" : "miss"));

    private static KeyValuePair<string, object?> Solver(string name) => new("solver", name);
}

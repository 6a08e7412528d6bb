using System.Diagnostics;
using Thermo.Engine;

namespace Thermo.Calculations;

/// <summary>A solver's span, and the observer that gives it the first iterations as events and keeps a history if one is wanted.</summary>
internal sealed class SolverSpan : ISolverObserver
{
    public const string SourceName = "Thermo";

    /// <summary>The number of events that OpenTelemetry keeps on a span by default.</summary>
    public const int MostEvents = 128;

    private readonly Action<SolverIteration>? _listener;
    private readonly Activity? _activity;
    private int _iterations;

    private SolverSpan(Activity? activity, Action<SolverIteration>? listener) => (_activity, _listener) = (activity, listener);

    public static ActivitySource Source { get; } = new(SourceName);

    /// <summary>Runs a solver in a span, and times it. Its observer is null, and costs nothing, when nobody listens.</summary>
    public static T Run<T>(string name, int componentCount, Action<SolverIteration>? listener, Func<ISolverObserver?, T> solve)
    {
        using var activity = Start(name, componentCount);
        var recorded = activity is { IsAllDataRequested: true } ? activity : null;
        var observer = recorded is null && listener is null ? null : new SolverSpan(recorded, listener);
        var start = Stopwatch.GetTimestamp();
        try
        {
            return solve(observer);
        }
        catch (Exception exception)
        {
            MarkFailed(activity, exception);
            SolverMetrics.Failed(name, exception);
            throw;
        }
        finally
        {
            SolverMetrics.Took(name, Stopwatch.GetElapsedTime(start));
            recorded?.SetTag("thermo.iterations", observer!._iterations);
        }
    }

    public static Activity? Start(string name, int componentCount) =>
        Source.StartActivity(name)?.SetTag("thermo.components", componentCount);

    public static void MarkFailed(Activity? activity, Exception exception) =>
        activity?.SetStatus(ActivityStatusCode.Error, exception is OperationCanceledException ? "cancelled" : exception.Message);

    public void OnIteration(in SolverIteration iteration)
    {
        _listener?.Invoke(iteration);
        if (_iterations++ < MostEvents)
        {
            _activity?.AddEvent(new("iteration", tags: new()
            {
                ["thermo.solver"] = iteration.Solver,
                ["thermo.iteration"] = iteration.Iteration,
                ["thermo.residual"] = iteration.Residual,
                ["thermo.step"] = iteration.Step,
            }));
        }
    }
}

using Thermo.Calculations.Mapping;
using Thermo.Engine;

namespace Thermo.Calculations.Fits;

/// <summary>One run of a job of fits. It traces each, keeps its history, and reports the progress of the whole.</summary>
/// <param name="report">Receives the progress.</param>
/// <param name="fitCount">How many fits the job has.</param>
/// <param name="cancellation">Stops the solvers.</param>
internal sealed class FitRun(Action<V1.JobProgress> report, int fitCount, CancellationToken cancellation)
{
    /// <summary>Nobody knows how many iterations a fit will take. At this many it is taken to be half done.</summary>
    private const double TypicalIterations = 8;

    private int _done;

    public (T Result, List<V1.SolverIteration> History) Fit<T>(
        string name, int componentCount, Func<Action<SolverIteration>?, CancellationToken, T> fit)
    {
        var (history, count) = (new List<V1.SolverIteration>(), 0);
        try
        {
            var result = SolverSpan.Run(name, componentCount, Follow, observer => fit(each => observer!.OnIteration(each), cancellation));
            return (result, history);
        }
        finally
        {
            SolverMetrics.Iterated(name, count);
            _done++;
        }

        void Follow(SolverIteration iteration)
        {
            if (count++ < Limits.HistoryIterations)
            {
                history.Add(DiagnosticsMapping.ToMessage(iteration));
            }

            var fraction = (_done + count / (count + TypicalIterations)) / fitCount;
            report(new() { Fraction = fraction, Iteration = iteration.Iteration, Residual = iteration.Residual });
        }
    }
}

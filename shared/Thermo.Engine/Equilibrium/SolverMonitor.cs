using System.Runtime.CompilerServices;

namespace Thermo.Engine.Equilibrium;

/// <summary>What the solvers of one calculation share: its options, its cancellation and its count of iterations.</summary>
internal sealed class SolverMonitor
{
    private ISolverObserver? _observer;
    private CancellationToken _cancellation;
    private int _maxIterations;

    public int Iterations { get; private set; }

    public bool IsObserved => _observer is not null;

    /// <summary>The largest difference in ln f between two phases of a result, apart from rounding.</summary>
    public double Tolerance { get; set; }

    public void Start(FlashOptions? options, CancellationToken cancellation)
    {
        (_observer, _cancellation, Iterations) = (options?.Observer, cancellation, 0);
        (Tolerance, _maxIterations) = (options?.Tolerance ?? 1e-10, options?.MaxIterations ?? int.MaxValue);
    }

    public void ThrowIfCancelled() => _cancellation.ThrowIfCancellationRequested();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Report(string solver, int iteration, double residual, double step)
    {
        if (Iterations++ == _maxIterations)
        {
            GiveUp();
        }

        ThrowIfCancelled();
        _observer?.OnIteration(new(solver, iteration, residual, step));
    }

    private void GiveUp() =>
        throw new CalculationException(Failure.IterationLimit, Invariant($"There is no answer within {_maxIterations} iterations."));
}

using System.Runtime.CompilerServices;

namespace Thermo.Engine.Equilibrium;

/// <summary>What the solvers of one calculation share: its observer, its cancellation and its count of iterations.</summary>
internal sealed class SolverMonitor
{
    private ISolverObserver? _observer;
    private CancellationToken _cancellation;

    public int Iterations { get; private set; }

    public void Start(ISolverObserver? observer, CancellationToken cancellation) =>
        (_observer, _cancellation, Iterations) = (observer, cancellation, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Report(string solver, int iteration, double residual, double step)
    {
        Iterations++;
        _cancellation.ThrowIfCancellationRequested();
        _observer?.OnIteration(new(solver, iteration, residual, step));
    }
}

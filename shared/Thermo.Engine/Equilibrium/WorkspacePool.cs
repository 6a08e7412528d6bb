using System.Collections.Concurrent;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>Lends scratch memory for one fluid. Each core has a shelf of its own, and the rest wait in a bag.</summary>
internal sealed class WorkspacePool(ResolvedFluid fluid)
{
    /// <summary>Shelves lie a cache line apart.</summary>
    private const int Spacing = 16;

    private readonly Shelf[] _shelves = new Shelf[Spacing * Environment.ProcessorCount];
    private readonly ConcurrentBag<Workspace> _idle = [];

    public ResolvedFluid Fluid => fluid;

    private ref Workspace? OwnShelf => ref _shelves[(uint)(Spacing * Thread.GetCurrentProcessorId()) % _shelves.Length].Workspace;

    public Loan Borrow() => new(this, Interlocked.Exchange(ref OwnShelf, null) ?? (_idle.TryTake(out var idle) ? idle : new(fluid)));

    public readonly struct Loan(WorkspacePool pool, Workspace workspace) : IDisposable
    {
        public WorkspacePool Pool => pool;

        public StateCalculator States => workspace.States;

        public DerivativeCalculator Derivatives => workspace.Derivatives;

        public MixtureSolvers SolversFor(ReadOnlySpan<double> moleFractions) => workspace.SolversFor(moleFractions);

        public void Dispose()
        {
            workspace.Solvers?.Monitor.Start(null, CancellationToken.None);
            if (Interlocked.Exchange(ref pool.OwnShelf, workspace) is { } other)
            {
                pool._idle.Add(other);
            }
        }
    }

    private struct Shelf
    {
        public Workspace? Workspace;
    }

    public sealed class Workspace(ResolvedFluid fluid)
    {
        public StateCalculator States => field ??= StateCalculator.For(fluid);

        public DerivativeCalculator Derivatives => field ??= new(fluid);

        public MixtureSolvers? Solvers { get; private set; }

        public MixtureSolvers SolversFor(ReadOnlySpan<double> moleFractions) =>
            Solvers?.TryLoad(moleFractions) is true ? Solvers : Solvers = new(fluid, moleFractions);
    }
}

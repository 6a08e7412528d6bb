using System.Collections.Concurrent;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>Lends scratch memory for one fluid. A thread gets back the workspace that it used last.</summary>
internal sealed class WorkspacePool(ResolvedFluid fluid)
{
    private readonly ConcurrentBag<Workspace> _idle = [];

    public ResolvedFluid Fluid => fluid;

    public Loan Borrow() => new(this, _idle.TryTake(out var workspace) ? workspace : new(fluid));

    public readonly struct Loan(WorkspacePool pool, Workspace workspace) : IDisposable
    {
        public WorkspacePool Pool => pool;

        public StateCalculator States => workspace.States;

        public DerivativeCalculator Derivatives => workspace.Derivatives;

        public MixtureSolvers SolversFor(ReadOnlySpan<double> moleFractions) => workspace.SolversFor(moleFractions);

        public void Dispose()
        {
            workspace.Solvers?.Monitor.Start(null, CancellationToken.None);
            pool._idle.Add(workspace);
        }
    }

    public sealed class Workspace(ResolvedFluid fluid)
    {
        public StateCalculator States => field ??= StateCalculator.For(fluid);

        public DerivativeCalculator Derivatives => field ??= new(fluid);

        public MixtureSolvers? Solvers { get; private set; }

        public MixtureSolvers SolversFor(ReadOnlySpan<double> moleFractions) =>
            Solvers?.TryLoad(moleFractions) is true ? Solvers : Solvers = new(fluid.Model, moleFractions);
    }
}

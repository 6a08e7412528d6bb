using System.Runtime.CompilerServices;
using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The flash of one feed at any T and P: test the tangent plane, bring in the phase that lies below it, converge, and test again.
/// Every round lowers the Gibbs energy, and the last one finds nothing to bring in (Michelsen 1982).
/// </summary>
internal readonly struct IsothermalFlash
{
    private const int MaxRounds = 60;
    private const double LargestBalanceError = 1e-11;
    private const double CoarseTolerance = 1e-8;

    /// <summary>The solvers widen their tolerances as ln φ grows, but no result may need more than this.</summary>
    private const double LargestRounding = 1e-7;

    private readonly WorkspacePool _workspaces;
    private readonly int _maxPhases;

    public IsothermalFlash(WorkspacePool.Loan workspace, double[] feed, FlashOptions? options, CancellationToken cancellation)
    {
        options?.Validate();
        (_workspaces, Feed, Solvers, _maxPhases) = (workspace.Pool, feed, workspace.SolversFor(feed), options?.MaxPhases ?? int.MaxValue);
        Solvers.Monitor.Start(options, cancellation);
    }

    public double[] Feed { get; }

    public MixtureSolvers Solvers { get; }

    public WorkspacePool Workspaces => _workspaces;

    public ResolvedFluid Fluid => _workspaces.Fluid;

    /// <summary>At a caller's conditions, in bulk or in a pore.</summary>
    public FlashResult At(double temperatureK, double pressurePa, Pore? pore)
    {
        var (t, p) = (Require.Temperature(temperatureK), Require.Pressure(pressurePa));
        return pore is null ? At(t, p) : new PoreFlash(this, pore).At(t, p);
    }

    public FlashResult At(double temperatureK, double pressurePa)
    {
        var (monitor, tolerance) = (Solvers.Monitor, Solvers.Monitor.Tolerance);
        try
        {
            return Solve(temperatureK, pressurePa);
        }
        catch (CalculationException failure) when (failure.Failure == Failure.NotConverged && tolerance < CoarseTolerance)
        {
            // Two nearly pure phases fix a trace's fugacity, and so the plane, far less well than the rest. The diagnostics show it.
            monitor.Tolerance = CoarseTolerance;
            return Solve(temperatureK, pressurePa);
        }
        finally
        {
            monitor.Tolerance = tolerance;
        }
    }

    /// <summary>The same phase, with the volume that its composition has on its branch.</summary>
    public PhaseShare Resolved(PhaseShare phase, double temperatureK, double pressurePa)
    {
        using var workspace = _workspaces.Borrow();
        var state = workspace.States.AtPressure(phase.MoleFractions, temperatureK, pressurePa, phase.Branch);
        return phase with { VolumeM3PerMol = state.MolarVolumeM3PerMol };
    }

    /// <summary>A result from phases that were found in another way. Its residual and balance are worked out anew.</summary>
    public FlashResult Assemble((double, double) conditions, PhaseShare[] shares, FlashDiagnostics stability)
    {
        var phases = new FlashResult(_workspaces, Feed, conditions, shares, stability).Phases;
        var (residual, balanceError) = (0.0, 0.0);
        for (var i = 0; i < Feed.Length; i++)
        {
            var component = i;
            var lnF = phases.Where(p => p.Composition[component] > 1e-300)
                .Select(p => Math.Log(p.Composition[component]) + p.State.LnFugacityCoefficients[component]).DefaultIfEmpty().ToList();
            residual = Math.Max(residual, lnF.Max() - lnF.Min());
            balanceError = Math.Max(balanceError, Math.Abs(shares.Sum(p => p.Fraction * p.MoleFractions[component]) - Feed[i]));
        }

        var diagnostics =
            stability with { FugacityResidual = residual, BalanceError = balanceError, Iterations = Solvers.Monitor.Iterations };
        return new(_workspaces, Feed, conditions, shares, diagnostics);
    }

    /// <summary>The split as it stands, which has just passed the full test.</summary>
    public FlashResult Stable() => Result(StabilityCheck.Stable, Solvers.Stability.LowestDistance);

    /// <summary>The feed, with a phase that has its fugacities but no amount, at the conditions where the model stands.</summary>
    public FlashResult Saturated(PhasePoint feed, PhasePoint incipient, FlashDiagnostics stability) => new(
        _workspaces,
        Feed,
        (Solvers.Model.TemperatureK, Solvers.Model.PressurePa),
        [new(1, Feed, feed.VolumeM3PerMol, feed.Branch), Solvers.Share(incipient, 0)],
        stability with { FugacityResidual = Solvers.Saturation.Residual, Iterations = Solvers.Monitor.Iterations });

    private FlashResult Solve(double temperatureK, double pressurePa)
    {
        var (split, stability, quick) = (Solvers.Split, Solvers.Stability, _maxPhases == 2);
        Solvers.MoveTo(temperatureK, pressurePa);
        for (var round = 0; round < MaxRounds; round++)
        {
            // Solids come last, so that one which does not form changes nothing.
            var isTested = !quick || split.Count < 2;
            var found = isTested && stability.FindsNewPhase(split.Phases, thorough: !quick) ? (stability.NewPhase, stability.LowestDistance)
                : Solvers.Solids is null ? null
                : Solvers.NewSolid(split.Phases);
            if (found is not var (newPhase, distance))
            {
                return Result(quick ? StabilityCheck.FeedOnly : StabilityCheck.Stable, isTested ? stability.LowestDistance : null);
            }

            // At the limit the new phase may still take the place of an old one.
            var atLimit = split.Count == _maxPhases ? Result(StabilityCheck.Unstable, distance) : null;
            split.Add(newPhase);
            if (split.Count > _maxPhases)
            {
                return atLimit!;
            }
        }

        throw Solvers.Model.NotConverged("No stable set of phases was found");
    }

    private FlashResult Result(StabilityCheck check, double? lowestDistance)
    {
        var (split, model) = (Solvers.Split, Solvers.Model);
        var allowed = LargestRounding + 10 * Solvers.Monitor.Tolerance;
        if (split.Residual > allowed || (check != StabilityCheck.Unstable && lowestDistance < -allowed))
        {
            throw new CalculationException(Failure.OutOfRange, "The fugacities are too extreme to compare in double precision.");
        }

        var diagnostics = new FlashDiagnostics
        {
            Stability = check,
            FugacityResidual = split.Residual,
            BalanceError = split.BalanceError(),
            LowestTangentPlaneDistance = lowestDistance,
            Iterations = Solvers.Monitor.Iterations,
        };
        if (!(diagnostics.BalanceError <= LargestBalanceError && double.IsFinite(split.Phases[0].LnPhi.Sum())))
        {
            throw model.NotConverged("The phases failed their last check");
        }

        var shares = default(Shares);
        for (var j = 0; j < split.Count; j++)
        {
            var phase = split.Phases[j];
            shares[j] = split.Count == 1 ? new(1, Feed, phase.VolumeM3PerMol, phase.Branch) : Solvers.Share(phase, split.Fractions[j]);
        }

        return new(_workspaces, Feed, (model.TemperatureK, model.PressurePa), shares[..split.Count], diagnostics);
    }

    [InlineArray(PhaseSplit.MostPhases)]
    private struct Shares
    {
        private PhaseShare _first;
    }
}

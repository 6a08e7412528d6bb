namespace Thermo.Engine.Equilibrium;

/// <summary>
/// The flash at T and P: test the tangent plane, bring in the phase that lies below it, converge, and test again. Every
/// round lowers the Gibbs energy, and the last one finds nothing to bring in (Michelsen 1982).
/// </summary>
internal static class IsothermalFlash
{
    private const int MaxRounds = 60;
    private const double LargestBalanceError = 1e-11;

    /// <summary>The solvers widen their tolerances as ln φ grows, but no result may need more than this.</summary>
    private const double LargestRounding = 1e-7;

    public static FlashResult Solve(
        WorkspacePool workspaces, double[] feed, double temperatureK, double pressurePa, FlashOptions? options, CancellationToken cancellation)
    {
        using var workspace = workspaces.Borrow();
        var solvers = workspace.SolversFor(feed);
        var (model, split, stability) = (solvers.Model, solvers.Split, solvers.Stability);
        var maxPhases = options?.MaxPhases ?? int.MaxValue;
        var quick = maxPhases == 2;
        solvers.Start(temperatureK, pressurePa, options?.Observer, cancellation);
        for (var round = 0; round < MaxRounds; round++)
        {
            if (quick && split.Count == 2)
            {
                return Result(StabilityCheck.FeedOnly, lowestDistance: null);
            }

            if (!stability.FindsNewPhase(split.Phases, thorough: !quick))
            {
                return Result(quick ? StabilityCheck.FeedOnly : StabilityCheck.Stable, stability.LowestDistance);
            }

            // At the limit the new phase may still take the place of an old one.
            var atLimit = split.Count == maxPhases ? Result(StabilityCheck.Unstable, stability.LowestDistance) : null;
            split.Add(stability.NewPhase);
            if (split.Count > maxPhases)
            {
                return atLimit!;
            }
        }

        throw model.NotConverged("No stable set of phases was found");

        FlashResult Result(StabilityCheck check, double? lowestDistance)
        {
            var diagnostics = new FlashDiagnostics
            {
                Stability = check,
                FugacityResidual = split.Residual,
                BalanceError = split.BalanceError(),
                LowestTangentPlaneDistance = lowestDistance,
                Iterations = solvers.Monitor.Iterations,
            };
            if (split.Residual > LargestRounding || (check != StabilityCheck.Unstable && lowestDistance < -LargestRounding))
            {
                throw new CalculationException(Failure.OutOfRange, "The fugacities are too extreme to compare in double precision.");
            }

            return diagnostics.BalanceError <= LargestBalanceError && double.IsFinite(split.Phases[0].LnPhi.Sum())
                ? new(workspaces, solvers, feed, diagnostics)
                : throw model.NotConverged("The phases failed their last check");
        }
    }
}

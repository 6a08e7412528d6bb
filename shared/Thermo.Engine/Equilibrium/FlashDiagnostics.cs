namespace Thermo.Engine.Equilibrium;

/// <summary>How far the stability of a result was checked.</summary>
public enum StabilityCheck
{
    /// <summary>The full search found no further phase.</summary>
    Stable,

    /// <summary>Quick mode: the feed was tested from the likeliest starts only, and a split was not tested.</summary>
    FeedOnly,

    /// <summary>A further phase is stable, and the limit on phases kept it out.</summary>
    Unstable,
}

/// <summary>The evidence that comes with a flash.</summary>
public readonly record struct FlashDiagnostics
{
    /// <summary>How far stability was checked.</summary>
    public StabilityCheck Stability { get; internal init; }

    /// <summary>The largest difference in ln f between the first phase solved and another.</summary>
    public double FugacityResidual { get; internal init; }

    /// <summary>The largest error in the balance of a component, as a mole fraction of the feed.</summary>
    public double BalanceError { get; internal init; }

    /// <summary>The lowest tangent-plane distance found, over RT: 0, to rounding, if stable. Null if the result was not tested.</summary>
    public double? LowestTangentPlaneDistance { get; internal init; }

    /// <summary>The iterations of all solvers together.</summary>
    public int Iterations { get; internal init; }
}

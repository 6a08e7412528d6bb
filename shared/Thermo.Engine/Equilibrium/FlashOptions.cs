namespace Thermo.Engine.Equilibrium;

/// <summary>What a caller may choose about a flash. None of it is needed.</summary>
public sealed record FlashOptions
{
    /// <summary>
    /// The most phases to return; by default as many as are stable. 2 is the quick mode, which checks less.
    /// <see cref="FlashDiagnostics.Stability"/> tells what a limit left unchecked.
    /// </summary>
    public int? MaxPhases { get; init; }

    /// <summary>Receives every iteration.</summary>
    public ISolverObserver? Observer { get; init; }

    internal void Validate()
    {
        if (MaxPhases < 2)
        {
            throw new InvalidInputException(
                "maxPhases", Invariant($"must be 2 or more, but is {MaxPhases}. For one phase, ask for a state."));
        }
    }
}

namespace Thermo.Engine.Equilibrium;

/// <summary>What a caller may choose about a flash. None of it is needed.</summary>
public sealed record FlashOptions
{
    /// <summary>
    /// The most phases to return; by default as many as are stable. 2 is the quick mode, which checks less.
    /// <see cref="FlashDiagnostics.Stability"/> tells what a limit left unchecked.
    /// </summary>
    public int? MaxPhases { get; init; }

    /// <summary>A pore that holds the feed; by default it is in bulk. Only at T and P.</summary>
    public Pore? Pore { get; init; }

    /// <summary>Receives every iteration.</summary>
    public ISolverObserver? Observer { get; init; }

    /// <summary>Where to start the search for a temperature. It changes only the speed.</summary>
    public double? InitialTemperatureK { get; init; }

    /// <summary>Where to start the search for the pressure at a given volume. It changes only the speed.</summary>
    public double? InitialPressurePa { get; init; }

    /// <summary>The largest difference in ln f between phases, from 1e-12 to 1e-7; by default 1e-10.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The most iterations of all solvers together, past which the flash fails. By default each has only its own bound.</summary>
    public int? MaxIterations { get; init; }

    internal FlashOptions Validate()
    {
        Require.Temperature(InitialTemperatureK ?? 300, "initialTemperatureK");
        Require.Pressure(InitialPressurePa ?? 1e5, "initialPressurePa");
        Require.InRange(Tolerance ?? 1e-10, 1e-12, 1e-7, "tolerance");
        Require.InRange(MaxIterations ?? 1, 1, int.MaxValue, "maxIterations");
        Pore?.Validate();
        if (MaxPhases < 2)
        {
            throw new InvalidInputException(
                "maxPhases", Invariant($"must be 2 or more, but is {MaxPhases}. For one phase, ask for a state."));
        }

        return this;
    }
}

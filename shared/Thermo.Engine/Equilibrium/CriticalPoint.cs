using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>Where two phases of the feed's composition become one.</summary>
public sealed class CriticalPoint
{
    internal CriticalPoint(PhaseState state, bool isStable) => (State, IsStable) = (state, isStable);

    /// <summary>Its temperature, pressure, volume and other properties.</summary>
    public PhaseState State { get; }

    /// <summary>False if the mixture would split there, so that the point cannot be observed.</summary>
    public bool IsStable { get; }
}

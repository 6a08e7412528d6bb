using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>The binary parameters of two components, which are named in either order.</summary>
/// <param name="First">A component's name, or any id of its compound.</param>
/// <param name="Second">Another.</param>
public sealed record Interaction(string First, string Second)
{
    /// <summary>In a = √(ai aj)(1 − kij). From −3 to 3; 0 by default. Of an estimate that depends on T, the value at 298.15 K.</summary>
    public double Kij { get; init; }

    /// <summary>In b = ½(bi + bj)(1 − lij). From −0.9 to 0.9; 0 by default.</summary>
    public double Lij { get; init; }

    /// <summary>B in kij(T) = kij + B T + C/T + D exp(−T/E).</summary>
    public double KijLinearPerK { get; init; }

    /// <summary>C.</summary>
    public double KijInverseK { get; init; }

    /// <summary>D.</summary>
    public double KijExponential { get; init; }

    /// <summary>E, which must be positive where D is not 0.</summary>
    public double KijDecayK { get; init; }

    /// <summary>For Mathias-Klotz-Prausnitz, with the first as i. In the other order it has the other sign.</summary>
    public double Lambdaij { get; init; }

    /// <summary>That of a component with itself.</summary>
    internal static Interaction None { get; } = new("", "");

    /// <summary>A function of temperature that takes the place of all the terms of kij.</summary>
    internal Func<Jet, Jet>? EstimatedKij { get; init; }

    internal bool IsKijConstant => EstimatedKij is null && KijLinearPerK == 0 && KijInverseK == 0 && KijExponential == 0;

    /// <summary>The same pair in the other order.</summary>
    internal Interaction Reversed() => this with { First = Second, Second = First, Lambdaij = 0 - Lambdaij };

    internal Jet KijAt(Jet t) => EstimatedKij?.Invoke(t)
        ?? Kij + KijLinearPerK * t + KijInverseK / t + (KijExponential == 0 ? 0 : KijExponential * Jet.Exp(-t / KijDecayK));
}

/// <summary>Where the parameters of a pair came from.</summary>
public enum InteractionOrigin
{
    /// <summary>Nobody gave any, so they are 0.</summary>
    Default,

    /// <summary>The fluid's own list.</summary>
    Caller,

    /// <summary>The databank.</summary>
    Databank,

    /// <summary>The estimator that the fluid names.</summary>
    Estimated,
}

/// <summary>The parameters that a fluid uses for a pair, and their origin.</summary>
public sealed class ResolvedInteraction
{
    internal ResolvedInteraction(Interaction interaction, InteractionOrigin origin, string? source = null) =>
        (Interaction, Origin, Source) = (interaction, origin, source);

    /// <summary>The pair, by the names of its components, and its parameters.</summary>
    public Interaction Interaction { get; }

    /// <summary>Who gave them.</summary>
    public InteractionOrigin Origin { get; }

    /// <summary>The databank's label for its source, such as <c>chemsep</c>, or the estimator's name; otherwise null.</summary>
    public string? Source { get; }
}

namespace Thermo.Engine.Models;

/// <summary>The binary parameters of two components, which are named in either order.</summary>
/// <param name="First">A component's name, or any id of its compound.</param>
/// <param name="Second">Another.</param>
public sealed record Interaction(string First, string Second)
{
    /// <summary>In a = √(ai aj)(1 − kij). From −3 to 3; 0 by default.</summary>
    public double Kij { get; init; }

    /// <summary>In b = ½(bi + bj)(1 − lij). From −0.9 to 0.9; 0 by default.</summary>
    public double Lij { get; init; }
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

    /// <summary>The databank's label for its source, such as <c>chemsep</c>; otherwise null.</summary>
    public string? Source { get; }
}

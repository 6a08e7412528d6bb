using System.Collections.ObjectModel;

namespace Thermo.Engine.Models;

/// <summary>A mixing rule, chosen by name.</summary>
/// <param name="Name">Such as <c>wong-sandler</c> or <c>mhv2</c>, in any letter case.</param>
public sealed record MixingRule(string Name)
{
    /// <summary>Such as <c>q1</c>. Each replaces the published value, and must be given where the cubic has none.</summary>
    public IReadOnlyDictionary<string, double> Constants { get; init; } = ReadOnlyDictionary<string, double>.Empty;
}

/// <summary>A method that predicts kij for Peng-Robinson, chosen by name.</summary>
/// <param name="Name"><c>gao</c> or <c>e-ppr78</c>, in any letter case.</param>
public sealed record KijEstimator(string Name)
{
    /// <summary>For E-PPR78: pairs of groups to add to its table or to change in it.</summary>
    public IReadOnlyList<Ppr78Interaction> GroupInteractions { get; init; } = [];
}

/// <summary>Two groups of E-PPR78, in either order: their energy is A (298.15 K/T)^(B/A − 1).</summary>
/// <param name="First">Such as <c>CH3</c>.</param>
/// <param name="Second">Another.</param>
/// <param name="APa">A, which tables print in MPa.</param>
/// <param name="BPa">B, likewise.</param>
public sealed record Ppr78Interaction(string First, string Second, double APa, double BPa);

using Thermo.Engine.Compounds;

namespace Thermo.Engine.Models;

/// <summary>A compound as part of a fluid.</summary>
/// <param name="Compound">Its constants.</param>
public sealed record Component(Compound Compound)
{
    /// <summary>Its alpha function; by default that of the cubic.</summary>
    public Alpha? Alpha { get; init; }
}

/// <summary>An alpha function, chosen by name.</summary>
/// <param name="Name">Such as <c>mathias</c> or <c>prsv</c>, in any letter case.</param>
/// <param name="Parameters">In the order of the model's list. Give none to take the databank's.</param>
public sealed record Alpha(string Name, params IReadOnlyList<double> Parameters);

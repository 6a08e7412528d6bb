using Thermo.Engine.Compounds;

namespace Thermo.Engine.Models;

/// <summary>A compound as part of a fluid.</summary>
/// <param name="Compound">Its constants.</param>
public sealed record Component(Compound Compound)
{
    /// <summary>Its alpha function; by default that of the cubic.</summary>
    public Alpha? Alpha { get; init; }

    /// <summary>Péneloux's c: the volume is the cubic's less Σ x c. It must be less than 0.9 b.</summary>
    public double? VolumeShiftM3PerMol { get; init; }

    /// <summary>For RK-PR: how its δ1 and k are found; by default from the critical volume and the acentric factor.</summary>
    public RkprOptions? Rkpr { get; init; }

    /// <summary>If it is given, even empty, the component may freeze out as a pure solid.</summary>
    public Solid? Solid { get; init; }
}

/// <summary>An alpha function, chosen by name.</summary>
/// <param name="Name">Such as <c>mathias</c> or <c>prsv</c>, in any letter case.</param>
/// <param name="Parameters">
/// In the order of the model's list; give none to take the databank's. Its constants may follow, and must where the cubic has none.
/// </param>
public sealed record Alpha(string Name, params IReadOnlyList<double> Parameters);

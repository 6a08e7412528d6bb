using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Cubics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>The entry in the catalogue of a method that predicts Peng-Robinson's kij.</summary>
/// <param name="Name">As requests name it.</param>
/// <param name="Description">Its formula and source.</param>
/// <param name="Prepare">From the caller's settings and the fluid's compounds, what gives a pair its kij.</param>
internal sealed record KijMethod(
    string Name, string Description, Func<KijEstimator, Compound[], Func<KijMember, KijMember, Interaction>> Prepare) : ICatalogEntry
{
    /// <summary>The alpha function that it was made with, which becomes the components' default.</summary>
    public string? Alpha { get; init; }
}

/// <summary>A component whose kij is to be estimated.</summary>
/// <param name="Field">Its path in the input.</param>
/// <param name="Compound">Its constants and groups.</param>
/// <param name="Cubic">Its a and b.</param>
internal sealed record KijMember(string Field, Compound Compound, CubicComponent Cubic);

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>
/// How the attraction of one component changes with temperature, as √α of either sign. Mixing rules use the root, whose derivatives stay
/// finite where α touches 0.
/// </summary>
internal delegate Jet RootOfAlpha(Jet reducedTemperature);

/// <summary>An alpha function's entry in the catalogue.</summary>
/// <param name="Name">As requests name it.</param>
/// <param name="Description">Its formula and source.</param>
/// <param name="Create">From its parameters, then its constants, and the acentric factor.</param>
internal sealed record AlphaModel(string Name, string Description, Func<double[], double, RootOfAlpha> Create) : ICatalogEntry
{
    /// <summary>What belongs to the compound.</summary>
    public IReadOnlyList<ModelParameter> Parameters { get; init; } = [];

    /// <summary>
    /// What is published for some cubics only. A caller may give these after the parameters, and must for any other cubic.
    /// </summary>
    public IReadOnlyList<ModelParameter> Constants { get; init; } = [];

    /// <summary>The constants for a cubic and an acentric factor; null if none are known.</summary>
    public Func<Cubic, double, double[]?> KnownConstants { get; init; } = (_, _) => [];

    public AcentricFactorUse AcentricFactor { get; init; }

    /// <summary>Whether √α = 1 + m (1 − √Tr), with m as its one number, which a mixture works out for all components at once.</summary>
    public bool IsSoave { get; init; }

    public bool Suits(Cubic cubic) => KnownConstants(cubic, 0) is not null;

    /// <summary>The root of an α that may turn negative, where it counts as 0: there is no negative attraction.</summary>
    public static Jet RootOrZero(Jet alpha) => alpha.Value > 0 ? Jet.Sqrt(alpha) : 0;
}

/// <summary>Where an alpha function needs the acentric factor.</summary>
internal enum AcentricFactorUse
{
    Nowhere,
    InConstants,
    InFormula,
}

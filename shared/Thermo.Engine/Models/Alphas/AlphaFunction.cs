using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>How the attraction of one component changes with temperature.</summary>
internal abstract class AlphaFunction
{
    /// <summary>√α, of either sign. Mixing rules use the root, whose derivatives stay finite where α touches 0.</summary>
    public abstract Jet Root(Jet reducedTemperature);
}

/// <summary>What an alpha function is made from.</summary>
internal readonly record struct AlphaInput(Cubic Cubic, double AcentricFactor, IReadOnlyList<double> Parameters);

/// <summary>An alpha function's entry in the catalogue.</summary>
internal sealed record AlphaModel(string Name, string Description, Func<AlphaInput, AlphaFunction> Create) : ICatalogEntry
{
    public IReadOnlyList<ModelParameter> Parameters { get; init; } = [];

    /// <summary>The cubics that its constants were made for; null if it suits any.</summary>
    public IReadOnlyList<Cubic>? Cubics { get; init; }

    public bool UsesAcentricFactor { get; init; } = true;

    public bool Suits(Cubic cubic) => Cubics?.Contains(cubic) ?? true;
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>A mixture's b in m³/mol, and its a/RT in the same unit.</summary>
internal readonly record struct MixingFormulas(Formula Covolume, Formula Attraction)
{
    /// <summary>From b and θ = a/(bRT).</summary>
    public static MixingFormulas FromTheta(Formula covolume, Formula theta) => new(covolume, covolume * theta);
}

/// <summary>A mixing rule's entry in the catalogue.</summary>
internal sealed record MixingModel(string Name, string Description, Func<MixingTerms, MixingFormulas> Mix) : ICatalogEntry
{
    /// <summary>The fields of an <see cref="Interaction"/> that it reads.</summary>
    public IReadOnlyList<PairParameter> PairParameters { get; init; } = [];

    /// <summary>What is published for some cubics only. A caller may give these by name, and must for any other cubic.</summary>
    public IReadOnlyList<ModelParameter> Constants { get; init; } = [];

    /// <summary>Null if none are known for the cubic.</summary>
    public Func<Cubic, double[]?> KnownConstants { get; init; } = _ => [];

    /// <summary>Whether it takes g from an activity model. Any other rule has the van der Waals kij.</summary>
    public bool UsesActivityModel { get; init; } = true;

    /// <summary>For a rule that is published as a whole model: the cubic, alpha and activity model of a fluid that names none.</summary>
    public (Cubic Cubic, string Alpha, string ActivityModel)? Defaults { get; init; }

    /// <summary>Why the rule is not to be trusted for components of these θ = a/(bRT); null if it is.</summary>
    public Func<IEnumerable<double>, Warning?>? Caveat { get; init; }
}

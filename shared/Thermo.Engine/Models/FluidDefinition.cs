namespace Thermo.Engine.Models;

/// <summary>
/// What a fluid is made of and how it is modelled. An <see cref="ActivityModel"/> without a <see cref="MixingRule"/> is γ-φ: it describes
/// the liquids, and <see cref="VaporModel"/> the vapour. Otherwise the <see cref="EquationOfState"/> describes every phase.
/// </summary>
public sealed record FluidDefinition
{
    /// <summary>At least one, each with a name of its own.</summary>
    public required IReadOnlyList<Component> Components { get; init; }

    /// <summary>By default Peng-Robinson, or the cubic that the mixing rule was published with. Not for γ-φ.</summary>
    public EquationOfState? EquationOfState { get; init; }

    /// <summary>By default van der Waals's.</summary>
    public MixingRule? MixingRule { get; init; }

    /// <summary>For γ-φ, or for a mixing rule that takes one.</summary>
    public ActivityModel? ActivityModel { get; init; }

    /// <summary>The mixing rule's binary parameters. A pair that is listed here takes nothing from the databank.</summary>
    public IReadOnlyList<Interaction> Interactions { get; init; } = [];

    /// <summary>How the kij of unlisted pairs are estimated; by default they are not.</summary>
    public KijEstimator? KijEstimator { get; init; }

    /// <summary>
    /// Whether an unlisted pair of databank compounds takes the databank's parameters. By default it does, unless an estimator is named
    /// for them; if this is true, the estimator only fills the databank's gaps.
    /// </summary>
    public bool? UseDatabankInteractions { get; init; }

    /// <summary>Where components without a <see cref="Component.VolumeShiftM3PerMol"/> get one; by default nowhere.</summary>
    public VolumeTranslation VolumeTranslation { get; init; }

    /// <summary>For γ-φ: the vapour's cubic, with van der Waals mixing. By default the vapour is an ideal gas.</summary>
    public EquationOfState? VaporModel { get; init; }

    /// <summary>For γ-φ: whether a liquid's fugacities rise with the pressure, by exp(V (P − Psat)/RT).</summary>
    public bool Poynting { get; init; }

    /// <summary>For γ-φ; by default each compound's correlation.</summary>
    public VaporPressureSource VaporPressureSource { get; init; }

    /// <summary>Where enthalpy and entropy are counted from; by default the ideal gas at 298.15 K and 1 bar.</summary>
    public ReferenceState ReferenceState { get; init; } = ReferenceState.IdealGas();

    internal FluidDefinition WithoutSolids() => this with { Components = [.. Components.Select(each => each with { Solid = null })] };
}

/// <summary>Where Péneloux's volume shifts come from.</summary>
public enum VolumeTranslation
{
    /// <summary>A component has only the shift that it is given.</summary>
    None,

    /// <summary>The databank's for PR or SRK, which match the liquid density at 298.15 K, or at 0.7 Tc if that is less.</summary>
    Databank,

    /// <summary>Estimated for PR or SRK from Rackett's compressibility, and that from the acentric factor.</summary>
    Rackett,
}

/// <summary>Where γ-φ takes vapour pressures from.</summary>
public enum VaporPressureSource
{
    /// <summary>Each compound's correlation.</summary>
    Correlation,

    /// <summary>Tc, Pc and ω, as in Wilson's K-values.</summary>
    WilsonK,
}

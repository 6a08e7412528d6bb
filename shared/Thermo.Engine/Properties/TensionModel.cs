namespace Thermo.Engine.Properties;

/// <summary>How an interfacial tension is found.</summary>
public enum TensionMethod
{
    /// <summary>Miqueu's for one component, and the parachor rule for more.</summary>
    Usual,

    /// <summary>σ^(1/E) = Σ Πi (xi ρ liquid − yi ρ vapour), with a constant E (Weinaug and Katz 1943).</summary>
    Parachor,

    /// <summary>The same with E = 3.583 + 0.16 Δρ, in g/cm³ (Danesh et al. 1991).</summary>
    Danesh,

    /// <summary>From Tc, Vc and ω, for a pure fluid (Miqueu et al. 2000).</summary>
    Miqueu,
}

/// <summary>A method for interfacial tensions.</summary>
/// <param name="Method">Which.</param>
public sealed record TensionModel(TensionMethod Method = TensionMethod.Usual)
{
    /// <summary>The parachor rule's constant E, from 3 to 5; by default 4.</summary>
    public double? Exponent { get; init; }
}

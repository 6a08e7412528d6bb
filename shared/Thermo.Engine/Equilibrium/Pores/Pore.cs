using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// A cylindrical pore, in which the liquid's pressure is the vapour's less 2σ cos θ/r. The pressure of a request or a result is the
/// vapour's.
/// </summary>
/// <param name="RadiusM">r, from 0.5 nm to 1 m.</param>
public sealed record Pore(double RadiusM)
{
    /// <summary>θ, through the liquid: from 0, the default, where it wets the wall fully, to 180.</summary>
    public double ContactAngleDeg { get; init; }

    /// <summary>δ in σ = σ∞/(1 + 2δ/r) (Tolman 1949), at most a quarter of the radius either way. By default 0.</summary>
    public double TolmanLengthM { get; init; }

    /// <summary>How σ∞ is found.</summary>
    public TensionModel Tension { get; init; } = new();

    /// <summary>σ/σ∞.</summary>
    internal double TolmanFactor => 1 / (1 + 2 * TolmanLengthM / RadiusM);

    /// <summary>The capillary pressure over σ∞.</summary>
    internal double CurvaturePerM => 2 * double.CosPi(ContactAngleDeg / 180) / RadiusM * TolmanFactor;

    internal Pore Validate()
    {
        Require.InRange(RadiusM, 5e-10, 1, "pore.radiusM");
        Require.InRange(ContactAngleDeg, 0, 180, "pore.contactAngleDeg");
        Require.InRange(TolmanLengthM, -RadiusM / 4, RadiusM / 4, "pore.tolmanLengthM");
        return this;
    }
}

/// <summary>What a pore adds to a result.</summary>
/// <param name="Pore">The pore.</param>
/// <param name="LiquidVolumeM3PerMol">Tells which phase is not at the result's pressure.</param>
/// <param name="CapillaryPressurePa">How far below it that phase is.</param>
internal sealed record Meniscus(Pore Pore, double LiquidVolumeM3PerMol, double CapillaryPressurePa);

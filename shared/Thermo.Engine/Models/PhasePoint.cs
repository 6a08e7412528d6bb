using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>A composition on one branch of a phase model, with what the model says of it. Solvers move it about.</summary>
internal sealed class PhasePoint(int componentCount)
{
    public ComponentVector X { get; } = new(componentCount);

    /// <summary>Exact even for traces too small for <see cref="X"/> to hold.</summary>
    public ComponentVector LnX { get; } = new(componentCount);

    public ComponentVector LnPhi { get; } = new(componentCount);

    public double VolumeM3PerMol { get; set; }

    /// <summary>The density over the pseudo-critical density of this composition.</summary>
    public double ReducedDensity { get; set; }

    /// <summary>The root that continues this point when its composition changes a little.</summary>
    public Root Branch => ReducedDensity > 1 ? Root.Liquid : Root.Vapor;

    /// <summary>The rounding error of its ln f, which grows with the logarithms themselves.</summary>
    public double Noise => 4e-15 * (10 + LnPhi.MaxAbs());

    public void SetComposition(ComponentVector moleFractions)
    {
        X.CopyFrom(moleFractions);
        LnX.SetLog(moleFractions);
    }

    /// <summary>Takes <see cref="LnX"/> as the logarithms of amounts, and makes mole fractions of them.</summary>
    public void Normalize()
    {
        LnX.Add(-LnX.Max());
        X.SetExp(LnX);
        var total = X.Sum();
        X.Scale(1 / total);
        LnX.Add(-Math.Log(total));
    }

    public void CopyFrom(PhasePoint other)
    {
        X.CopyFrom(other.X);
        LnX.CopyFrom(other.LnX);
        LnPhi.CopyFrom(other.LnPhi);
        (VolumeM3PerMol, ReducedDensity) = (other.VolumeM3PerMol, other.ReducedDensity);
    }

    /// <summary>Σ (xi − yi) ln(xi/yi), about the squared distance in the metric of an ideal solution.</summary>
    public double Separation(PhasePoint other) => X.Dot(LnX) - X.Dot(other.LnX) - other.X.Dot(LnX) + other.X.Dot(other.LnX);

    public bool HasVolumeNear(PhasePoint other, double tolerance) =>
        Math.Abs(VolumeM3PerMol - other.VolumeM3PerMol) <= tolerance * other.VolumeM3PerMol;
}

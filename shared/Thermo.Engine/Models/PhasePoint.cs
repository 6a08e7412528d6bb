using System.Runtime.Intrinsics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>A composition on one branch of a phase model, with what the model says of it. Solvers move it about.</summary>
internal sealed class PhasePoint(int componentCount)
{
    /// <summary>No second-order step has a greater <see cref="Length"/>, lest it leap over a minimum.</summary>
    public const double LongestStep = 0.7;

    /// <summary>The <see cref="ReducedDensity"/> that marks a solid.</summary>
    public const double OfSolid = double.PositiveInfinity;

    public ComponentVector X { get; } = new(componentCount);

    /// <summary>Exact even for traces too small for <see cref="X"/> to hold.</summary>
    public ComponentVector LnX { get; } = new(componentCount);

    public ComponentVector LnPhi { get; } = new(componentCount);

    public double VolumeM3PerMol { get; set; }

    /// <summary>The density over the pseudo-critical density of this composition.</summary>
    public double ReducedDensity { get; set; }

    /// <summary>The root that continues this point when its composition changes a little.</summary>
    public Root Branch => ReducedDensity > 1 ? (IsSolid ? Root.Solid : Root.Liquid) : Root.Vapor;

    public bool IsSolid => ReducedDensity == OfSolid;

    /// <summary>The rounding error of its ln f, which grows with the logarithms themselves.</summary>
    public double Noise => 4e-15 * (10 + LnPhi.MaxAbs());

    /// <summary>g/RT, less a term that is linear in the composition.</summary>
    public double GibbsEnergy => X.Dot(LnX) + X.Dot(LnPhi);

    /// <summary>A point whose volume and branch are known, for its derivatives.</summary>
    public static PhasePoint Known(ReadOnlySpan<double> moleFractions, double volumeM3PerMol, Root branch)
    {
        var point =
            new PhasePoint(moleFractions.Length) { VolumeM3PerMol = volumeM3PerMol, ReducedDensity = branch == Root.Liquid ? 2 : 0 };
        moleFractions.CopyTo(point.X.Values);
        return point;
    }

    /// <summary>The index of the phase that holds most of a component.</summary>
    public static int Richest(ReadOnlySpan<PhasePoint> phases, ReadOnlySpan<double> fractions, int component)
    {
        var richest = 0;
        for (var j = 1; j < phases.Length; j++)
        {
            richest = fractions[j] * phases[j].X[component] > fractions[richest] * phases[richest].X[component] ? j : richest;
        }

        return richest;
    }

    public void SetComposition(ComponentVector moleFractions)
    {
        X.CopyFrom(moleFractions);
        LnX.SetLog(moleFractions);
    }

    /// <summary>Takes <see cref="LnX"/> as the logarithms of amounts, and makes mole fractions of them.</summary>
    public void Normalize()
    {
        BlockRun x = X, lnX = LnX;
        var (largest, last, sum) = (Vector256.Create(LnX.Max()), X.BlockCount - 1, Block.Zero);
        for (var k = 0; k <= last; k++)
        {
            sum += x[k] = Exp(lnX[k] - largest) * (k < last ? Block.One : X.Tail);
        }

        var total = Vector256.Sum(sum);
        var (inverse, lnTotal) = (1 / total, Vector256.Create(Math.Log(total)));
        for (var k = 0; k <= last; k++)
        {
            (x[k], lnX[k]) = (inverse * x[k], (lnX[k] - largest - lnTotal) * (k < last ? Block.One : X.Tail));
        }
    }

    public void CopyFrom(PhasePoint other)
    {
        X.CopyFrom(other.X);
        LnX.CopyFrom(other.LnX);
        LnPhi.CopyFrom(other.LnPhi);
        (VolumeM3PerMol, ReducedDensity) = (other.VolumeM3PerMol, other.ReducedDensity);
    }

    /// <summary>Σ (xi − yi) ln(xi/yi), about the squared distance in the metric of an ideal solution.</summary>
    public double Separation(PhasePoint other)
    {
        BlockRun x = X, lnX = LnX, y = other.X, lnY = other.LnX;
        var sum = Block.Zero;
        for (int k = 0, count = X.BlockCount; k < count; k++)
        {
            sum = Fma(x[k] - y[k], lnX[k] - lnY[k], sum);
        }

        return Vector256.Sum(sum);
    }

    /// <summary>The other's ln f less this one's.</summary>
    public void LnFugacityGapTo(PhasePoint other, ComponentVector result)
    {
        BlockRun gap = result, lnX = LnX, lnPhi = LnPhi, otherLnX = other.LnX, otherLnPhi = other.LnPhi;
        for (int k = 0, count = X.BlockCount; k < count; k++)
        {
            gap[k] = otherLnX[k] - lnX[k] + (otherLnPhi[k] - lnPhi[k]);
        }
    }

    /// <summary>The length of a step in ln x in that metric, √(Σ x step²).</summary>
    public double Length(ComponentVector step, ComponentVector scratch)
    {
        scratch.SetProduct(step, step);
        return Math.Sqrt(X.Dot(scratch));
    }

    /// <summary>Whether a trial phase has come so close to a phase that it is that phase.</summary>
    public bool IsTrivial(PhasePoint phase) => HasVolumeNear(phase, 1e-3) && Separation(phase) < 1e-7;

    /// <summary>A solid may have the very volume of its liquid, and is still not near it.</summary>
    public bool HasVolumeNear(PhasePoint other, double tolerance) =>
        Math.Abs(VolumeM3PerMol - other.VolumeM3PerMol) <= tolerance * other.VolumeM3PerMol && IsSolid == other.IsSolid;
}

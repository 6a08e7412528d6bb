using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>A pure substance by a cubic, in θ = a/(bRT) and β = bP/RT, which are all that its state depends on.</summary>
internal static class PureCubic
{
    /// <summary>v/b on a branch; null if that branch does not reach this pressure.</summary>
    public static double? VolumeOverB(this CubicShape shape, double theta, double beta, Root branch)
    {
        var (low, high) = CubicRoots.FreeVolumes(theta * beta, (1 + shape.Delta1) * beta, (1 + shape.Delta2) * beta);
        var volume = 1 + (branch == Root.Liquid ? low : high) / beta;
        return volume < shape.CriticalVolumeOverB == (branch == Root.Liquid) ? volume : null;
    }

    /// <summary>
    /// ln φ = β v − 1 − ln(β (v − 1)) − θ f, for v in units of b. It is least at the root, so an error in v hardly counts.
    /// </summary>
    public static Jet LnPhi(this CubicShape shape, Jet theta, Jet beta, double volumeOverB)
    {
        // One Newton step gives v its first derivative, and that is enough for the second derivative of ln φ.
        var (u, w, v) = (shape.Delta1 + shape.Delta2, shape.Delta1 * shape.Delta2, volumeOverB);
        var (repulsion, attraction) = (1 / (v - 1), 1 / (v * v + u * v + w));
        var slope = theta.Value * (2 * v + u) * attraction * attraction - repulsion * repulsion;
        var volume = v - (repulsion - attraction * theta - beta) / slope;
        return beta * volume - 1 - Jet.Log(beta * (volume - 1)) - theta * CubicShape.Attraction(volume, 1, shape.Delta1, shape.Delta2);
    }

    /// <summary>The β at which it boils; null above the critical temperature.</summary>
    public static double? SaturationBeta(this CubicShape shape, double theta) => Solve(beta => Condensation(shape, theta, beta), 1e-100, 1);

    /// <summary>The θ at which it boils; null above the critical pressure.</summary>
    public static double? SaturationTheta(this CubicShape shape, double beta) => Solve(theta => Condensation(shape, theta, beta), 1, 1e4);

    /// <summary>ln φ of the vapour less that of the liquid; infinite where one of them does not exist.</summary>
    private static double Condensation(CubicShape shape, double theta, double beta) =>
        shape.VolumeOverB(theta, beta, Root.Liquid) is not { } liquid ? double.NegativeInfinity
        : shape.VolumeOverB(theta, beta, Root.Vapor) is not { } vapor ? double.PositiveInfinity
        : (shape.LnPhi(theta, beta, vapor) - shape.LnPhi(theta, beta, liquid)).Value;

    private static double? Solve(Func<double, double> function, double from, double to) =>
        Bracket.Zero(lnX => function(Math.Exp(lnX)), Math.Log(from), Math.Log(to), 1e-13) is { } root ? Math.Exp(root) : null;
}

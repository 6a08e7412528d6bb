using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>The δ1 and δ2 of a cubic, and the constants that follow from them.</summary>
internal readonly record struct CubicShape
{
    public const double LargestDelta = 100;

    public CubicShape(double delta1, double delta2)
    {
        // The triple root at the critical point lies at v/b = 1 + (e1 e2²)^⅓ + (e1² e2)^⅓, with e = 1 + δ.
        var (e1, e2, u, w) = (1 + delta1, 1 + delta2, delta1 + delta2, delta1 * delta2);
        (Delta1, Delta2, CriticalVolumeOverB) = (delta1, delta2, 1 + Math.Cbrt(e1 * e2 * e2) + Math.Cbrt(e1 * e1 * e2));
        OmegaB = 1 / (3 * CriticalVolumeOverB + u - 1);
        OmegaA = 3 * CriticalCompressibility * CriticalCompressibility + u * OmegaB + (u - w) * OmegaB * OmegaB;
    }

    public double Delta1 { get; }

    public double Delta2 { get; }

    public double OmegaA { get; init; }

    public double OmegaB { get; init; }

    public double CriticalVolumeOverB { get; }

    public double CriticalCompressibility => CriticalVolumeOverB * OmegaB;

    /// <summary>Λ = ln((1 + δ1)/(1 + δ2))/(δ1 − δ2), which is b f at infinite pressure.</summary>
    public double Lambda => Attraction(1, 1, Delta1, Delta2).Value;

    public static CubicShape Rkpr(double delta1) => new(delta1, RkprDelta2(delta1).Value);

    public static Jet RkprDelta2(Jet delta1) => (1 - delta1) / (1 + delta1);

    /// <summary>f = ln((v + δ1 b)/(v + δ2 b))/(b (δ1 − δ2)), in a form that holds where the two δ meet.</summary>
    public static Jet Attraction(Jet v, Jet b, Jet delta1, Jet delta2)
    {
        var inverse = 1 / (v + delta2 * b);
        var y = (delta1 - delta2) * b * inverse;
        if (Math.Abs(y.Value) > 0.05)
        {
            return inverse * Jet.Log(1 + y) / y;
        }

        // ln(1 + y)/y = 2 (1 + s²/3 + s⁴/5 + …)/(2 + y), with s = y/(2 + y)
        var s = y / (2 + y);
        return 2 * inverse * Jet.Polynomial(s * s, 1, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11) / (2 + y);
    }
}

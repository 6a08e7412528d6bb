namespace Thermo.Engine.Models;

/// <summary>
/// A cubic equation of state, P = RT/(v − b) − a/((v + δ1 b)(v + δ2 b)), with a = Ωa α (R Tc)²/Pc and b = Ωb R Tc/Pc.
/// </summary>
public sealed class Cubic : EquationOfState
{
    private Cubic(string name, string description, double delta1, double delta2, string defaultAlpha)
        : base(name, description)
    {
        (Delta1, Delta2, DefaultAlpha) = (delta1, delta2, defaultAlpha);

        // The triple root at the critical point lies at v/b = 1 + (e1 e2²)^⅓ + (e1² e2)^⅓, with e = 1 + δ.
        var (e1, e2, u, w) = (1 + delta1, 1 + delta2, delta1 + delta2, delta1 * delta2);
        CriticalVolumeOverB = 1 + Math.Cbrt(e1 * e2 * e2) + Math.Cbrt(e1 * e1 * e2);
        OmegaB = 1 / (3 * CriticalVolumeOverB + u - 1);
        var criticalZ = CriticalVolumeOverB * OmegaB;
        OmegaA = 3 * criticalZ * criticalZ + u * OmegaB + (u - w) * OmegaB * OmegaB;
    }

    /// <summary>Van der Waals 1873.</summary>
    public static Cubic VanDerWaals { get; } = new("VDW", "van der Waals 1873", 0, 0, "constant");

    /// <summary>Redlich and Kwong 1949.</summary>
    public static Cubic RedlichKwong { get; } = new("RK", "Redlich and Kwong 1949", 1, 0, "redlich-kwong");

    /// <summary>Soave 1972.</summary>
    public static Cubic SoaveRedlichKwong { get; } = new("SRK", "Redlich-Kwong with the α of Soave 1972", 1, 0, "soave");

    /// <summary>Peng and Robinson 1976, in that form for every acentric factor.</summary>
    public static Cubic PengRobinson { get; } =
        new("PR", "Peng and Robinson 1976", 1 + Math.Sqrt(2), 1 - Math.Sqrt(2), "peng-robinson");

    internal string DefaultAlpha { get; }

    internal double Delta1 { get; }

    internal double Delta2 { get; }

    internal double OmegaA { get; }

    internal double OmegaB { get; }

    internal double CriticalVolumeOverB { get; }
}

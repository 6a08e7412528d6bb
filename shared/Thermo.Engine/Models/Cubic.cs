using Thermo.Engine.Models.Cubics;

namespace Thermo.Engine.Models;

/// <summary>
/// A cubic equation of state, P = RT/(v − b) − a/((v + δ1 b)(v + δ2 b)), with a = Ωa α (R Tc)²/Pc and b = Ωb R Tc/Pc.
/// </summary>
public sealed class Cubic : EquationOfState
{
    internal const string CustomName = "CUSTOM";

    private Cubic(string name, string description, CubicShape? shape, string? defaultAlpha)
        : base(name, description) => (Shape, DefaultAlpha) = (shape, defaultAlpha);

    /// <summary>Van der Waals 1873.</summary>
    public static Cubic VanDerWaals { get; } = new("VDW", "van der Waals 1873", new(0, 0), "constant");

    /// <summary>Redlich and Kwong 1949.</summary>
    public static Cubic RedlichKwong { get; } = new("RK", "Redlich and Kwong 1949", new(1, 0), "redlich-kwong");

    /// <summary>Soave 1972.</summary>
    public static Cubic SoaveRedlichKwong { get; } = new("SRK", "Redlich-Kwong with the α of Soave 1972", new(1, 0), "soave");

    /// <summary>Peng and Robinson 1976, in that form for every acentric factor.</summary>
    public static Cubic PengRobinson { get; } =
        new("PR", "Peng and Robinson 1976", new(1 + Math.Sqrt(2), 1 - Math.Sqrt(2)), "peng-robinson");

    /// <summary>Twu, Sim and Tassone 2002.</summary>
    public static Cubic TwuSimTassone { get; } = new("TST", "Twu, Sim and Tassone 2002", new(3, -0.5), "twu-generalized");

    /// <summary>Cismondi and Mollerup 2005. Each component has its own δ1, as <see cref="Component.Rkpr"/> says.</summary>
    public static Cubic Rkpr { get; } = new("RKPR", "Cismondi and Mollerup 2005, with a δ1 for each component", shape: null, "rkpr");

    /// <summary>Null if every component must name its own.</summary>
    internal string? DefaultAlpha { get; }

    /// <summary>Null for RK-PR, where it differs between components.</summary>
    internal CubicShape? Shape { get; }

    /// <summary>P = RT/(v − b) − a/(v² + u b v + w b²). It has no alpha function of its own, so every component must name one.</summary>
    /// <param name="u">δ1 + δ2.</param>
    /// <param name="w">δ1 δ2. Both δ must be real, and from −0.9 to 30.</param>
    /// <param name="omegaA">By default that which puts the critical point at Tc and Pc.</param>
    /// <param name="omegaB">Likewise.</param>
    public static Cubic Custom(double u, double w, double? omegaA = null, double? omegaB = null)
    {
        var spread = Math.Sqrt(Require.Finite(u, "u") * u - 4 * Require.Finite(w, "w"));
        var shape = new CubicShape((u + spread) / 2, (u - spread) / 2);
        if (!(shape.Delta2 >= -0.9 && shape.Delta1 <= 30))
        {
            throw new InvalidInputException("w", Invariant(
                $"v² + u b v + w b² must be (v + δ1 b)(v + δ2 b) with real δ from −0.9 to 30, but is not for u = {u} and w = {w}."));
        }

        shape = shape with
        {
            OmegaA = Require.InRange(omegaA ?? shape.OmegaA, 0.01, 10, "omegaA"),
            OmegaB = Require.InRange(omegaB ?? shape.OmegaB, 0.001, 1, "omegaB"),
        };
        return new(CustomName, Invariant($"u = {u}, w = {w}, Ωa = {shape.OmegaA}, Ωb = {shape.OmegaB}"), shape, defaultAlpha: null);
    }

    /// <summary>Whether constants that were published for the other hold for this, as SRK's do for RK.</summary>
    internal bool IsLike(Cubic other) => Shape == other.Shape;
}

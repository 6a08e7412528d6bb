using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>HYSYS's general form. Its source has none above Tc, where this does as PRSV, of which it is a generalisation.</summary>
internal static class GceosAlpha
{
    public static AlphaModel Model { get; } = new(
        "gceos",
        "√α = 1 + κ (1 − √Tr), κ = A + Bω + Cω² + Dω³ + (κ1 + (κ2 − κ3 Tr)(1 − Tr^κ4))(1 + √Tr)(0.7 − Tr) Tr^κ5, the last below Tc only",
        (p, omega) => tr => StryjekVeraAlpha.Root(
            kappa0: Jet.Polynomial(omega, p.AsSpan(0, 4)).Value,
            kappa1: (p[4] + (p[5] - p[6] * tr) * (1 - Jet.Pow(tr, p[7]))) * Jet.Pow(tr, p[8]),
            tr))
    {
        Parameters = ModelParameter.Coefficients(-50, 50, "A", "B", "C", "D", "kappa1", "kappa2", "kappa3", "kappa4", "kappa5"),
        AcentricFactor = AcentricFactorUse.InFormula,
    };
}

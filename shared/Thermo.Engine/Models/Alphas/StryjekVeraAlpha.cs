using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class StryjekVeraAlpha
{
    public static AlphaModel Model { get; } = new(
        "prsv",
        "√α = 1 + κ (1 − √Tr), κ = κ0(ω) + κ1 (1 + √Tr)(0.7 − Tr); above Tc, κ = κ0 (Stryjek and Vera 1986)",
        (p, _) => tr => Root(kappa0: p[1], kappa1: p[0], tr))
    {
        Parameters = [new("kappa1", "The compound's own κ1.", -2, 2)],
        Constants = [new("kappa0", "κ at Tr = 0.7.", -3, 10)],
        KnownConstants = (cubic, omega) =>
            cubic.IsLike(Cubic.PengRobinson) ? [0.378893 + omega * (1.4897153 + omega * (-0.17131848 + omega * 0.0196554))] : null,
        AcentricFactor = AcentricFactorUse.InConstants,
    };

    public static AlphaModel SecondModel { get; } = Model with
    {
        Name = "prsv2",
        Description = "As prsv, with κ1 + κ2 (κ3 − Tr)(1 − √Tr) for κ1 (Stryjek and Vera 1986)",
        Create = (p, _) => tr => Root(kappa0: p[3], kappa1: p[0] + p[1] * (p[2] - tr) * (1 - Jet.Sqrt(tr)), tr),
        Parameters = [.. Model.Parameters, new("kappa2", "The compound's own κ2.", -50, 50), new(
            "kappa3", "A reduced temperature.", -5, 5)],
    };

    public static Jet Root(double kappa0, Jet kappa1, Jet tr)
    {
        var root = Jet.Sqrt(tr);
        var kappa = tr.Value <= 1 ? kappa0 + kappa1 * (1 + root) * (0.7 - tr) : kappa0;
        return 1 + kappa * (1 - root);
    }
}

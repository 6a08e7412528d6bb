using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>Soave's form with a polar term. Above Tc an exponential, of the same value and slope at Tc, takes over.</summary>
internal static class MathiasAlpha
{
    public static AlphaModel Model { get; } = new(
        "mathias",
        "√α = 1 + m (1 − √Tr) − p (1 − Tr)(0.7 − Tr); above Tc, √α = exp((1 − 1/d)(1 − Tr^d)), d = 1 + m/2 + 0.3p (Mathias 1983)",
        (p, _) => tr => Root(polar: p[0], m: p[1], tr))
    {
        Parameters = [new("p", "The polar parameter.", -2, 2)],
        Constants = [SoaveAlpha.Slope],
        KnownConstants = SoaveAlpha.OwnSlope,
        AcentricFactor = AcentricFactorUse.InConstants,
    };

    private static Jet Root(double polar, double m, Jet tr)
    {
        var d = 1 + m / 2 + 0.3 * polar;
        return tr.Value <= 1 ? SoaveAlpha.Root(m, tr) - polar * (1 - tr) * (0.7 - tr) : Jet.Exp((1 - 1 / d) * (1 - Jet.Pow(tr, d)));
    }
}

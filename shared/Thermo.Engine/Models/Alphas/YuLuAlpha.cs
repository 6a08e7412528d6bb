using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class YuLuAlpha
{
    public static AlphaModel Model { get; } = new(
        "yu-lu",
        "log10 α = (A + B Tr + C Tr²)(1 − Tr); above Tc, (A + B + C)(1 − Tr) (Yu and Lu 1987)",
        (p, _) => tr => Jet.Exp(0.5 * Math.Log(10) * Jet.Polynomial(tr.Value <= 1 ? tr : 1, p) * (1 - tr)))
    {
        Parameters = ModelParameter.Coefficients(-10, 10, "A", "B", "C"),
    };
}

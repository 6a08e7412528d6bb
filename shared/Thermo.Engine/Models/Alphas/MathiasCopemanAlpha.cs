using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class MathiasCopemanAlpha
{
    public static AlphaModel Model { get; } = new(
        "mathias-copeman",
        "√α = 1 + A s + B s² + C s³, s = 1 − √Tr; above Tc, √α = 1 + A s (Mathias and Copeman 1983)",
        (p, _) => tr => tr.Value <= 1 ? Jet.Polynomial(1 - Jet.Sqrt(tr), 1, p[0], p[1], p[2]) : SoaveAlpha.Root(p[0], tr))
    {
        Parameters = ModelParameter.Coefficients(-200, 200, "A", "B", "C"),
    };
}

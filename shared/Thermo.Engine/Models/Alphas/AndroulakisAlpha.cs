using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class AndroulakisAlpha
{
    public static AlphaModel Model { get; } = new(
        "androulakis",
        "α = 1 + A t + B t² + C t³, t = 1 − Tr^⅔; above Tc, α = exp(A t) (Androulakis, Kalospiros and Tassios 1989)",
        (p, _) => tr => Root(p, 1 - Jet.Pow(tr, 2.0 / 3)))
    {
        Parameters = ModelParameter.Coefficients(-50, 50, "A", "B", "C"),
    };

    private static Jet Root(double[] p, Jet t) =>
        t.Value >= 0 ? AlphaModel.RootOrZero(Jet.Polynomial(t, 1, p[0], p[1], p[2])) : Jet.Exp(0.5 * p[0] * t);
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class MelhemAlpha
{
    public static AlphaModel Model { get; } = new(
        "melhem", "ln α = A (1 − Tr) + B (1 − √Tr)² (Melhem, Saini and Goodwin 1989)", (p, _) => tr => Root(p[0], p[1], tr))
    {
        Parameters = ModelParameter.Coefficients(-10, 10, "A", "B"),
    };

    private static Jet Root(double a, double b, Jet tr)
    {
        var s = 1 - Jet.Sqrt(tr);
        return Jet.Exp(0.5 * (a * (1 - tr) + b * s * s));
    }
}

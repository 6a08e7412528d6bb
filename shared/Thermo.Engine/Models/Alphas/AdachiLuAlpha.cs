using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class AdachiLuAlpha
{
    public static AlphaModel Model { get; } = new(
        "adachi-lu",
        "α = A · 10^(B (1 − Tr)) (Adachi and Lu 1984)",
        (p, _) => tr => Math.Sqrt(p[0]) * Jet.Exp(0.5 * Math.Log(10) * p[1] * (1 - tr)))
    {
        Parameters = [new("A", "α at Tc. Any value but 1 moves the critical point.", 0.5, 2), new("B", "The slope of log α.", -2, 5)],
    };
}

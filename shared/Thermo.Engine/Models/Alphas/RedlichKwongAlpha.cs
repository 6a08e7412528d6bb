using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class RedlichKwongAlpha
{
    public static AlphaModel Model { get; } = new(
        "redlich-kwong", "α = 1/√Tr (Redlich and Kwong 1949)", (_, _) => tr => Jet.Pow(tr, -0.25));
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class HydrogenAlpha
{
    public static AlphaModel Model { get; } = new(
        "hydrogen",
        "α = A exp(−B Tr), A = 1.202, B = 0.30288, for hydrogen well above its Tc (Graboski and Daubert 1979)",
        (p, _) => tr => Math.Sqrt(p[0]) * Jet.Exp(-0.5 * p[1] * tr))
    {
        Constants = ModelParameter.Coefficients(0.01, 5, "A", "B"),
        KnownConstants = (cubic, _) => cubic.IsLike(Cubic.SoaveRedlichKwong) ? [1.202, 0.30288] : null,
    };
}

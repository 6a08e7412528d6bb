using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class RkprAlpha
{
    public static AlphaModel Model { get; } = new(
        "rkpr",
        "α = (3/(2 + Tr))^k; without a parameter, k meets the acentric factor or a given vapour pressure (Cismondi and Mollerup 2005)",
        (p, _) => tr => Jet.Pow(3 / (2 + tr), 0.5 * p[0]))
    {
        Parameters = [new("k", "The exponent.", -5, 30)],
    };

    /// <summary>The k that gives this α at this reduced temperature.</summary>
    public static double Exponent(double alpha, double reducedTemperature) => Math.Log(alpha) / Math.Log(3 / (2 + reducedTemperature));
}

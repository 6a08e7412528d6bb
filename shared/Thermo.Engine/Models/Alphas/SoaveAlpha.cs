using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>√α = 1 + m (1 − √Tr), with m from the acentric factor.</summary>
internal sealed class SoaveAlpha(double m) : AlphaFunction
{
    public static AlphaModel Model { get; } = new(
        "soave",
        "√α = 1 + m (1 − √Tr), m = 0.480 + 1.574ω − 0.176ω² (Soave 1972)",
        input => new SoaveAlpha(Slope(input)))
    {
        Cubics = [Cubic.RedlichKwong, Cubic.SoaveRedlichKwong],
    };

    public static AlphaModel PengRobinsonModel { get; } = new(
        "peng-robinson",
        "√α = 1 + m (1 − √Tr), m = 0.37464 + 1.54226ω − 0.26992ω² (Peng and Robinson 1976)",
        input => new SoaveAlpha(Slope(input)))
    {
        Cubics = [Cubic.PengRobinson],
    };

    /// <summary>The m that belongs to the cubic.</summary>
    public static double Slope(AlphaInput input)
    {
        var omega = input.AcentricFactor;
        return input.Cubic == Cubic.PengRobinson
            ? 0.37464 + 1.54226 * omega - 0.26992 * omega * omega
            : 0.480 + 1.574 * omega - 0.176 * omega * omega;
    }

    public override Jet Root(Jet reducedTemperature) => 1 + m * (1 - Jet.Sqrt(reducedTemperature));
}

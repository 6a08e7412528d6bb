using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal sealed class RedlichKwongAlpha : AlphaFunction
{
    public static AlphaModel Model { get; } =
        new("redlich-kwong", "α = 1/√Tr (Redlich and Kwong 1949)", _ => new RedlichKwongAlpha())
        {
            UsesAcentricFactor = false,
        };

    public override Jet Root(Jet reducedTemperature) => Jet.Pow(reducedTemperature, -0.25);
}

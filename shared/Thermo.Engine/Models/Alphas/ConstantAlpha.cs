using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal sealed class ConstantAlpha : AlphaFunction
{
    public static AlphaModel Model { get; } = new("constant", "α = 1 (van der Waals 1873)", _ => new ConstantAlpha())
    {
        UsesAcentricFactor = false,
    };

    public override Jet Root(Jet reducedTemperature) => 1;
}

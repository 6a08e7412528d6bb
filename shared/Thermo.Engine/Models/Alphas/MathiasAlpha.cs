using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>Soave's form with a polar term. Above Tc an exponential, of the same value and slope at Tc, takes over.</summary>
internal sealed class MathiasAlpha(double m, double polar) : AlphaFunction
{
    public static AlphaModel Model { get; } = new(
        "mathias",
        "√α = 1 + m (1 − √Tr) − p (1 − Tr)(0.7 − Tr); above Tc, √α = exp((1 − 1/d)(1 − Tr^d)), d = 1 + m/2 + 0.3p (Mathias 1983)",
        input => new MathiasAlpha(SoaveAlpha.Slope(input), input.Parameters[0]))
    {
        Parameters = [new("p", "The polar parameter.", -2, 2)],
        Cubics = [Cubic.SoaveRedlichKwong, Cubic.PengRobinson],
    };

    public override Jet Root(Jet reducedTemperature)
    {
        var tr = reducedTemperature;
        if (tr.Value <= 1)
        {
            return 1 + m * (1 - Jet.Sqrt(tr)) - polar * (1 - tr) * (0.7 - tr);
        }

        var d = 1 + m / 2 + 0.3 * polar;
        return Jet.Exp((1 - 1 / d) * (1 - Jet.Pow(tr, d)));
    }
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal sealed class StryjekVeraAlpha(double omega, double kappa1) : AlphaFunction
{
    private readonly double _kappa0 = 0.378893 + omega * (1.4897153 + omega * (-0.17131848 + omega * 0.0196554));

    public static AlphaModel Model { get; } = new(
        "prsv",
        "√α = 1 + κ (1 − √Tr), κ = κ0(ω) + κ1 (1 + √Tr)(0.7 − Tr); above Tc, κ = κ0 (Stryjek and Vera 1986)",
        input => new StryjekVeraAlpha(input.AcentricFactor, input.Parameters[0]))
    {
        Parameters = [new("kappa1", "The compound's own κ1.", -2, 2)],
        Cubics = [Cubic.PengRobinson],
    };

    public override Jet Root(Jet reducedTemperature)
    {
        var root = Jet.Sqrt(reducedTemperature);
        var kappa = reducedTemperature.Value <= 1 ? _kappa0 + kappa1 * (1 + root) * (0.7 - reducedTemperature) : _kappa0;
        return 1 + kappa * (1 - root);
    }
}

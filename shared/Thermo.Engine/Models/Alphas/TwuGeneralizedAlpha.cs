using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class TwuGeneralizedAlpha
{
    // L, M and N of α0 and α1 below Tc, and then of both above it.
    private static readonly (Cubic Cubic, double[] Constants)[] Published =
    [
        (Cubic.TwuSimTassone, [0.196545, 0.906437, 1.26251, 0.704001, 0.790407, 2.13076, 0.358826, 4.23478, -0.2, 0.0206444, 1.22942, -8]),
        (Cubic.PengRobinson, [0.125283, 0.911807, 1.94815, 0.511614, 0.784054, 2.81252, 0.401219, 4.96307, -0.2, 0.024955, 1.248089, -8]),
        (Cubic.RedlichKwong, [0.141599, 0.919422, 2.496441, 0.500315, 0.799457, 3.29179, 0.441411, 6.500018, -0.2, 0.03258, 1.289098, -8]),
    ];

    public static AlphaModel Model { get; } = new(
        "twu-generalized",
        "α = α0 + ω (α1 − α0), each of Twu's form, with other constants above Tc (Twu, Coon and Cunningham 1995; Twu, Sim and Tassone 2002)",
        (p, omega) => tr => Root(p.AsSpan(tr.Value <= 1 ? 0 : 6), omega, tr))
    {
        Constants = ModelParameter.Coefficients(
            -20, 20, "L0", "M0", "N0", "L1", "M1", "N1", "L0Above", "M0Above", "N0Above", "L1Above", "M1Above", "N1Above"),
        KnownConstants = (cubic, _) => Array.Find(Published, each => cubic.IsLike(each.Cubic)).Constants,
        AcentricFactor = AcentricFactorUse.InFormula,
    };

    private static Jet Root(ReadOnlySpan<double> constants, double omega, Jet tr) => AlphaModel.RootOrZero(
        (1 - omega) * Jet.Exp(TwuAlpha.LnAlpha(constants, tr)) + omega * Jet.Exp(TwuAlpha.LnAlpha(constants[3..], tr)));
}

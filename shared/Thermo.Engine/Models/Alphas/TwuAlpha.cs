using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

internal static class TwuAlpha
{
    public static AlphaModel Model { get; } = new(
        "twu",
        "α = Tr^(N (M − 1)) exp(L (1 − Tr^(N M))) (Twu, Bluck, Cunningham and Coon 1991)",
        (p, _) => tr => Jet.Exp(0.5 * LnAlpha(p, tr)))
    {
        Parameters = ModelParameter.Coefficients(-20, 20, "L", "M", "N"),
    };

    /// <param name="lmn">L, M and N.</param>
    /// <param name="tr">The reduced temperature.</param>
    public static Jet LnAlpha(ReadOnlySpan<double> lmn, Jet tr) =>
        lmn[2] * (lmn[1] - 1) * Jet.Log(tr) + lmn[0] * (1 - Jet.Pow(tr, lmn[2] * lmn[1]));
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Alphas;

/// <summary>√α = 1 + m (1 − √Tr), with each published m(ω).</summary>
internal static class SoaveAlpha
{
    public static ModelParameter Slope { get; } = new("m", "The slope of √α against √Tr.", -3, 10);

    public static AlphaModel Model { get; } = For(Cubic.SoaveRedlichKwong, "soave", "m = 0.480 + 1.574ω − 0.176ω² (Soave 1972)", Soave);

    public static AlphaModel GraboskiDaubertModel { get; } = For(
        Cubic.SoaveRedlichKwong,
        "graboski-daubert",
        "m = 0.48508 + 1.55171ω − 0.15613ω² (Graboski and Daubert 1978)",
        omega => 0.48508 + 1.55171 * omega - 0.15613 * omega * omega);

    public static AlphaModel PengRobinsonModel { get; } =
        For(Cubic.PengRobinson, "peng-robinson", "m = 0.37464 + 1.54226ω − 0.26992ω² (Peng and Robinson 1976)", PengRobinson);

    public static AlphaModel PengRobinson1978Model { get; } = For(
        Cubic.PengRobinson,
        "peng-robinson-1978",
        "m of 1976, but 0.379642 + 1.48503ω − 0.164423ω² + 0.016666ω³ above ω = 0.491 (Robinson and Peng 1978)",
        omega => omega <= 0.491 ? PengRobinson(omega) : 0.379642 + omega * (1.48503 + omega * (-0.164423 + omega * 0.016666)));

    /// <summary>The m that was published with the cubic.</summary>
    public static double[]? OwnSlope(Cubic cubic, double omega) =>
        cubic.IsLike(Cubic.PengRobinson) ? [PengRobinson(omega)] : cubic.IsLike(Cubic.SoaveRedlichKwong) ? [Soave(omega)] : null;

    public static Jet Root(double m, Jet tr) => 1 + m * (1 - Jet.Sqrt(tr));

    private static double Soave(double omega) => 0.480 + 1.574 * omega - 0.176 * omega * omega;

    private static double PengRobinson(double omega) => 0.37464 + 1.54226 * omega - 0.26992 * omega * omega;

    private static AlphaModel For(Cubic own, string name, string slopeText, Func<double, double> slope) =>
        new(name, $"√α = 1 + m (1 − √Tr), {slopeText}", (p, _) => tr => Root(p[0], tr))
        {
            IsSoave = true,
            Constants = [Slope],
            KnownConstants = (cubic, omega) => cubic.IsLike(own) ? [slope(omega)] : null,
            AcentricFactor = AcentricFactorUse.InConstants,
        };
}

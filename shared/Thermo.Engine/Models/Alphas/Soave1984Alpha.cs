namespace Thermo.Engine.Models.Alphas;

internal static class Soave1984Alpha
{
    public static AlphaModel Model { get; } = new(
        "soave-1984",
        "α = 1 + (1 − Tr)(A + B/Tr), which turns negative far above Tc (Soave 1984)",
        (p, _) => tr => AlphaModel.RootOrZero(1 + (1 - tr) * (p[0] + p[1] / tr)))
    {
        Parameters = ModelParameter.Coefficients(-10, 10, "A", "B"),
    };
}

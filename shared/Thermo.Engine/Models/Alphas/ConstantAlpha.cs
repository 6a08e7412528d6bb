namespace Thermo.Engine.Models.Alphas;

internal static class ConstantAlpha
{
    public static AlphaModel Model { get; } = new("constant", "α = 1 (van der Waals 1873)", (_, _) => _ => 1);
}

namespace Thermo.Engine.Models.Mixing;

internal static class VanDerWaalsMixing
{
    public static MixingModel Model { get; } =
        new("van-der-waals", "a = ΣΣ xi xj √(ai aj)(1 − kij), b = ΣΣ xi xj ½(bi + bj)(1 − lij)", Mix)
        {
            PairParameters = [PairParameter.Kij, PairParameter.Lij, .. PairParameter.KijWithTemperature],
            UsesActivityModel = false,
        };

    private static MixingFormulas Mix(MixingTerms m) => new(
        m.X.PairMean((i, j, _) => 0.5 * (m.B(i) + m.B(j)) * (1 - m.Pair(i, j).Lij)),
        m.X.PairMean((i, j, t) => m.RootOfAttraction(i, t) * m.RootOfAttraction(j, t) * (1 - m.Pair(i, j).KijAt(t))));
}

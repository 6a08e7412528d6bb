namespace Thermo.Engine.Models.Mixing;

internal static class GaoKij
{
    public static KijMethod Model { get; } = new(
        "gao",
        "1 − kij = (2 √(Tci Tcj)/(Tci + Tcj))^(½(Zci + Zcj)), for light hydrocarbons (Gao, Daridon, Saint-Guirons, Xans and Montel 1992)",
        (settings, _) => settings.GroupInteractions.Count == 0
            ? Estimate
            : throw new InvalidInputException("kijEstimator.groupInteractions", "go only with e-ppr78."));

    private static Interaction Estimate(KijMember first, KijMember second)
    {
        var (one, other) = (first.Cubic.Constants.TemperatureK, second.Cubic.Constants.TemperatureK);
        var exponent = 0.5 * (Compressibility(first) + Compressibility(second));
        return new(first.Compound.Name, second.Compound.Name) { Kij = 1 - Math.Pow(2 * Math.Sqrt(one * other) / (one + other), exponent) };
    }

    private static double Compressibility(KijMember member) => member.Cubic.Constants.PressurePa / (R * member.Cubic.Constants.TemperatureK)
        * (member.Compound.CriticalVolumeM3PerMol ?? throw Require.Missing($"{member.Field}.criticalVolumeM3PerMol", member.Compound.Name));
}

namespace Thermo.Engine.Equilibrium;

/// <summary>Tells which phases of two flashes, at nearby conditions, are the same phase.</summary>
internal static class PhaseMatching
{
    /// <summary>Across a step that is all but zero, phases that differ by more than this are different phases.</summary>
    public const double Same = 1e-3;

    /// <summary>Pairs the phases, the most alike first, until one side has none left.</summary>
    public static List<(Phase A, Phase B, double Difference)> Pairs(FlashResult a, FlashResult b)
    {
        var lnIdealVolumeRatio = Math.Log(a.TemperatureK / b.TemperatureK * (b.PressurePa / a.PressurePa));
        var all = a.Phases.SelectMany(
            _ => b.Phases, (first, second) => (A: first, B: second, Difference: Difference(first, second, lnIdealVolumeRatio)));
        var pairs = new List<(Phase A, Phase B, double Difference)>();
        foreach (var pair in all.OrderBy(pair => pair.Difference))
        {
            if (!pairs.Exists(taken => taken.A == pair.A || taken.B == pair.B))
            {
                pairs.Add(pair);
            }
        }

        return pairs;
    }

    /// <summary>
    /// Whether the phases of two flashes that all but touch are one. A composition has one volume on each branch, however fast
    /// that changes near a critical point.
    /// </summary>
    public static bool IsOnePhase((Phase A, Phase B, double Difference) pair) =>
        pair.Difference < Same || (pair.A.Share.Branch == pair.B.Share.Branch && CompositionDistance(pair.A, pair.B) < Same);

    /// <summary>That of the compositions, plus the change in ln v or in ln Z, as a liquid keeps the one and a gas the other.</summary>
    private static double Difference(Phase a, Phase b, double lnIdealVolumeRatio)
    {
        // The liquids of an activity model may have a volume of 0.
        var lnVolumeRatio = a.MolarVolumeM3PerMol == b.MolarVolumeM3PerMol ? 0 : Math.Log(a.MolarVolumeM3PerMol / b.MolarVolumeM3PerMol);
        var ofState = a.Kind == PhaseKind.Solid == (b.Kind == PhaseKind.Solid) ? 0 : 1;
        return ofState + CompositionDistance(a, b) + Math.Min(Math.Abs(lnVolumeRatio), Math.Abs(lnVolumeRatio - lnIdealVolumeRatio));
    }

    /// <summary>The distance between the 2√x.</summary>
    private static double CompositionDistance(Phase a, Phase b) =>
        2 * Math.Sqrt(a.MoleFractions.Zip(b.MoleFractions, (x, y) => Math.Pow(Math.Sqrt(x) - Math.Sqrt(y), 2)).Sum());
}

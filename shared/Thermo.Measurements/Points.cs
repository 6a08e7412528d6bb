namespace Thermo.Measurements;

/// <summary>What a point needs before a fit can use it, whatever file it came from.</summary>
internal static class Points
{
    public static (double Min, double Max) TemperaturesK => (1, 1e4);

    public static (double Min, double Max) PressuresPa => (1e-20, 1e10);

    /// <returns>Null if the point is whole and its values are possible.</returns>
    public static string? Problem(MeasuredPoint point, bool isBinary) =>
        Lack(point, isBinary)
        ?? Outside(true, point.TemperatureK, TemperaturesK, "temperature in K")
        ?? Outside(point.HasPressurePa, point.PressurePa, PressuresPa, "pressure in Pa")
        ?? Outside(point.HasWeight, point.Weight, (0, 1e6), "weight")
        ?? Outside(point.HasLiquidDensityMolPerM3, point.LiquidDensityMolPerM3, (10, 1e6), "density in mol/m³")
        ?? Outside(point.HasVaporizationEnthalpyJPerMol, point.VaporizationEnthalpyJPerMol, (1, 1e7), "heat of vaporisation in J/mol");

    /// <summary>A point has two phases, so three make a pair of liquids, and the first liquid with the vapour.</summary>
    public static IEnumerable<MeasuredPoint> InPairs(MeasuredPoint point)
    {
        if (point is not { Kind: PointKind.LiquidLiquid, HasY1: true })
        {
            return [point];
        }

        var (liquids, boiling) = (point.Clone(), point.Clone());
        liquids.ClearY1();
        liquids.Uncertainty?.ClearY1();
        boiling.ClearSecondLiquidX1();
        boiling.Kind = PointKind.VaporLiquid;
        return boiling.HasPressurePa ? [liquids, boiling] : [liquids];
    }

    /// <summary>A lone liquid is x1, whichever of the two the file calls it.</summary>
    public static void SetLiquids(MeasuredPoint point, double? first, double? second)
    {
        if ((first ?? second) is { } x1)
        {
            point.X1 = x1;
        }

        if (first is not null && second is { } other)
        {
            point.SecondLiquidX1 = other;
        }
    }

    private static string? Lack(MeasuredPoint point, bool isBinary) => point switch
    {
        { HasTemperatureK: false } => "It has no temperature.",
        { HasPressurePa: false, HasLiquidDensityMolPerM3: false, HasVaporizationEnthalpyJPerMol: false } when !isBinary =>
            "It has no pressure, density or heat of vaporisation.",
        { Kind: PointKind.Critical or PointKind.LiquidLiquid, HasX1: false } => "Its kind needs the composition of a mixture's liquid.",
        { HasX1: false, HasY1: false } when isBinary => "It has no composition.",
        { HasPressurePa: false, Kind: not PointKind.LiquidLiquid } when isBinary => "It has no pressure.",
        { HasSecondLiquidX1: true, Kind: not PointKind.LiquidLiquid } => "It has two liquids, but is of another kind.",
        { HasX1: true, HasY1: true, X1: 0 or 1 } when Math.Abs(point.Y1 - point.X1) > 0.01 => "Its liquid is pure, but its vapour is not.",
        { Kind: PointKind.Critical or PointKind.LiquidLiquid, X1: 0 or 1 } or { HasSecondLiquidX1: true, SecondLiquidX1: 0 or 1 } =>
            "It has a pure liquid, but its kind needs a mixture.",
        { HasSecondLiquidX1: true } when point.X1 == point.SecondLiquidX1 => "Its two liquids are the same.",
        _ => null,
    };

    private static string? Outside(bool isGiven, double value, (double Min, double Max) range, string what) =>
        !isGiven || (value >= range.Min && value <= range.Max)
            ? null
            : Invariant($"Its {what} is {value:G6}, but must be from {range.Min:G6} to {range.Max:G6}.");
}

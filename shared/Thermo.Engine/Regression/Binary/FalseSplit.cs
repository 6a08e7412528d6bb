using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>Looks for a fitted model's split into two liquids among and between vapour-liquid points.</summary>
internal static class FalseSplit
{
    private const int Compositions = 20;

    /// <returns>One place where it splits; null if none was found.</returns>
    public static (double TemperatureK, double X1)? Find(BinaryModel model, IReadOnlyList<FittedPoint> points)
    {
        if (points.FirstOrDefault(point => point.Problem?.Code == "METASTABLE")?.Calculated is { } known)
        {
            return (known.TemperatureK, known.X1!.Value);
        }

        // The gaps between the measured liquids, at the temperature of the coldest point nearby and of the hottest.
        List<MeasuredPoint> bubbles =
            [.. points.Select(point => point.Calculated).OfType<MeasuredPoint>().Where(p => p.Kind == PointKind.VaporLiquid)];
        if (bubbles.Count == 0)
        {
            return null;
        }

        var (least, most) = (bubbles.Min(point => point.X1!.Value), bubbles.Max(point => point.X1!.Value));
        var trials =
            from k in Enumerable.Range(0, Compositions)
            let x1 = double.Lerp(least, most, (k + 0.5) / Compositions)
            let nearby = bubbles.OrderBy(point => Math.Abs(point.X1!.Value - x1)).Take(Math.Max(2, bubbles.Count / 4)).ToList()
            from point in new[] { nearby.MinBy(p => p.TemperatureK)!, nearby.MaxBy(p => p.TemperatureK)! }.Distinct()
            select new BinaryState(Math.Log(point.TemperatureK), Math.Log(point.PressurePa!.Value), Binary.Logit(x1), 0);
        return trials.Where(trial => Splits(model, trial))
            .Select((double, double)? (trial) => (Math.Exp(trial.LnT), Binary.Fraction(trial.A)))
            .FirstOrDefault();
    }

    private static bool Splits(BinaryModel model, BinaryState trial)
    {
        try
        {
            return BubbleLocus.At(model, trial) is { } bubble && BubbleLocus.Splits(model, bubble.State);
        }
        catch (CalculationException)
        {
            return false;
        }
    }
}

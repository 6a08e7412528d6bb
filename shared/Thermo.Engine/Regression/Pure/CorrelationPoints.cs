using Thermo.Engine.Compounds;

namespace Thermo.Engine.Regression;

/// <summary>Points from a compound's correlations, for a fit that is given none.</summary>
internal static class CorrelationPoints
{
    private const int Count = 30;

    /// <summary>Below this the correlations themselves are unsure.</summary>
    private const double LeastPressurePa = 100;

    /// <summary>No cubic has the density of a liquid nearer to its critical point.</summary>
    private const double HottestDensityTr = 0.9;

    /// <summary>Where the vapour pressure's correlation can be trusted; null if there is none.</summary>
    public static (double MinK, double MaxK)? Range(Compound compound)
    {
        var (correlation, tc) = (compound.Correlations.GetValueOrDefault(Correlation.VaporPressure), compound.CriticalTemperatureK!.Value);
        return correlation is null ? null : (
            Math.Max(correlation.MinK ?? 0.3 * tc, PureCompound.Of(compound).SaturationTemperatureK(LeastPressurePa).Value ?? 0),
            Math.Min(correlation.MaxK ?? tc, 0.99 * tc));
    }

    public static List<MeasuredPoint> Of(Compound compound, bool withDensities, (double? MinK, double? MaxK) range)
    {
        InvalidInputException Lacking(string property) =>
            new("points", $"is empty, and {Require.Quote(compound.Name)} has no {property} correlation to take their place.");
        var (known, own, tc) =
            (PureCompound.Of(compound), Range(compound) ?? throw Lacking(Correlation.VaporPressure), compound.CriticalTemperatureK!.Value);
        if (withDensities && !compound.Correlations.ContainsKey(Correlation.LiquidDensity))
        {
            throw Lacking(Correlation.LiquidDensity);
        }

        var minK = Require.InRange(range.MinK ?? own.MinK, Require.MinTemperatureK, tc, "minTemperatureK");
        var maxK = Require.InRange(range.MaxK ?? own.MaxK, Math.BitIncrement(minK), tc, "maxTemperatureK");
        if (known.VaporPressurePa(minK).Value < 1e-20)
        {
            throw new InvalidInputException("minTemperatureK", "is so cold that the vapour pressure is below 1e-20 Pa.");
        }

        return
        [
            .. from k in Enumerable.Range(0, Count)
               let t = double.Lerp(minK, maxK, k / (Count - 1.0))
               let density = withDensities && t <= HottestDensityTr * tc ? known.LiquidDensityMolPerM3(t) : null
               select new MeasuredPoint(t, known.VaporPressurePa(t).Value)
               {
                   LiquidDensityMolPerM3 = density is { IsExtrapolated: false } ? density.Value : null,
                   Field = Invariant($"points[{k}]"),
               },
        ];
    }
}

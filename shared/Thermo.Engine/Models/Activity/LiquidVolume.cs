using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>
/// The molar volume of a pure liquid: a given constant, else by its density correlation, else by Rackett's equation. Past the correlation's
/// range, and short of the critical point where its slope grows without bound, it levels off smoothly.
/// </summary>
internal sealed class LiquidVolume
{
    /// <summary>Of ln V against ln T. A liquid reaches it at about 0.92 Tc.</summary>
    private const double SteepestSlope = 3;

    private readonly Func<Jet, Jet> _volume;
    private readonly double _lowestK;
    private readonly double _highestK;

    private LiquidVolume(Func<Jet, Jet> volume, double? lowestK, double? highestK, string field)
    {
        bool Holds(double t) =>
            volume(Jet.Variable(t)) is { Value: >= 1e-6 and <= 0.1 } v && Math.Abs(t * v.First) < SteepestSlope * v.Value;
        _volume = volume;
        (_lowestK, _highestK) = TemperatureRange.Where(Holds, lowestK, highestK)
            ?? throw new InvalidInputException(field, "gives no liquid a molar volume from 1e-6 to 0.1 m³/mol. Check the unit.");
    }

    public bool IsEstimate { get; private init; }

    /// <returns>Null if the compound has nothing to tell it by.</returns>
    public static LiquidVolume? Of(Compound compound)
    {
        if (compound.LiquidMolarVolumeM3PerMol is { } constant)
        {
            return new(_ => constant, Require.MinTemperatureK, Require.MaxTemperatureK, "liquidMolarVolumeM3PerMol");
        }

        if (PropertyCurve.Of(compound, Correlation.LiquidDensity) is { Correlation: var range } density)
        {
            var highestK = range.MaxK ?? compound.CriticalTemperatureK;
            return new(t => 1 / density.At(t), range.MinK, highestK, $"correlations.{Correlation.LiquidDensity}");
        }

        if (CriticalConstants.Of(compound) is not (var tc, var pc, _) constants)
        {
            return null;
        }

        // V = (R Tc/Pc) Z^(1 + (1 − Tr)^(2/7)) (Rackett 1970)
        var lnZ = Math.Log(constants.RackettCompressibility);
        return new(t => R * tc / pc * Jet.Exp(lnZ * (1 + Jet.Pow(1 - t / tc, 2.0 / 7))), null, tc, "criticalPressurePa")
        {
            IsEstimate = true,
        };
    }

    /// <summary>At 298.15 K, or at 0.7 Tc if that is less, in m³/mol.</summary>
    public static double Standard(Compound compound) => (Of(compound) ?? throw Require.Missing("liquidMolarVolumeM3PerMol", compound.Name))
        .At(Math.Min(298.15, 0.7 * compound.CriticalTemperatureK ?? 298.15)).Value;

    /// <summary>In m³/mol.</summary>
    public Jet At(Jet temperatureK)
    {
        var edgeK = Math.Clamp(temperatureK.Value, _lowestK, _highestK);
        if (edgeK == temperatureK.Value)
        {
            return _volume(temperatureK);
        }

        var (edge, widthK) = (_volume(Jet.Variable(edgeK)), 0.1 * edgeK);
        return edge.Value + edge.First * widthK * Jet.Tanh((temperatureK - edgeK) / widthK);
    }
}

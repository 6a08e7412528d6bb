using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Activity;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.GammaPhi;

/// <summary>
/// The standard state of γ-φ: f° = Psat φsat exp(V (P − Psat)/RT). Outside the range of the vapour pressure, as above Tc, ln f° at zero
/// pressure goes on as a straight line in 1/T, as by Clausius and Clapeyron.
/// </summary>
internal sealed class PureLiquid
{
    private const string Field = $"correlations.{Correlation.VaporPressure}";
    private const double AtmospherePa = 101_325;

    private readonly Func<Jet, Jet> _lnVaporPressure;
    private readonly CubicComponent? _vapor;
    private readonly LiquidVolume? _poyntingVolume;
    private readonly (double LowestK, double HighestK) _range;
    private readonly bool _isWilsons;

    public PureLiquid(Compound compound, CubicComponent? vapor, FluidDefinition definition)
    {
        (_vapor, Volume) = (vapor, LiquidVolume.Of(compound));
        _isWilsons = definition.VaporPressureSource == VaporPressureSource.WilsonK;
        _poyntingVolume = definition.Poynting ? Volume ?? throw Require.Missing("liquidMolarVolumeM3PerMol", compound.Name) : null;
        var curve = _isWilsons ? null : PropertyCurve.Of(compound, Correlation.VaporPressure) ?? throw new InvalidInputException(
            Field, $"is missing for {Require.Quote(compound.Name)}, and γ-φ needs it. Give one, or another vaporPressureSource.");
        Constants = curve is null ? CriticalConstants.Required(compound) : CriticalConstants.Of(compound) ?? Nominal(curve, compound);
        _lnVaporPressure = curve is null ? Constants.LnVaporPressureEstimate : t => Jet.Log(curve.At(t));
        _range = TemperatureRange.Where(Holds, curve?.Correlation.MinK, curve?.Correlation.MaxK ?? Constants.TemperatureK)
            ?? throw new InvalidInputException(
                Field, "gives no vapour pressure below 1 GPa that does not fall with T. Check the coefficients.");
    }

    /// <summary>The compound's. Where it has none they are a rough guess, which sets only the ranges that are searched.</summary>
    public CriticalConstants Constants { get; }

    /// <summary>Null if it is unknown.</summary>
    public LiquidVolume? Volume { get; }

    /// <summary>Wilson's vapour pressure is itself such a line, and has no lower end.</summary>
    public bool IsExtrapolated(double temperatureK) => temperatureK > _range.HighestK || (temperatureK < _range.LowestK && !_isWilsons);

    /// <summary>∂ln f°/∂P = V/RT, or 0 without the Poynting factor.</summary>
    public Jet PoyntingSlope(Jet temperatureK) => _poyntingVolume is null ? 0 : _poyntingVolume.At(temperatureK) / (R * temperatureK);

    /// <summary>ln(f°/Pa) at zero pressure.</summary>
    public Jet LnFugacity(Jet temperatureK)
    {
        var edgeK = Math.Clamp(temperatureK.Value, _range.LowestK, _range.HighestK);
        if (edgeK == temperatureK.Value)
        {
            return InRange(temperatureK);
        }

        var edge = InRange(Jet.Variable(edgeK));
        return edge.Value + edge.First * edgeK * (1 - edgeK / temperatureK);
    }

    /// <summary>Tc is 1.75 times the boiling point at most, as for water, and ω puts Wilson's estimate through that point.</summary>
    private static CriticalConstants Nominal(PropertyCurve curve, Compound compound)
    {
        const double PressurePa = 1e7, InvolatileK = 450;
        var boilingK = Enumerable.Range(0, 190).Select(k => Math.Pow(1.05, k))
            .Where(t => curve.At(t).Value < AtmospherePa && curve.At(1.05 * t).Value >= AtmospherePa)
            .FirstOrDefault(curve.Correlation.MaxK ?? InvolatileK);
        var omega = Math.Log(PressurePa / AtmospherePa) / (5.373 * 0.75) - 1;
        return new(compound.CriticalTemperatureK ?? 1.75 * boilingK, PressurePa, omega);
    }

    /// <summary>Near Tc the cubic may have no vapour at the correlation's pressure.</summary>
    private bool Holds(double temperatureK) => _lnVaporPressure(Jet.Variable(temperatureK)) is { Value: > -200 and < 21, First: >= 0 }
        && InRange(Jet.Variable(temperatureK)).First > -1e-9;

    private Jet InRange(Jet t)
    {
        var lnPressure = _lnVaporPressure(t);
        var pressurePa = Jet.Exp(lnPressure);
        return lnPressure + LnPhiOfVapor(t, pressurePa) - PoyntingSlope(t) * pressurePa;
    }

    private Jet LnPhiOfVapor(Jet t, Jet pressurePa)
    {
        if (_vapor is null)
        {
            return 0;
        }

        var (theta, beta) = (_vapor.Theta(t), _vapor.Beta(t, pressurePa));
        var volume = _vapor.Shape.VolumeOverB(theta.Value, beta.Value, Root.Vapor) ?? double.NaN;
        return _vapor.Shape.LnPhi(theta, beta, volume) - _vapor.VolumeShift * pressurePa / (R * t);
    }
}

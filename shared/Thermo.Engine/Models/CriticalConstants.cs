using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>What corresponding states needs to know of a component.</summary>
internal readonly record struct CriticalConstants(double TemperatureK, double PressurePa, double AcentricFactor)
{
    /// <summary>Z = 0.29056 − 0.08775ω (Yamada and Gunn 1973), kept to a liquid's range.</summary>
    public double RackettCompressibility => Math.Max(0.29056 - 0.08775 * AcentricFactor, 0.1);

    private double LnPressure { get; } = Math.Log(PressurePa);

    /// <returns>Null if the compound lacks one of them.</returns>
    public static CriticalConstants? Of(Compound compound) =>
        compound is { CriticalTemperatureK: { } tc, CriticalPressurePa: { } pc, AcentricFactor: { } omega } ? new(tc, pc, omega) : null;

    /// <summary>Where the model does without the acentric factor, a missing one counts as 0.</summary>
    public static CriticalConstants Required(Compound compound, bool withAcentricFactor = true) => new(
        compound.CriticalTemperatureK ?? throw Require.Missing("criticalTemperatureK", compound.Name),
        compound.CriticalPressurePa ?? throw Require.Missing("criticalPressurePa", compound.Name),
        compound.AcentricFactor ?? (withAcentricFactor ? throw Require.Missing("acentricFactor", compound.Name) : 0));

    /// <summary>ln K = ln(Pc/P) + 5.373 (1 + ω)(1 − Tc/T) (Wilson 1969), less its last term, −ln P.</summary>
    public double LnVaporPressureEstimate(double temperatureK) =>
        LnPressure + 5.373 * (1 + AcentricFactor) * (1 - TemperatureK / temperatureK);

    /// <summary>The same with its derivatives.</summary>
    public Jet LnVaporPressureEstimate(Jet temperatureK) => LnPressure + 5.373 * (1 + AcentricFactor) * (1 - TemperatureK / temperatureK);

    /// <summary>The same solved for the temperature, which is Tc at most.</summary>
    public double BoilingPointEstimate(double pressurePa) =>
        TemperatureK / (1 + Math.Max(0, LnPressure - Math.Log(pressurePa)) / (5.373 * Math.Max(1 + AcentricFactor, 0.1)));
}

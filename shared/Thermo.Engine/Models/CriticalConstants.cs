namespace Thermo.Engine.Models;

/// <summary>What corresponding states needs to know of a component.</summary>
internal readonly record struct CriticalConstants(double TemperatureK, double PressurePa, double AcentricFactor)
{
    /// <summary>ln K = ln(Pc/P) + 5.373 (1 + ω)(1 − Tc/T) (Wilson 1969), less its last term, −ln P.</summary>
    public double LnVaporPressureEstimate(double temperatureK) =>
        LnPressure + 5.373 * (1 + AcentricFactor) * (1 - TemperatureK / temperatureK);

    /// <summary>The same solved for the temperature, which is Tc at most.</summary>
    public double BoilingPointEstimate(double pressurePa) =>
        TemperatureK / (1 + Math.Max(0, LnPressure - Math.Log(pressurePa)) / (5.373 * Math.Max(1 + AcentricFactor, 0.1)));

    private double LnPressure { get; } = Math.Log(PressurePa);
}

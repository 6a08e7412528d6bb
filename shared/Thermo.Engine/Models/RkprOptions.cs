namespace Thermo.Engine.Models;

/// <summary>How RK-PR finds a component's δ1, by at most one of the first three, and its k.</summary>
public sealed record RkprOptions
{
    /// <summary>δ1 itself, from 0 to 100.</summary>
    public double? Delta1 { get; init; }

    /// <summary>The cubic's critical compressibility over the compound's, from 0.5 to 2; by default 1.168.</summary>
    public double? CompressibilityRatio { get; init; }

    /// <summary>A density for δ1 to meet.</summary>
    public SaturatedLiquid? LiquidDensity { get; init; }

    /// <summary>A vapour pressure for k to meet; by default that at 0.7 Tc, which the acentric factor gives.</summary>
    public VaporPressurePoint? VaporPressure { get; init; }
}

/// <summary>The density of a boiling liquid.</summary>
/// <param name="TemperatureK">Below Tc; by default 0.7 Tc.</param>
/// <param name="DensityMolPerM3">By default from the compound's correlation.</param>
public sealed record SaturatedLiquid(double? TemperatureK = null, double? DensityMolPerM3 = null);

/// <summary>A point of the vapour pressure curve.</summary>
/// <param name="TemperatureK">Below Tc.</param>
/// <param name="PressurePa">Below Pc.</param>
public sealed record VaporPressurePoint(double TemperatureK, double PressurePa);

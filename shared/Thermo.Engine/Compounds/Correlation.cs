namespace Thermo.Engine.Compounds;

/// <summary>A property of a pure compound as a function of temperature.</summary>
public sealed record Correlation
{
    /// <summary>The key of the ideal-gas heat capacity in <see cref="Compound.Correlations"/>.</summary>
    public const string IdealGasHeatCapacity = "idealGasHeatCapacityJPerMolK";

    /// <summary>The key of the vapour pressure.</summary>
    public const string VaporPressure = "vaporPressurePa";

    /// <summary>The key of the saturated liquid's density.</summary>
    public const string LiquidDensity = "liquidDensityMolPerM3";

    /// <summary>The key of the heat of vaporisation.</summary>
    public const string VaporizationEnthalpy = "vaporizationEnthalpyJPerMol";

    /// <summary>The key of the saturated liquid's heat capacity.</summary>
    public const string LiquidHeatCapacity = "liquidHeatCapacityJPerMolK";

    /// <summary>The key of the solid's density.</summary>
    public const string SolidDensity = "solidDensityMolPerM3";

    /// <summary>The key of the solid's heat capacity.</summary>
    public const string SolidHeatCapacity = "solidHeatCapacityJPerMolK";

    /// <summary>The key of the second virial coefficient.</summary>
    public const string SecondVirial = "secondVirialM3PerMol";

    /// <summary>The key of the saturated liquid's viscosity.</summary>
    public const string LiquidViscosity = "liquidViscosityPaS";

    /// <summary>The key of the dilute vapour's viscosity.</summary>
    public const string VaporViscosity = "vaporViscosityPaS";

    /// <summary>The key of the saturated liquid's thermal conductivity.</summary>
    public const string LiquidConductivity = "liquidConductivityWPerMK";

    /// <summary>The key of the dilute vapour's thermal conductivity.</summary>
    public const string VaporConductivity = "vaporConductivityWPerMK";

    /// <summary>The key of the surface tension.</summary>
    public const string SurfaceTension = "surfaceTensionNPerM";

    /// <summary>The equation, such as <c>dippr-127</c>.</summary>
    public required string Form { get; init; }

    /// <summary>A, B, C and so on, for T in kelvin. Terms that are 0 may be left off the end.</summary>
    public required IReadOnlyList<double> Coefficients { get; init; }

    /// <summary>
    /// The unit of what the equation gives, such as <c>J/(kmol K)</c> or <c>bar</c>. By default it is the one in the property's key,
    /// but the Yaws forms have the handbook's.
    /// </summary>
    public string? Unit { get; init; }

    /// <summary>The lowest temperature at which it holds, if known.</summary>
    public double? MinK { get; init; }

    /// <summary>The highest temperature at which it holds, if known.</summary>
    public double? MaxK { get; init; }

    /// <summary>The Tc of a form in τ = 1 − T/Tc. By default it is the compound's.</summary>
    public double? ReducingTemperatureK { get; init; }

    /// <summary>Where it comes from. A label that ends in <c>-estimate</c> marks a prediction.</summary>
    public string? Source { get; init; }

    internal bool Covers(double temperatureK) => !(temperatureK < MinK || temperatureK > MaxK);

    internal void Validate(string field)
    {
        for (var i = 0; i < Coefficients.Count; i++)
        {
            Require.Finite(Coefficients[i], Invariant($"{field}.coefficients[{i}]"));
        }

        var minK = Require.InRange(MinK ?? 0, 0, 1e6, $"{field}.minK");
        Require.InRange(MaxK ?? minK, minK, 1e6, $"{field}.maxK");
        Require.Temperature(ReducingTemperatureK ?? Require.MinTemperatureK, $"{field}.reducingTemperatureK");
    }
}

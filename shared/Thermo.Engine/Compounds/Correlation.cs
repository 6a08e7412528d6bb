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

    /// <summary>The equation, such as <c>dippr-127</c>.</summary>
    public required string Form { get; init; }

    /// <summary>A, B, C and so on, scaled to give SI units with the mole.</summary>
    public required IReadOnlyList<double> Coefficients { get; init; }

    /// <summary>The lowest temperature at which it holds, if known.</summary>
    public double? MinK { get; init; }

    /// <summary>The highest temperature at which it holds, if known.</summary>
    public double? MaxK { get; init; }

    /// <summary>The temperature that forms 106 and 116 divide by.</summary>
    public double? ReducingTemperatureK { get; init; }

    /// <summary>Where it comes from. A label that ends in <c>-estimate</c> marks a prediction.</summary>
    public string? Source { get; init; }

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

namespace Thermo.Engine.Models;

/// <summary>
/// Lets a component freeze out as a pure solid. What is not given comes from the databank or the compound's correlations.
/// </summary>
public sealed record Solid
{
    /// <summary>
    /// <c>heat-capacity</c>, <c>volume</c> or <c>melting-line</c>. By default it is the one whose parameters are given, and else
    /// <c>volume</c> if the densities are known.
    /// </summary>
    public string? Model { get; init; }

    /// <summary>Tt. A melting point serves, with its pressure as Pt.</summary>
    public double? TriplePointTemperatureK { get; init; }

    /// <summary>Pt.</summary>
    public double? TriplePointPressurePa { get; init; }

    /// <summary>The heat of fusion at Tt.</summary>
    public double? FusionEnthalpyJPerMol { get; init; }

    /// <summary>ΔCp, for <c>heat-capacity</c>.</summary>
    public double? LiquidMinusSolidHeatCapacityJPerMolK { get; init; }

    /// <summary>Δv, for the other two models. It is negative for nearly all but water.</summary>
    public double? SolidMinusLiquidVolumeM3PerMol { get; init; }

    /// <summary>For <c>melting-line</c>: −Tt dP/dT at the triple point. By default it is the heat of fusion over Δv.</summary>
    public double? C1Pa { get; init; }

    /// <summary>For <c>melting-line</c>; by default 0.</summary>
    public double? C2Pa { get; init; }

    /// <summary>For <c>melting-line</c>; by default 0.</summary>
    public double? C3Pa { get; init; }
}

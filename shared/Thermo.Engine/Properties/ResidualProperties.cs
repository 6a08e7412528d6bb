namespace Thermo.Engine.Properties;

/// <summary>
/// Each property less that of the ideal gas at the same temperature, pressure and composition. Those that take the
/// logarithm of the pressure are null where it is not positive.
/// </summary>
public sealed class ResidualProperties
{
    internal ResidualProperties()
    {
    }

    /// <summary>H − H°.</summary>
    public double EnthalpyJPerMol { get; internal init; }

    /// <summary>U − U°.</summary>
    public double InternalEnergyJPerMol { get; internal init; }

    /// <summary>S − S°.</summary>
    public double? EntropyJPerMolK { get; internal init; }

    /// <summary>G − G°.</summary>
    public double? GibbsEnergyJPerMol { get; internal init; }

    /// <summary>A − A°.</summary>
    public double? HelmholtzEnergyJPerMol { get; internal init; }

    /// <summary>Cp − Cp°; null where the pressure does not fall as the volume grows.</summary>
    public double? IsobaricHeatCapacityJPerMolK { get; internal init; }

    /// <summary>Cv − Cv°; null for the liquid of an activity model, which cannot be compressed.</summary>
    public double? IsochoricHeatCapacityJPerMolK { get; internal init; }
}

using Thermo.Engine.Models;

namespace Thermo.Engine.Properties;

/// <summary>
/// The properties of one homogeneous phase. Enthalpy and entropy count from the fluid's reference state.
/// A property is null when it needs a molar mass or an ideal-gas heat capacity that a component lacks, or when the state
/// does not have it: there is no speed of sound where the pressure rises with the volume.
/// </summary>
public sealed class PhaseState
{
    internal PhaseState()
    {
    }

    /// <summary>T.</summary>
    public double TemperatureK { get; internal init; }

    /// <summary>P. At a given volume it can be negative: a liquid under tension.</summary>
    public double PressurePa { get; internal init; }

    /// <summary>Mole fractions, in the order of the components.</summary>
    public IReadOnlyList<double> Composition { get; internal init; } = [];

    /// <summary>Z = Pv/RT.</summary>
    public double Compressibility { get; internal init; }

    /// <summary>v.</summary>
    public double MolarVolumeM3PerMol { get; internal init; }

    /// <summary>The mean molar mass.</summary>
    public double? MolarMassKgPerMol { get; internal init; }

    /// <summary>The density by mass.</summary>
    public double? DensityKgPerM3 => MolarVolumeM3PerMol > 0 ? MolarMassKgPerMol / MolarVolumeM3PerMol : null;

    /// <summary>ln φ; for an absent component, at infinite dilution. Empty where the pressure is not positive.</summary>
    public IReadOnlyList<double> LnFugacityCoefficients { get; internal init; } = [];

    /// <summary>f = x φ P. One too large for a double is <see cref="double.MaxValue"/>.</summary>
    public IReadOnlyList<double> FugacitiesPa { get; internal init; } = [];

    /// <summary>The departures from the ideal gas, which need no heat capacity.</summary>
    public ResidualProperties Residual { get; internal init; } = new();

    /// <summary>H.</summary>
    public double? EnthalpyJPerMol { get; internal init; }

    /// <summary>S, with the entropy of mixing.</summary>
    public double? EntropyJPerMolK { get; internal init; }

    /// <summary>U = H − Pv.</summary>
    public double? InternalEnergyJPerMol => EnthalpyJPerMol - PressurePa * MolarVolumeM3PerMol;

    /// <summary>G = H − TS.</summary>
    public double? GibbsEnergyJPerMol => EnthalpyJPerMol - TemperatureK * EntropyJPerMolK;

    /// <summary>A = U − TS.</summary>
    public double? HelmholtzEnergyJPerMol => InternalEnergyJPerMol - TemperatureK * EntropyJPerMolK;

    /// <summary>Cp.</summary>
    public double? IsobaricHeatCapacityJPerMolK { get; internal init; }

    /// <summary>Cv.</summary>
    public double? IsochoricHeatCapacityJPerMolK { get; internal init; }

    /// <summary>The speed of sound.</summary>
    public double? SpeedOfSoundMPerS { get; internal init; }

    /// <summary>∂T/∂P at fixed H.</summary>
    public double? JouleThomsonCoefficientKPerPa { get; internal init; }

    internal Root Branch { get; init; }
}

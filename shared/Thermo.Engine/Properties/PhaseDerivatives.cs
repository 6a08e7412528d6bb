namespace Thermo.Engine.Properties;

/// <summary>
/// The partial molar properties of a phase and the derivatives of its ln φ, in the order of the components. An absent component
/// is at infinite dilution; its entropy is infinite there, and is given as <see cref="double.MaxValue"/>.
/// </summary>
public sealed class PhaseDerivatives
{
    internal PhaseDerivatives()
    {
    }

    /// <summary>∂V/∂ni at fixed T and P.</summary>
    public IReadOnlyList<double> PartialMolarVolumesM3PerMol { get; internal init; } = [];

    /// <summary>∂H/∂ni; empty unless every component has an ideal-gas heat capacity, as are the next two.</summary>
    public IReadOnlyList<double> PartialMolarEnthalpiesJPerMol { get; internal init; } = [];

    /// <summary>∂S/∂ni.</summary>
    public IReadOnlyList<double> PartialMolarEntropiesJPerMolK { get; internal init; } = [];

    /// <summary>∂G/∂ni. That of an absent component is <see cref="double.MinValue"/>.</summary>
    public IReadOnlyList<double> ChemicalPotentialsJPerMol { get; internal init; } = [];

    /// <summary>∂ln φi/∂T at fixed P.</summary>
    public IReadOnlyList<double> LnPhiByTemperaturePerK { get; internal init; } = [];

    /// <summary>∂ln φi/∂P at fixed T.</summary>
    public IReadOnlyList<double> LnPhiByPressurePerPa { get; internal init; } = [];

    /// <summary>[i][j] is n ∂ln φi/∂nj at fixed T and P. It is symmetric.</summary>
    public IReadOnlyList<IReadOnlyList<double>> LnPhiByComposition { get; internal init; } = [];
}

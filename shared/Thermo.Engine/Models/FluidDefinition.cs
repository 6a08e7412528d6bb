namespace Thermo.Engine.Models;

/// <summary>What a fluid is made of and how it is modelled.</summary>
public sealed record FluidDefinition
{
    /// <summary>At least one, each with a name of its own.</summary>
    public required IReadOnlyList<Component> Components { get; init; }

    /// <summary>Peng-Robinson by default.</summary>
    public EquationOfState EquationOfState { get; init; } = Cubic.PengRobinson;

    /// <summary>A pair that is listed here takes nothing from the databank.</summary>
    public IReadOnlyList<Interaction> Interactions { get; init; } = [];

    /// <summary>Whether an unlisted pair of databank compounds takes the databank's kij, as it does by default.</summary>
    public bool UseDatabankInteractions { get; init; } = true;

    /// <summary>Where enthalpy and entropy are counted from; by default the ideal gas at 298.15 K and 1 bar.</summary>
    public ReferenceState ReferenceState { get; init; } = ReferenceState.IdealGas();
}

using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>What a reference state adds to the enthalpy and entropy that count from the ideal gas at 298.15 K and 1 bar.</summary>
internal static class ReferenceOffsets
{
    private const double AtmospherePa = 101_325;

    /// <returns>Null for the default reference, which adds nothing.</returns>
    public static CaloricValues[]? Of(WorkspacePool workspaces)
    {
        var (components, reference) = (workspaces.Fluid.Components, workspaces.Fluid.Definition.ReferenceState);
        if (reference == ReferenceState.IdealGas())
        {
            return null;
        }

        if (reference.Kind == ReferenceState.ReferenceKind.IdealGas)
        {
            Require.Temperature(reference.TemperatureK, "referenceState.temperatureK");
        }

        // A liquid's boiling point stays where it is, though the solid be more stable there.
        var liquids = components.Any(each => each.Fusion is not null) ? new(new(workspaces.Fluid.Definition.WithoutSolids())) : workspaces;
        return [.. components.Select((component, i) => component.HeatCapacity is not { } heatCapacity ? default : reference.Kind switch
        {
            ReferenceState.ReferenceKind.IdealGas => -1 * heatCapacity.At(reference.TemperatureK) with { HeatCapacity = 0 },
            ReferenceState.ReferenceKind.Formation => new CaloricValues(
                0,
                Known(component.Compound.FormationEnthalpyJPerMol, component, i, "formationEnthalpyJPerMol"),
                Known(component.Compound.AbsoluteEntropyJPerMolK, component, i, "absoluteEntropyJPerMolK")),
            _ => BoilingLiquid(liquids, i) is { EnthalpyJPerMol: { } enthalpy, EntropyJPerMolK: { } entropy }
                ? new(0, -enthalpy, -entropy)
                : throw new InvalidInputException("referenceState", $"{Require.Quote(component.Name)} does not boil at 101,325 Pa."),
        })];
    }

    private static double Known(double? value, ResolvedComponent component, int index, string name) =>
        value ?? throw new InvalidInputException(
        Invariant($"components[{index}].{name}"), $"is unknown for {Require.Quote(component.Name)}, and the formation reference needs it.");

    private static PhaseState? BoilingLiquid(WorkspacePool workspaces, int component)
    {
        var pure = new double[workspaces.Fluid.Components.Length];
        pure[component] = 1;
        using var workspace = workspaces.Borrow();
        var query = new SaturationQuery { PressurePa = AtmospherePa, Kind = SaturationKind.Pure };
        return PhaseBoundaries.Find(new(workspace, pure, options: null, CancellationToken.None), query).Points is [var point]
            ? point.Equilibrium.Phases[^1].State
            : null;
    }
}

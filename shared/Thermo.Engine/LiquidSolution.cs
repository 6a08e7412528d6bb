using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine;

/// <summary>
/// A fluid's activity model alone. It needs no vapour pressures or critical constants, only what that model itself reads. It is immutable
/// and thread-safe.
/// </summary>
public sealed class LiquidSolution
{
    private readonly ActivityTable _table;

    private LiquidSolution(FluidDefinition definition)
    {
        var model = new ModelChoice(definition).Activity
            ?? throw new InvalidInputException("activityModel", "is missing. An equation of state alone gives γ only at a pressurePa.");
        _table = new(model, new(definition.Components), definition.UseDatabankInteractions);
        Warnings = [.. _table.Warnings()];
    }

    /// <summary>The parameters of every pair of components, and where they came from. Empty if the model has none.</summary>
    public IReadOnlyList<ResolvedActivityPair> Pairs => _table.All;

    /// <summary>What to know about every result with this solution.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The components and the activity model of a definition.</summary>
    public static LiquidSolution Of(FluidDefinition definition) => new(definition ?? throw new ArgumentNullException(nameof(definition)));

    /// <summary>The activity coefficients and excess properties of moles or mole fractions.</summary>
    public ExcessProperties Excess(ReadOnlySpan<double> composition, double temperatureK) => ExcessProperties.Of(
        _table.Solution, Composition.FromMoles(composition, _table.Solution.Members.Count), Require.Temperature(temperatureK));
}

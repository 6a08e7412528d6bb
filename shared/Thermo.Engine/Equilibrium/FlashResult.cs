using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>A feed at equilibrium.</summary>
public sealed class FlashResult
{
    private readonly WorkspacePool _workspaces;
    private readonly Phase[] _phases;

    internal FlashResult(WorkspacePool workspaces, MixtureSolvers solvers, double[] feed, FlashDiagnostics diagnostics)
    {
        var split = solvers.Split;
        (_workspaces, Composition, Diagnostics) = (workspaces, feed, diagnostics);
        (TemperatureK, PressurePa) = (solvers.Model.TemperatureK, solvers.Model.PressurePa);
        _phases = new Phase[split.Count];
        for (var j = 0; j < _phases.Length; j++)
        {
            var (point, alone) = (split.Phases[j], split.Count == 1);
            _phases[j] = new(this, alone ? 1 : split.Fractions[j], alone ? feed : solvers.Restore(point), point.VolumeM3PerMol);
        }

        _phases.AsSpan().Sort(static (a, b) => b.MolarVolumeM3PerMol.CompareTo(a.MolarVolumeM3PerMol));
        if (PhaseLabels.Vapor(workspaces.Fluid, _phases, TemperatureK) is { } vapor)
        {
            (vapor.Kind, VaporFraction) = (PhaseKind.Vapor, vapor.Fraction);
        }
    }

    /// <summary>T.</summary>
    public double TemperatureK { get; }

    /// <summary>P.</summary>
    public double PressurePa { get; }

    /// <summary>The mole fractions of the feed.</summary>
    public IReadOnlyList<double> Composition { get; }

    /// <summary>From the largest molar volume to the smallest. The order does not give the kind.</summary>
    public IReadOnlyList<Phase> Phases => _phases;

    /// <summary>The vapour's share of the moles, or 0 if there is none.</summary>
    public double VaporFraction { get; }

    /// <summary>v of all phases together.</summary>
    public double MolarVolumeM3PerMol => _phases.Sum(phase => phase.Fraction * phase.MolarVolumeM3PerMol);

    /// <summary>H of all phases together; null without ideal-gas heat capacities.</summary>
    public double? EnthalpyJPerMol => Total(state => state.EnthalpyJPerMol);

    /// <summary>S of all phases together; null without ideal-gas heat capacities.</summary>
    public double? EntropyJPerMolK => Total(state => state.EntropyJPerMolK);

    /// <summary>U of all phases together; null without ideal-gas heat capacities.</summary>
    public double? InternalEnergyJPerMol => Total(state => state.InternalEnergyJPerMol);

    /// <summary>The checks that it passed.</summary>
    public FlashDiagnostics Diagnostics { get; }

    /// <summary>What to know about this result, besides the <see cref="Fluid.Warnings"/> of its fluid.</summary>
    public IReadOnlyList<Warning> Warnings => field ??= EquilibriumWarnings.Of(this, _workspaces.Fluid);

    internal PhaseState StateOf(Phase phase)
    {
        using var workspace = _workspaces.Borrow();
        return workspace.States.At(phase.MoleFractions, TemperatureK, PressurePa, phase.MolarVolumeM3PerMol);
    }

    private double? Total(Func<PhaseState, double?> property) =>
        _phases.Aggregate((double?)0, (sum, phase) => sum + phase.Fraction * property(phase.State));
}

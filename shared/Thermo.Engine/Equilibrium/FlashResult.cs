using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>A feed at equilibrium.</summary>
public sealed class FlashResult
{
    private readonly WorkspacePool _workspaces;
    private readonly Phase[] _phases;

    internal FlashResult(
        WorkspacePool workspaces,
        double[] feed,
        (double TemperatureK, double PressurePa) conditions,
        ReadOnlySpan<PhaseShare> shares,
        FlashDiagnostics diagnostics,
        bool keepsOrder = false)
    {
        (_workspaces, Composition, Diagnostics) = (workspaces, feed, diagnostics);
        (TemperatureK, PressurePa) = conditions;
        _phases = new Phase[shares.Length];
        for (var j = 0; j < _phases.Length; j++)
        {
            _phases[j] = new(this, shares[j]);
        }

        if (!keepsOrder)
        {
            _phases.AsSpan().Sort(static (a, b) => b.MolarVolumeM3PerMol.CompareTo(a.MolarVolumeM3PerMol));
        }

        if (PhaseLabels.Vapor(workspaces.Fluid, _phases, TemperatureK) is { } vapor)
        {
            (vapor.Kind, VaporFraction) = (PhaseKind.Vapor, vapor.Fraction);
        }
    }

    /// <summary>T.</summary>
    public double TemperatureK { get; }

    /// <summary>P; in a pore, that of the vapour.</summary>
    public double PressurePa { get; }

    /// <summary>In a pore, how far below that the liquid's is; null in bulk.</summary>
    public double? CapillaryPressurePa => Meniscus?.CapillaryPressurePa;

    /// <summary>The mole fractions of the feed.</summary>
    public IReadOnlyList<double> Composition { get; }

    /// <summary>From the largest molar volume to the smallest. The order does not give the kind.</summary>
    public IReadOnlyList<Phase> Phases => _phases;

    /// <summary>The vapour's share of the moles, or 0 if there is none.</summary>
    public double VaporFraction { get; }

    /// <summary>v of all phases together.</summary>
    public double MolarVolumeM3PerMol => Total(phase => phase.MolarVolumeM3PerMol)!.Value;

    /// <summary>H of all phases together; null without ideal-gas heat capacities.</summary>
    public double? EnthalpyJPerMol => Total(phase => phase.State.EnthalpyJPerMol);

    /// <summary>S of all phases together; null without ideal-gas heat capacities.</summary>
    public double? EntropyJPerMolK => Total(phase => phase.State.EntropyJPerMolK);

    /// <summary>U of all phases together; null without ideal-gas heat capacities.</summary>
    public double? InternalEnergyJPerMol => Total(phase => phase.State.InternalEnergyJPerMol);

    /// <summary>The checks that it passed.</summary>
    public FlashDiagnostics Diagnostics { get; }

    /// <summary>What to know about this result, besides the <see cref="Fluid.Warnings"/> of its fluid.</summary>
    public IReadOnlyList<Warning> Warnings => field ??= EquilibriumWarnings.Of(this, _workspaces.Fluid);

    /// <summary>Further states that meet the same specification.</summary>
    internal IReadOnlyList<FlashResult> Alternatives { get; set; } = [];

    internal Meniscus? Meniscus { get; init; }

    /// <summary>One for each pair of fluid phases.</summary>
    /// <param name="model">How to find their tensions. In a pore it is the pore's own that counts.</param>
    public IReadOnlyList<PhaseInterface> Interfaces(TensionModel? model = null) => PhaseInterface.Of(
        this, new(_workspaces.Fluid, Composition, Meniscus?.Pore.Tension ?? model ?? new()), Meniscus?.Pore.TolmanFactor ?? 1);

    /// <summary>A state as if it were the equilibrium, which gives it a kind and warnings.</summary>
    internal static FlashResult OfOnePhase(Fluid fluid, PhaseState state)
    {
        double[] feed = [.. state.Composition];
        return new(
            fluid.Workspaces, feed, (state.TemperatureK, state.PressurePa), [new(1, feed, state.MolarVolumeM3PerMol, state.Branch)], new());
    }

    internal PhaseState StateOf(Phase phase)
    {
        using var workspace = _workspaces.Borrow();
        return phase.Kind == PhaseKind.Solid
            ? SolidState.Of(_workspaces.Fluid, workspace.States, phase.MoleFractions, TemperatureK, PressurePa)
            : workspace.States.At(phase.MoleFractions, TemperatureK, phase.PressurePa, phase.MolarVolumeM3PerMol, phase.Share.Branch);
    }

    /// <summary>ln(fi/xi), less what is the same for every phase. Under tension there is no φ.</summary>
    internal IReadOnlyList<double> LnFugacityFactors(Phase phase)
    {
        if (Meniscus is null)
        {
            return phase.State.LnFugacityCoefficients;
        }

        using var workspace = _workspaces.Borrow();
        return workspace.States.LnFugacitiesOverFractions(phase.MoleFractions, TemperatureK, phase.MolarVolumeM3PerMol);
    }

    private double? Total(Func<Phase, double?> property)
    {
        double? sum = 0;
        foreach (var phase in _phases)
        {
            sum += phase.Fraction * property(phase);
        }

        return sum;
    }
}

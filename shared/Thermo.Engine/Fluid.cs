using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine;

/// <summary>
/// Components and their model. It is immutable and thread-safe, and no result depends on an earlier call. Temperatures run from
/// 1 to 10,000 K and pressures from 1e-20 to 1e10 Pa. A composition is moles or mole fractions, and may hold zeros.
/// Bad input throws <see cref="InvalidInputException"/>; a calculation without an answer, <see cref="CalculationException"/>.
/// </summary>
/// <example><code>
/// var gas = Fluid.Of("methane", "ethane", "carbon dioxide").With(Cubic.PengRobinson);
/// var result = gas.Flash([0.7, 0.2, 0.1], temperatureK: 220, pressurePa: 30e5);
/// </code></example>
public sealed class Fluid
{
    private readonly WorkspacePool _workspaces;

    private Fluid(FluidDefinition definition)
    {
        _workspaces = new(new(definition));
        Resolved.ReferenceOffsets = ReferenceOffsets.Of(_workspaces);
    }

    /// <summary>What it was made from.</summary>
    public FluidDefinition Definition => Resolved.Definition;

    /// <summary>The mixing rule's parameters for every pair of components, and where they came from. Empty if it has none.</summary>
    public IReadOnlyList<ResolvedInteraction> Interactions => Resolved.Interactions.All;

    /// <summary>The same for the activity model.</summary>
    public IReadOnlyList<ResolvedActivityPair> ActivityPairs => Resolved.Activity?.All ?? [];

    /// <summary>What to know about every result with this fluid.</summary>
    public IReadOnlyList<Warning> Warnings => Resolved.Warnings;

    internal WorkspacePool Workspaces => _workspaces;

    internal ResolvedFluid Resolved => _workspaces.Fluid;

    /// <summary>Databank compounds, by any id, with Peng-Robinson and the databank's kij.</summary>
    public static Fluid Of(params IEnumerable<string> ids) =>
        new(new() { Components = [.. ids.Select(id => new Component(Databank.Find(id)))] });

    /// <summary>Any components, with any model.</summary>
    public static Fluid Of(FluidDefinition definition) => new(definition ?? throw new ArgumentNullException(nameof(definition)));

    /// <summary>The same components with another equation of state.</summary>
    public Fluid With(EquationOfState equationOfState) => new(Definition with { EquationOfState = equationOfState });

    /// <summary>The same components as γ-φ, or with the activity model inside a mixing rule.</summary>
    public Fluid With(ActivityModel activityModel, MixingRule? mixingRule = null) => new(Definition with
    {
        ActivityModel = activityModel,
        MixingRule = mixingRule,
        EquationOfState = mixingRule is null ? null : Definition.EquationOfState,
    });

    /// <summary>The same fluid with these pairs in place of those that it lists.</summary>
    public Fluid WithInteractions(params IEnumerable<Interaction> interactions) =>
        new(Definition with { Interactions = [.. interactions] });

    /// <summary>The mole fractions of a mixture given by masses or mass fractions.</summary>
    public double[] MoleFractionsFromMasses(ReadOnlySpan<double> masses) => Composition.FromMasses(masses, Definition.Components);

    /// <summary>The stable phases at a temperature and pressure, however many there are.</summary>
    public FlashResult Flash(
        ReadOnlySpan<double> composition,
        double temperatureK,
        double pressurePa,
        FlashOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        using var workspace = _workspaces.Borrow();
        var flash = new IsothermalFlash(workspace, Normalize(composition), options, cancellationToken);
        return flash.At(temperatureK, pressurePa, options?.Pore);
    }

    /// <summary>The stable phases at any specification.</summary>
    public FlashResult Flash(
        ReadOnlySpan<double> composition,
        FlashSpecification specification,
        FlashOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(specification);
        using var workspace = _workspaces.Borrow();
        return SpecifiedFlash.Solve(workspace, Normalize(composition), specification, options, cancellationToken);
    }

    /// <summary>Every stable phase boundary on an isotherm or isobar.</summary>
    public SaturationResult Saturation(
        ReadOnlySpan<double> composition,
        SaturationQuery query,
        ISolverObserver? observer = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(query);
        using var workspace = _workspaces.Borrow();
        return PhaseBoundaries.Find(
            new(workspace, Normalize(composition), observer is null ? null : new() { Observer = observer }, cancellationToken), query);
    }

    /// <summary>
    /// A solvent, saturated with a component's solid. The result's <see cref="FlashResult.Composition"/> is that of the fluid, and so holds
    /// the solubility; the solid has a fraction of 0. The solute's own amount in the solvent does not count.
    /// </summary>
    public FlashResult Solubility(
        ReadOnlySpan<double> solvent, string solute, double temperatureK, double pressurePa, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solute);
        return Equilibrium.Solubility.Of(this, solvent, solute, (temperatureK, pressurePa), cancellationToken);
    }

    /// <summary>The minima of the tangent-plane distance of the feed as one phase, on its stable root.</summary>
    public StabilityResult Stability(
        ReadOnlySpan<double> composition,
        double temperatureK,
        double pressurePa,
        ISolverObserver? observer = null,
        CancellationToken cancellationToken = default)
    {
        using var workspace = _workspaces.Borrow();
        var solvers = workspace.SolversFor(Normalize(composition));
        solvers.Monitor.Start(new() { Observer = observer }, cancellationToken);
        solvers.MoveTo(Require.Temperature(temperatureK), Require.Pressure(pressurePa));
        return new(solvers);
    }

    /// <summary>The critical points of a mixture at positive pressure, from the least dense. There may be none, or several.</summary>
    public IReadOnlyList<CriticalPoint> CriticalPoints(ReadOnlySpan<double> composition, CancellationToken cancellationToken = default)
    {
        if (Resolved.Choice.IsGammaPhi)
        {
            throw new InvalidInputException("fluid", "is γ-φ, whose liquid and vapour never meet. Critical points need a mixingRule.");
        }

        var feed = Normalize(composition);
        using var workspace = _workspaces.Borrow();
        var solvers = workspace.SolversFor(feed);
        return
        [
            .. from point in new CriticalPointSearch(solvers.Mixture, solvers.Feed, cancellationToken).Find()
               let state = StateAtTemperatureAndVolume(feed, point.TemperatureK, point.VolumeM3PerMol)
               where state.PressurePa is > 0 and <= Require.MaxPressurePa
               select new CriticalPoint(state, IsStable(state, cancellationToken)),
        ];
    }

    /// <summary>The partial molar properties and derivatives of ln φ of a state of this fluid.</summary>
    /// <returns>Null for a solid, and where the pressure is not positive or does not fall as the volume grows.</returns>
    public PhaseDerivatives? Derivatives(PhaseState state)
    {
        ArgumentNullException.ThrowIfNull(state);
        using var workspace = _workspaces.Borrow();
        return state.Branch == Root.Solid ? null : workspace.Derivatives.Of(state, Normalize([.. state.Composition]));
    }

    /// <summary>For callers that need ln φ and its derivatives millions of times. Make one for each thread.</summary>
    public FugacityEvaluator CreateFugacityEvaluator() => new(Resolved.Model);

    /// <summary>The a, b, α and δ of each component and of the mixture; in γ-φ those of the vapour, and null for the ideal gas.</summary>
    public CubicParameters? CubicParameters(ReadOnlySpan<double> composition, double temperatureK) =>
        Resolved.Cubic is { } cubic ? new(cubic, Normalize(composition), Require.Temperature(temperatureK)) : null;

    /// <summary>
    /// The activity coefficients and excess properties of a liquid by the whole model, against the pure liquids at the same temperature and
    /// pressure. <see cref="LiquidSolution"/> gives those of an activity model alone.
    /// </summary>
    public ExcessProperties Excess(ReadOnlySpan<double> composition, double temperatureK, double pressurePa)
    {
        using var workspace = _workspaces.Borrow();
        return ExcessProperties.Of(
            Resolved, workspace.States, Normalize(composition), Require.Temperature(temperatureK), Require.Pressure(pressurePa));
    }

    /// <summary>One phase at a temperature and pressure, whether or not it would split.</summary>
    public PhaseState State(ReadOnlySpan<double> composition, double temperatureK, double pressurePa, Root root = Root.Stable)
    {
        using var workspace = _workspaces.Borrow();
        var (feed, t, p) = (Normalize(composition), Require.Temperature(temperatureK), Require.Pressure(pressurePa));
        if (root != Root.Solid)
        {
            return workspace.States.AtPressure(feed, t, p, Require.Defined(root));
        }

        var solid = SolidState.Of(Resolved, workspace.States, feed, t, p);
        return workspace.States.AtPressure(feed, t, p, Root.Liquid).Branch == Root.Liquid
            ? solid
            : throw new CalculationException(
                Failure.NoSuchPoint, Invariant($"A solid is reckoned from its liquid, and at {t} K and {p} Pa there is none."));
    }

    /// <summary>One phase at a temperature and a volume above its covolume, whether or not it would split.</summary>
    public PhaseState StateAtTemperatureAndVolume(ReadOnlySpan<double> composition, double temperatureK, double molarVolumeM3PerMol)
    {
        using var workspace = _workspaces.Borrow();
        return workspace.States.AtVolume(Normalize(composition), Require.Temperature(temperatureK), molarVolumeM3PerMol);
    }

    /// <summary>One phase at a pressure and a volume above its covolume, whether or not it would split.</summary>
    public PhaseState StateAtPressureAndVolume(ReadOnlySpan<double> composition, double pressurePa, double molarVolumeM3PerMol)
    {
        using var workspace = _workspaces.Borrow();
        return workspace.States.AtPressureAndVolume(Normalize(composition), Require.Pressure(pressurePa), molarVolumeM3PerMol);
    }

    /// <summary>
    /// Whether a state of this fluid is the equilibrium: on its stable root, with no other phase below its tangent plane.
    /// </summary>
    public bool IsStable(PhaseState state, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(state);
        if (!(state.PressurePa > 0))
        {
            return false;
        }

        if (state.Branch == Root.Solid)
        {
            var equilibrium = Flash([.. state.Composition], state.TemperatureK, state.PressurePa, options: null, cancellationToken);
            return equilibrium.Phases is [{ Kind: PhaseKind.Solid }];
        }

        using var workspace = _workspaces.Borrow();
        var solvers = workspace.SolversFor(Normalize([.. state.Composition]));
        solvers.Monitor.Start(options: null, cancellationToken);
        solvers.MoveTo(state.TemperatureK, state.PressurePa);

        // At a critical point the volume at a given pressure is known to only a third of the digits.
        return Math.Abs(solvers.Split.Phases[0].VolumeM3PerMol - state.MolarVolumeM3PerMol) <= 1e-4 * state.MolarVolumeM3PerMol
            && solvers.NewPhase(solvers.Split.Phases) is null;
    }

    private double[] Normalize(ReadOnlySpan<double> composition) => Composition.FromMoles(composition, Resolved.Components.Length);
}

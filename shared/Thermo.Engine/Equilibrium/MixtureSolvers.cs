using Thermo.Engine.Models;
using Thermo.Engine.Models.Solids;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The solvers for the components that are present in a feed; the absent ones are set aside. It belongs to one thread.</summary>
internal sealed class MixtureSolvers
{
    /// <summary>Below this a phase's own vector may hold the floor of its exponential, and only the logarithm is exact.</summary>
    private const double SmallestStoredFraction = 1e-190;

    private readonly int[] _present;
    private readonly int _componentCount;

    public MixtureSolvers(ResolvedFluid fluid, ReadOnlySpan<double> moleFractions)
        : this(fluid.Model, moleFractions, i => fluid.Components[i].Fusion)
    {
    }

    public MixtureSolvers(MixtureModel model, ReadOnlySpan<double> moleFractions, Func<int, Fusion?>? fusionOf = null)
    {
        var fractions = moleFractions.ToArray();
        _componentCount = fractions.Length;
        _present = [.. Enumerable.Range(0, fractions.Length).Where(i => fractions[i] > 0)];
        Mixture = model.Subset(_present);
        Model = Mixture.CreatePhaseModel();
        Feed = new(_present.Length);
        Stability = new(Model, Monitor);
        Fusions = Array.ConvertAll(_present, i => fusionOf?.Invoke(i));
        Solids = Array.Exists(Fusions, fusion => fusion is not null) ? new(Model, Fusions) : null;
        Split = new(Model, Solids, Monitor);
        TryLoad(moleFractions);
    }

    public MixtureModel Mixture { get; }

    public PhaseModel Model { get; }

    /// <summary>For each component here; null for one that may not freeze.</summary>
    public Fusion?[] Fusions { get; }

    /// <summary>Null if none may.</summary>
    public SolidPhases? Solids { get; }

    public ComponentVector Feed { get; }

    public ComponentVector Scratch => field ??= new(_present.Length);

    public SolverMonitor Monitor { get; } = new();

    public StabilityTest Stability { get; }

    public PhaseSplit Split { get; }

    public SaturationSolver Saturation => field ??= new(Model, Stability, Monitor);

    /// <summary>The fluid's index of each component here.</summary>
    public ReadOnlySpan<int> Present => _present;

    /// <summary>The temperatures at which the enthalpy jumps.</summary>
    public double[] KinksK => field ??= [.. Mixture.KinksK];

    /// <summary>Takes a new feed, if the same components are present in it.</summary>
    public bool TryLoad(ReadOnlySpan<double> moleFractions)
    {
        var count = 0;
        for (var i = 0; i < moleFractions.Length; i++)
        {
            if (moleFractions[i] > 0)
            {
                if (count == _present.Length || _present[count] != i)
                {
                    return false;
                }

                Feed[count++] = moleFractions[i];
            }
        }

        return count == _present.Length;
    }

    /// <summary>Goes to new conditions, with the feed as the one phase of the split.</summary>
    public void MoveTo(double temperatureK, double pressurePa)
    {
        Monitor.ThrowIfCancelled();
        Model.SetTemperature(temperatureK);
        Model.PressurePa = pressurePa;
        Split.Start(Feed);
    }

    /// <summary>The solid that lies furthest below the tangent plane of these phases; null if none does.</summary>
    public (PhasePoint Phase, double Distance)? NewSolid(ReadOnlySpan<PhasePoint> phases)
    {
        var (lowest, least) = (-1, -Math.Max(1e-9, 10 * Monitor.Tolerance) - 100 * phases[0].Noise);
        foreach (var i in Solids?.Formers ?? [])
        {
            var distance = Solids!.Distance(i, phases[0]);
            if (distance < least)
            {
                (lowest, least) = (i, distance);
            }
        }

        return lowest < 0 ? null : (Solids!.Incipient(lowest, phases[0]), least);
    }

    /// <summary>Any phase below the tangent plane of these, by the full search; null if they are stable.</summary>
    public PhasePoint? NewPhase(ReadOnlySpan<PhasePoint> phases) =>
        Stability.FindsNewPhase(phases, thorough: true) ? Stability.NewPhase : NewSolid(phases)?.Phase;

    /// <summary>
    /// The phase that the caller has put in <see cref="StabilityTest.NewPhase"/>, at its minimum against these; null if it has none.
    /// </summary>
    public (PhasePoint Phase, double Distance)? Refine(ReadOnlySpan<PhasePoint> phases, Root branch)
    {
        if (branch == Root.Solid)
        {
            var own = Stability.NewPhase.LnX.IndexOfMax();
            return (Solids!.Incipient(own, phases[0]), Solids.Distance(own, phases[0]));
        }

        return Stability.Refine(phases, branch) is { } distance ? (Stability.NewPhase, distance) : null;
    }

    /// <summary>A phase from nearby conditions, brought to its minimum against the split as it stands; null if it has none.</summary>
    public (PhaseShare Phase, double Distance)? Incipient(PhaseShare nearby)
    {
        for (var k = 0; k < _present.Length; k++)
        {
            Stability.NewPhase.LnX[k] = Math.Log(Math.Max(nearby.MoleFractions[_present[k]], double.Epsilon));
        }

        return Refine(Split.Phases, nearby.Branch) is var (phase, distance) ? (Share(phase, 0), distance) : null;
    }

    public PhaseShare Share(PhasePoint phase, double fraction) => new(fraction, Restore(phase), phase.VolumeM3PerMol, phase.Branch);

    /// <summary>The mole fractions of a phase, with the absent components restored as zeros.</summary>
    public double[] Restore(PhasePoint phase)
    {
        var fractions = new double[_componentCount];
        for (var k = 0; k < _present.Length; k++)
        {
            var fraction = phase.X[k] > SmallestStoredFraction ? phase.X[k] : Math.Exp(phase.LnX[k]);
            fractions[_present[k]] = phase.IsSolid ? Math.Round(fraction) : fraction;
        }

        return fractions;
    }
}

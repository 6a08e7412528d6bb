using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The solvers for the components that are present in a feed; the absent ones are set aside. It belongs to one thread.</summary>
internal sealed class MixtureSolvers
{
    /// <summary>Below this a phase's own vector may hold the floor of its exponential, and only the logarithm is exact.</summary>
    private const double SmallestStoredFraction = 1e-190;

    private readonly int[] _present;
    private readonly int _componentCount;

    public MixtureSolvers(MixtureModel model, ReadOnlySpan<double> moleFractions)
    {
        var fractions = moleFractions.ToArray();
        _componentCount = fractions.Length;
        _present = [.. Enumerable.Range(0, fractions.Length).Where(i => fractions[i] > 0)];
        Mixture = model.Subset(_present);
        Model = Mixture.CreatePhaseModel();
        Feed = new(_present.Length);
        Stability = new(Model, Monitor);
        Split = new(Model, Monitor);
        TryLoad(moleFractions);
    }

    public MixtureModel Mixture { get; }

    public PhaseModel Model { get; }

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

    /// <summary>A phase from nearby conditions, brought to its minimum against the split as it stands; null if it has none.</summary>
    public (PhaseShare Phase, double Distance)? Incipient(PhaseShare nearby)
    {
        for (var k = 0; k < _present.Length; k++)
        {
            Stability.NewPhase.LnX[k] = Math.Log(Math.Max(nearby.MoleFractions[_present[k]], double.Epsilon));
        }

        return Stability.Refine(Split.Phases, nearby.Branch) is { } distance ? (Share(Stability.NewPhase, 0), distance) : null;
    }

    public PhaseShare Share(PhasePoint phase, double fraction) => new(fraction, Restore(phase), phase.VolumeM3PerMol, phase.Branch);

    /// <summary>The mole fractions of a phase, with the absent components restored as zeros.</summary>
    public double[] Restore(PhasePoint phase)
    {
        var fractions = new double[_componentCount];
        for (var k = 0; k < _present.Length; k++)
        {
            fractions[_present[k]] = phase.X[k] > SmallestStoredFraction ? phase.X[k] : Math.Exp(phase.LnX[k]);
        }

        return fractions;
    }
}

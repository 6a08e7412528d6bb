using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>All that the equilibrium solvers know of a model: ln φ of a phase, and its derivatives. It belongs to one thread.</summary>
internal abstract class PhaseModel(MixtureModel mixture)
{
    private (int, int)[]? _attractingPairs;

    public int ComponentCount { get; } = mixture.Constants.Count;

    public MixtureModel Mixture => mixture;

    public double TemperatureK { get; private set; }

    public double PressurePa { get; set; }

    /// <summary>The pairs that may attract each other so much more than themselves that the two can make a phase of their own.</summary>
    public ReadOnlySpan<(int First, int Second)> AttractingPairs =>
        _attractingPairs ??= [.. IndexPairs.Of(ComponentCount).Where(pair => mixture.MayAttract(pair.I, pair.J))];

    /// <summary>Works out, once, all that depends on the temperature alone.</summary>
    public virtual void SetTemperature(double temperatureK) => TemperatureK = temperatureK;

    /// <summary>Sets the point's ln φ, volume and reduced density from its composition. The volume is NaN where it has no phase.</summary>
    public abstract void Evaluate(PhasePoint point, Root root);

    /// <summary>Φij = n ∂ln φi/∂nj at fixed T and P, of an evaluated point.</summary>
    public abstract void CompositionDerivatives(PhasePoint point, SymmetricMatrix result);

    /// <summary>∂ln φi/∂P at fixed T, of an evaluated point.</summary>
    public abstract void PressureDerivatives(PhasePoint point, ComponentVector result);

    /// <summary>∂ln φi/∂T at fixed P, of an evaluated point.</summary>
    public abstract void TemperatureDerivatives(PhasePoint point, ComponentVector result);

    /// <summary>Evaluates a point, with all the derivatives of its ln φ.</summary>
    public virtual void Evaluate(PhasePoint point, Root root, ComponentVector byT, ComponentVector byP, SymmetricMatrix byAmounts)
    {
        Evaluate(point, root);
        TemperatureDerivatives(point, byT);
        PressureDerivatives(point, byP);
        CompositionDerivatives(point, byAmounts);
    }

    /// <summary>v̄i = RT (∂ln φi/∂P + 1/P), of an evaluated point.</summary>
    public virtual void PartialVolumes(PhasePoint point, ComponentVector result)
    {
        PressureDerivatives(point, result);
        result.Add(1 / PressurePa);
        result.Scale(R * TemperatureK);
    }

    /// <summary>
    /// Near the pseudo-critical density, the logarithms of amounts that have about the point's fugacities as far beyond
    /// that density as the point is short of it. False where there is no such neighbour.
    /// </summary>
    public abstract bool TryMirror(PhasePoint point, ComponentVector lnAmounts);

    /// <summary>A rough ln(vapour pressure/P) of each component, to start from.</summary>
    public abstract void EstimateLnK(ComponentVector result);

    /// <summary>The reduced density as far beyond 1 as the point's is short of it; null if that is too far.</summary>
    protected static double? MirroredDensity(PhasePoint point) => point.ReducedDensity - 1 is var offset && Math.Abs(offset) <= 0.85
        ? 1 - Math.CopySign(Math.Max(Math.Abs(offset), 0.1), offset)
        : null;
}

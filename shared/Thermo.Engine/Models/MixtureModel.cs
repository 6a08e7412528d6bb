namespace Thermo.Engine.Models;

/// <summary>A fluid's model with every parameter settled. It is immutable, and makes the evaluators that threads use.</summary>
internal abstract record MixtureModel
{
    public abstract IReadOnlyList<CriticalConstants> Constants { get; }

    /// <summary>Whether an activity model has a part in it.</summary>
    public abstract bool HasActivityModel { get; }

    /// <summary>The temperatures at which the enthalpy jumps, as it does where an alpha function has a kink.</summary>
    public abstract IEnumerable<double> KinksK { get; }

    public abstract PhaseModel CreatePhaseModel();

    /// <summary>Of every phase; in γ-φ, of the vapour.</summary>
    public abstract ResidualHelmholtz CreateHelmholtz();

    /// <summary>Whether two components may attract each other so much more than themselves that they make a phase of their own.</summary>
    public abstract bool MayAttract(int i, int j);

    /// <summary>The model of only these components.</summary>
    public abstract MixtureModel Subset(int[] indices);
}

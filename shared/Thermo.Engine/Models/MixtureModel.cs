namespace Thermo.Engine.Models;

/// <summary>A fluid's model with every parameter settled. It is immutable, and makes the evaluators that threads use.</summary>
internal abstract record MixtureModel
{
    public abstract IReadOnlyList<CriticalConstants> Constants { get; }

    /// <summary>Whether an activity model has a part in it.</summary>
    public abstract bool HasActivityModel { get; }

    /// <summary>The temperatures at which the enthalpy jumps, as it does where an alpha function has a kink.</summary>
    public abstract IEnumerable<double> KinksK { get; }

    /// <summary>The highest pressure that a search for phase boundaries covers unasked.</summary>
    public virtual double HighestSearchedPa => 1e9;

    /// <summary>Why the model may have no smooth Gibbs energy at these conditions, or a false one; null if all is well.</summary>
    public abstract string? Breakdown(double temperatureK, double pressurePa);

    /// <summary>A multiple of the highest Tc, or less, down to that Tc, where the model breaks down sooner.</summary>
    public double HottestSearchedK(double multiple)
    {
        var highestK = Constants.Max(each => each.TemperatureK);
        while (multiple > 1 && Breakdown(multiple * highestK, pressurePa: 0) is not null)
        {
            multiple = Math.Max(1, 0.99 * multiple);
        }

        return Math.Min(multiple * highestK, Require.MaxTemperatureK);
    }

    public abstract PhaseModel CreatePhaseModel();

    /// <summary>Of every phase; in γ-φ, of the vapour.</summary>
    public abstract ResidualHelmholtz CreateHelmholtz();

    /// <summary>Whether two components may attract each other so much more than themselves that they make a phase of their own.</summary>
    public abstract bool MayAttract(int i, int j);

    /// <summary>The model of only these components.</summary>
    public abstract MixtureModel Subset(int[] indices);
}

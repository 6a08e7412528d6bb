namespace Thermo.Engine.Equilibrium;

/// <summary>A minimum of the tangent-plane distance.</summary>
public sealed class StationaryPoint
{
    internal StationaryPoint(PhaseShare phase, double distance) =>
        (Composition, MolarVolumeM3PerMol, TangentPlaneDistance) = (phase.MoleFractions, phase.VolumeM3PerMol, distance);

    /// <summary>Mole fractions.</summary>
    public IReadOnlyList<double> Composition { get; }

    /// <summary>v, which tells the root that it lies on.</summary>
    public double MolarVolumeM3PerMol { get; }

    /// <summary>Σ w (ln f(w) − ln f(feed)). Below 0, a little of this phase lowers the Gibbs energy.</summary>
    public double TangentPlaneDistance { get; }
}

/// <summary>Whether a feed stays one phase, and the evidence.</summary>
public sealed class StabilityResult
{
    internal StabilityResult(MixtureSolvers solvers)
    {
        var (test, feed) = (solvers.Stability, solvers.Split.Phases[0]);
        test.Survey(feed);
        IsStable = test.LowestDistance >= test.Threshold;
        StationaryPoints =
        [
            .. from k in Enumerable.Range(0, test.Known.Count)
               where !test.Known[k].IsTrivial(feed)
               orderby test.Known.DistanceOf(k)
               select new StationaryPoint(solvers.Share(test.Known[k], 0), test.Known.DistanceOf(k)),
        ];
    }

    /// <summary>Whether nothing lies below the feed's tangent plane.</summary>
    public bool IsStable { get; }

    /// <summary>The minima other than the feed itself, lowest first. A pure substance has none.</summary>
    public IReadOnlyList<StationaryPoint> StationaryPoints { get; }
}

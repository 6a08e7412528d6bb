namespace Thermo.Engine.Equilibrium;

/// <summary>A minimum of the tangent-plane distance.</summary>
public sealed class StationaryPoint
{
    internal StationaryPoint(PhaseShare phase, double distance)
    {
        (Composition, MolarVolumeM3PerMol, TangentPlaneDistance) = (phase.MoleFractions, phase.VolumeM3PerMol, distance);
        IsSolid = phase.Branch == Models.Root.Solid;
    }

    /// <summary>Whether it is a component's solid.</summary>
    public bool IsSolid { get; }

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
        IsStable = test.LowestDistance >= test.Threshold && solvers.NewSolid([feed]) is null;
        var fluids = from k in Enumerable.Range(0, test.Known.Count)
                     where !test.Known[k].IsTrivial(feed)
                     select new StationaryPoint(solvers.Share(test.Known[k], 0), test.Known.DistanceOf(k));
        var solids = from i in solvers.Solids?.Formers ?? []
                     select new StationaryPoint(solvers.Share(solvers.Solids!.Incipient(i, feed), 0), solvers.Solids.Distance(i, feed));
        StationaryPoints = [.. fluids.Concat(solids).OrderBy(point => point.TangentPlaneDistance)];
    }

    /// <summary>Whether nothing lies below the feed's tangent plane.</summary>
    public bool IsStable { get; }

    /// <summary>The minima other than the feed itself, lowest first. A pure substance has none but its solid.</summary>
    public IReadOnlyList<StationaryPoint> StationaryPoints { get; }
}

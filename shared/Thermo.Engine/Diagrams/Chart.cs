using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>
/// What the curves of one diagram share: the model of the components that are present, the stability test, and the warnings.
/// </summary>
internal sealed class Chart
{
    /// <summary>
    /// A curve's points have fugacities equal to about this, so a phase must lie ten times as far below their plane to count.
    /// </summary>
    private const double Tolerance = 1e-9;

    private readonly WorkspacePool _pool;
    private readonly double[] _feed;
    private readonly int[] _present;
    private readonly MixtureSolvers _solvers;
    private readonly List<PhasePoint> _points = [];

    /// <param name="fluid">The fluid.</param>
    /// <param name="feed">Mole fractions. The components that have none are set aside.</param>
    /// <param name="cancellation">Stops every solver.</param>
    public Chart(Fluid fluid, double[] feed, CancellationToken cancellation)
    {
        (Fluid, _pool, _feed, Cancellation) = (fluid, fluid.Workspaces, feed, cancellation);
        _present = [.. Enumerable.Range(0, feed.Length).Where(i => feed[i] > 0)];
        _solvers = new(fluid.Resolved, feed);
        _solvers.Monitor.Start(new() { Tolerance = Tolerance }, cancellation);
        Phase = PhaseEquations.Of(Model, _solvers.Fusions);
    }

    public Fluid Fluid { get; }

    public MixtureModel Model => _solvers.Mixture;

    public bool HasSolids => _solvers.Solids is not null;

    public PhaseEquations Phase { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Over the components that are present.</summary>
    public double[] Feed => Array.ConvertAll(_present, i => _feed[i]);

    public List<Warning> Warnings { get; } = [];

    /// <summary>Equal amounts of all, for a diagram that is about so many components.</summary>
    public static double[] EvenFeed(Fluid fluid, int count)
    {
        var given = fluid.Resolved.Components.Length;
        return given == count
            ? [.. Enumerable.Repeat(1.0 / count, count)]
            : throw new InvalidInputException("fluid.components", Invariant($"has {given}, but this diagram is of {count}."));
    }

    /// <summary>The first warning of each code stands for the rest.</summary>
    public void WarnOnce(Warning warning)
    {
        if (!Warnings.Exists(known => known.Code == warning.Code))
        {
            Warnings.Add(warning);
        }
    }

    /// <summary>Runs a part of the search. One that fails costs only what it might have found, and says so.</summary>
    public void Attempt(Action search)
    {
        try
        {
            search();
        }
        catch (CalculationException failure)
        {
            WarnOnce(new("SEARCH_INCOMPLETE", $"Part of the range could not be searched, so a curve may be missing. {failure.Message}"));
        }
    }

    /// <summary>The starts that some flashes find, of the feed or of another composition.</summary>
    public List<Coexisting> Search(Func<IsothermalFlash, IEnumerable<FlashResult>> search, double[]? composition = null)
    {
        using var workspace = _pool.Borrow();
        var flash = new IsothermalFlash(workspace, composition is null ? _feed : Restore(composition), options: null, Cancellation);
        var found = new List<Coexisting>();
        Attempt(() => found.AddRange(search(flash).Select(StateOf)));
        return found;
    }

    private Coexisting StateOf(FlashResult result) => new(
        Math.Log(result.TemperatureK),
        Math.Log(result.PressurePa),
        [
            .. result.Phases.Select(phase => new PhaseSample(
                Array.ConvertAll(_present, i => Math.Log(Math.Max(phase.MoleFractions[i], 1e-300))),
                Phase.For(phase.Share.Branch).SOf(phase.MolarVolumeM3PerMol, phase.Share.Branch),
                phase.Fraction)),
        ]);

    /// <summary>The phases in their order, with their names and properties. Without a feed they get equal shares.</summary>
    public FlashResult Describe(Coexisting state)
    {
        var (temperatureK, pressurePa, hasFeed) = (Math.Exp(state.LnT), Math.Exp(state.LnP), state.HasFeed);
        Phase.SetConditions(temperatureK, pressurePa);
        var shares = Array.ConvertAll(state.Phases, phase =>
        {
            var (volume, branch) = RootOf(phase);
            var fraction = hasFeed ? phase.Fraction : 1.0 / state.Phases.Length;
            return new PhaseShare(fraction, Restore(Phase.For(phase.S).X.Values.ToArray(), phase), volume, branch);
        });
        return new(_pool, _feed, (temperatureK, pressurePa), shares, new() { Stability = StabilityCheck.Stable }, keepsOrder: true);
    }

    /// <summary>A phase that lies below the tangent plane of these; null if they are stable.</summary>
    public PhaseSample? NewPhase(Coexisting state) => _solvers.NewPhase(Points(state)) is { } phase ? SampleOf(phase) : null;

    /// <summary>A phase from nearby, at its minimum against the plane of these; null if it has none there.</summary>
    public (PhaseSample Phase, double Distance)? Refine(Coexisting state, PhaseSample nearby)
    {
        var points = Points(state);
        nearby.LnX.CopyTo(_solvers.Stability.NewPhase.LnX.Values);
        return _solvers.Refine(points, RootOf(nearby).Branch) is var (phase, distance) ? (SampleOf(phase), distance) : null;
    }

    /// <summary>How far a phase of fixed composition lies above the plane of the first of these.</summary>
    public double Height(Coexisting state, PhaseSample other)
    {
        var (points, gap) = (Points(state.With(state.Phases[0], other)), new ComponentVector(_present.Length));
        points[0].LnFugacityGapTo(points[1], gap);
        return points[1].X.Dot(gap);
    }

    /// <summary>The feed as one phase on a root, for a start.</summary>
    public (PhaseSample Phase, double[] LnPhi) Evaluate(double lnT, double lnP, double[] lnX, Root root)
    {
        MoveTo(lnT, lnP);
        var point = Point(0, lnX, root);
        return (SampleOf(point), point.LnPhi.Values.ToArray());
    }

    /// <summary>Mole fractions over all the fluid's components.</summary>
    public double[] Restore(double[] fractions)
    {
        var all = new double[_feed.Length];
        for (var k = 0; k < _present.Length; k++)
        {
            all[_present[k]] = fractions[k];
        }

        return all;
    }

    public Root BranchOf(Coexisting onePhase)
    {
        MoveTo(onePhase.LnT, onePhase.LnP);
        return RootOf(onePhase.Phases[0]).Branch;
    }

    private (double VolumeM3PerMol, Root Branch) RootOf(PhaseSample phase)
    {
        var own = Phase.For(phase.S);
        phase.LnX.CopyTo(own.X.Values);
        own.X.SetExp(own.X);
        own.X.Scale(1 / own.X.Sum());
        return own.RootOf(phase.S);
    }

    /// <summary>A component that has run out, or is a stranger in a solid, is 0, and not the floor of an exponential.</summary>
    private double[] Restore(double[] fractions, PhaseSample phase)
    {
        double Exact(double fraction, int i) => phase.IsSolid ? Math.Round(fraction) : double.IsFinite(phase.LnX[i]) ? fraction : 0;
        return Restore([.. fractions.Select(Exact)]);
    }

    private PhaseSample SampleOf(PhasePoint point) =>
        new(point.LnX.Values.ToArray(), Phase.For(point.Branch).SOf(point.VolumeM3PerMol, point.Branch));

    private void MoveTo(double lnT, double lnP)
    {
        _solvers.Model.SetTemperature(Math.Exp(lnT));
        _solvers.Model.PressurePa = Math.Exp(lnP);
        Phase.SetConditions(Math.Exp(lnT), Math.Exp(lnP));
    }

    private PhasePoint[] Points(Coexisting state)
    {
        MoveTo(state.LnT, state.LnP);
        return [.. state.Phases.Select((phase, j) => Point(j, phase.LnX, RootOf(phase).Branch))];
    }

    private PhasePoint Point(int index, double[] lnX, Root root)
    {
        if (index == _points.Count)
        {
            _points.Add(new(_present.Length));
        }

        lnX.CopyTo(_points[index].LnX.Values);
        _points[index].Normalize();
        _solvers.Split.Evaluate(_points[index], root);
        return _points[index];
    }
}

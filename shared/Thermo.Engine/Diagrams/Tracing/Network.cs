namespace Thermo.Engine.Diagrams;

/// <summary>A curve that leaves a junction, in the direction in which one phase rises off its plane or another's fraction grows.</summary>
internal sealed record Arm(Coexisting Start, PhaseSample? Leaving = null, int GrowingPhase = -1);

/// <summary>
/// The curves of one kind in a diagram. Each start is traced unless a known curve passes it, and so is every arm of every junction.
/// </summary>
/// <param name="chart">The model.</param>
/// <param name="frame">How far they are followed.</param>
/// <param name="curveOf">The equations of the curve through a state.</param>
internal sealed class Network(Chart chart, Frame frame, Func<Coexisting, PhaseCurve> curveOf)
{
    private const int MostArcs = 300;

    private readonly Frame _frame = frame;

    /// <summary>The curves that meet where one ends, which may include that one.</summary>
    public Func<Coexisting, ArcEnd, IEnumerable<Arm>> ArmsAt { get; init; } = (_, _) => [];

    public Func<PhaseCurve, Landmark[]> Landmarks { get; init; } = _ => [];

    public bool ChecksStability { get; init; } = true;

    /// <summary>The part of the frame that was asked for.</summary>
    public Frame Window { get; init; } = frame;

    public List<Arc> Arcs { get; } = [];

    public IEnumerable<(Coexisting State, ArcEnd End)> Ends => Arcs.SelectMany(arc => arc.Ends);

    public List<Arc> ArcsInWindow() => Window == _frame ? Arcs : [.. Arcs.SelectMany(arc => arc.Within(Window))];

    /// <summary>Traces both ways from a state that is on a curve, or nearly, unless it is not stable.</summary>
    /// <param name="near">The state.</param>
    /// <param name="held">The variable to keep while it is brought onto the curve.</param>
    public void Seed(Coexisting near, int? held = null) => chart.Attempt(() =>
    {
        if (IsKnown(new(near)) || Begin(near, held) is not var (walk, start, node) || IsKnown(node)
            || (ChecksStability && chart.NewPhase(node.State) is not null))
        {
            return;
        }

        var (ahead, end) = walk.From(start);
        var (behind, beginning) = end.Reason == CurveEnd.Continues ? ([], end) : walk.From(start.Reversed());
        behind.Reverse();

        // A start that only seemed to lie beside a known curve gives that curve again.
        var arc = new Arc([.. behind, node, .. ahead], beginning, end);
        if (Arcs.Count == 0 || 2 * arc.Nodes.Count(IsKnown) <= arc.Nodes.Count)
        {
            Add(arc);
        }
    });

    public void Follow(Arm arm) => chart.Attempt(() =>
    {
        var junction = new Node(arm.Start);
        if (Arcs.Exists(arc => junction.Is(arc.Nodes[0]) || junction.Is(arc.Nodes[^1])))
        {
            return;
        }

        if (Begin(arm.Start, held: null) is var (walk, start, first))
        {
            var (nodes, end) = walk.From(IsForward(curveOf(arm.Start), start, arm) ? start : start.Reversed());
            Add(new([first, .. nodes], new(CurveEnd.Junction), end));
        }
    });

    /// <summary>Traces away from a state in which two phases are one.</summary>
    /// <param name="critical">That state.</param>
    /// <param name="parted">Guesses at states beside it, with the two phases this share of their usual distance apart.</param>
    public void LeaveCriticalPoint(Coexisting critical, Func<double, Coexisting> parted) => chart.Attempt(() =>
    {
        var curve = curveOf(critical);
        var walk = WalkOn(curve);
        foreach (var guess in ((double[])[1, 0.3, 3, 0.1]).Select(share => curve.Variables(parted(share))))
        {
            if (curve.NearestMerger(guess) is var (gap, _) && walk.Tracer.Start(guess, gap) is { } start
                && Math.Abs(start.X[PhaseCurve.LnT] - critical.LnT) < 0.01)
            {
                var (nodes, end) = walk.From(gap.Of(start.X) * gap.Of(start.Tangent) > 0 ? start : start.Reversed());
                Add(new([new(critical, Mark.Critical), new(curve.StateAt(start.X)), .. nodes], new(CurveEnd.Critical), end));
                return;
            }
        }

        WarnOfNoStart(critical);
    });

    private Walk WalkOn(PhaseCurve curve) => new(chart, curve, _frame, Window, ChecksStability) { Landmarks = Landmarks(curve) };

    private bool IsKnown(Node node) => Arcs.Exists(arc => arc.Passes(node));

    private bool IsForward(PhaseCurve curve, TracePoint start, Arm arm)
    {
        if (arm.Leaving is null)
        {
            return start.Tangent[((Coexistence)curve).Fraction(arm.GrowingPhase)] > 0;
        }

        var scales = new double[curve.Size];
        curve.Scales(start.X, scales);
        var step = 1e-4 / start.Tangent.Zip(scales, (rate, scale) => Math.Abs(rate) / scale).Max();
        double Height(double s) => chart.Height(curve.StateAt([.. start.X.Zip(start.Tangent, (x, rate) => x + s * rate)]), arm.Leaving);
        return Height(step) > Height(-step);
    }

    private (Walk Walk, TracePoint Start, Node Node)? Begin(Coexisting near, int? held)
    {
        var curve = curveOf(near);
        var walk = WalkOn(curve);
        TracePoint? From(Coordinate? coordinate)
        {
            var point = walk.Tracer.Start(curve.Variables(near), coordinate);
            var isTrivial = point is not null && curve.NearestMerger(point.X)?.Separation < 1e-4;
            return isTrivial ? null : point;
        }

        if (Arcs.Count < MostArcs && ((held is { } variable ? From(new(variable)) : null) ?? From(null)) is { } start)
        {
            return (walk, start, new(curve.StateAt(start.X)));
        }

        WarnOfNoStart(near);
        return null;
    }

    private void WarnOfNoStart(Coexisting near)
    {
        var warning = new Warning("CURVE_NOT_TRACED", Invariant(
            $"A curve of {near.Phases.Length} phases at {Math.Exp(near.LnT):G6} K and {Math.Exp(near.LnP):G6} Pa could not be started."));
        if (!chart.Warnings.Contains(warning))
        {
            chart.Warnings.Add(warning);
        }
    }

    private void Add(Arc arc)
    {
        Arcs.Add(arc);
        if ((arc.Start.Problem ?? arc.End.Problem) is { } problem)
        {
            chart.Warnings.Add(new("CURVE_UNFINISHED", problem));
        }

        foreach (var arm in arc.Ends.SelectMany(each => ArmsAt(each.State, each.End)).ToList())
        {
            Follow(arm);
        }
    }
}

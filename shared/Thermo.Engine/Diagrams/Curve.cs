using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Diagrams;

/// <summary>What a curve of a diagram is.</summary>
internal enum CurveKind
{
    Bubble,
    Dew,
    Cloud,
    ThreePhaseBubble,
    ThreePhaseDew,
    VaporPressure,
    VaporFraction,
    VaporLiquid,
    LiquidLiquid,
    Critical,
    ThreePhase,
    Azeotropic,
    Isotherm,
    Isobar,
}

/// <summary>A curve as a result shows it. Only an unfinished one has a problem.</summary>
internal sealed record Curve(CurveKind Kind, IReadOnlyList<FlashResult> Points, CurveEnd Start, CurveEnd End, string? Problem = null)
{
    /// <summary>On a line of constant vapour fraction, that fraction.</summary>
    public double? VaporFraction { get; init; }

    /// <summary>
    /// The arc's stretches of one kind each, which share their ends. A point whose phases are one has no kind of its own.
    /// </summary>
    public static IEnumerable<Curve> Of(Chart chart, Arc arc, Func<FlashResult, CurveKind> kindOf)
    {
        var points = arc.Nodes.Select((node, k) => chart.Describe(
            (k == 0 ? arc.Start : k == arc.Nodes.Count - 1 ? arc.End : null)?.Reason == CurveEnd.Edge
                ? WithoutTrace(node.State)
                : node.State)).ToList();
        bool IsCritical(int k) => arc.Nodes[k].Mark == Mark.Critical;
        CurveKind KindOfStep(int k) => kindOf(points[IsCritical(k) ? k + 1 : k]);
        CurveEnd EndAt(int k) =>
            k == 0 ? arc.Start.Reason : k == points.Count - 1 ? arc.End.Reason : IsCritical(k) ? CurveEnd.Critical : CurveEnd.Continues;
        for (int from = 0, to = 1; to < points.Count; to++)
        {
            if (to == points.Count - 1 || IsCritical(to) || KindOfStep(to) != KindOfStep(from))
            {
                var problem = (from == 0 ? arc.Start.Problem : null) ?? (to == points.Count - 1 ? arc.End.Problem : null);
                yield return new(KindOfStep(from), points[from..(to + 1)], EndAt(from), EndAt(to), problem);
                from = to;
            }
        }
    }

    private static Coexisting WithoutTrace(Coexisting state) => state.With(state.Phases.Select(phase => phase with
    {
        LnX = [.. phase.LnX.Select((lnX, i) => state.Phases.All(each => each.LnX[i] < PhaseCurve.LnTrace + 1e-6) ? double.NegativeInfinity : lnX)],
    }));
}

/// <summary>The curves and special points of any diagram. Each kind has only some of them.</summary>
internal sealed record Diagram(Frame Frame, IReadOnlyList<Curve> Curves, IReadOnlyList<Warning> Warnings)
{
    /// <summary>Lines within the regions that the curves bound.</summary>
    public IReadOnlyList<Curve> InnerLines { get; init; } = [];

    public IReadOnlyList<FlashResult> CriticalPoints { get; init; } = [];

    /// <summary>Where curves meet, with the phases of them all.</summary>
    public IReadOnlyList<FlashResult> Junctions { get; init; } = [];

    public IReadOnlyList<FlashResult> Azeotropes { get; init; } = [];

    public FlashResult? Cricondenbar { get; init; }

    public FlashResult? Cricondentherm { get; init; }

    public static Diagram Of(Chart chart, Frame frame, IReadOnlyList<Arc> arcs, Func<FlashResult, CurveKind> kindOf)
    {
        var junctions = new List<Node>();
        foreach (var (state, end) in arcs.SelectMany(arc => arc.Ends).Where(each => each.End.NewPhase is not null || each.End.VanishingPhase > 0))
        {
            // The fractions are left out of the comparison, so that the order of the phases is too.
            var whole = end.NewPhase is null ? state : state.With([.. state.Phases, end.NewPhase]);
            junctions.Add(new(whole));
        }

        static Node Bare(Node node) => new(node.State.With(node.State.Phases.Select(phase => phase with { Fraction = 0 })));
        IEnumerable<Node> Marked(Mark mark) => arcs.SelectMany(arc => arc.Nodes).Where(node => node.Mark == mark);
        return new(frame, [.. arcs.SelectMany(arc => Curve.Of(chart, arc, kindOf))], chart.Warnings)
        {
            CriticalPoints = [.. Marked(Mark.Critical).Select(node => chart.Describe(node.State))],
            Azeotropes = [.. Marked(Mark.Azeotrope).Select(node => chart.Describe(node.State))],
            Junctions = [.. junctions.Where((node, k) => !junctions[..k].Exists(other => Bare(node).Is(Bare(other)))).Select(node => chart.Describe(node.State))],
        };
    }
}

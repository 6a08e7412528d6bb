using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Diagrams;

/// <summary>A diagram whose input has been checked.</summary>
internal interface IDiagramPlan
{
    /// <param name="progress">Receives the share that is done.</param>
    /// <param name="cancellation">Stops every solver.</param>
    Diagram Trace(Action<double> progress, CancellationToken cancellation);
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

    public BinaryType? Type { get; init; }

    public static Diagram Of(Chart chart, Frame frame, IReadOnlyList<Arc> arcs, Func<FlashResult, CurveKind> kindOf)
    {
        List<FlashResult> Marked(Mark mark) =>
            [.. arcs.SelectMany(arc => arc.Nodes).Where(node => node.Mark == mark).Select(node => chart.Describe(node.State))];
        return new(frame, [.. arcs.SelectMany(arc => Curve.Of(chart, arc, kindOf))], chart.Warnings)
        {
            CriticalPoints = Marked(Mark.Critical),
            Azeotropes = Marked(Mark.Azeotrope),
            Junctions = JunctionsOf(chart, arcs),
        };
    }

    public static List<FlashResult> JunctionsOf(Chart chart, IEnumerable<Arc> arcs)
    {
        var junctions = arcs.SelectMany(arc => arc.Ends)
            .Where(each => each.End.NewPhase is not null || each.End.VanishingPhase > 0)
            .Select(each => each.End.NewPhase is { } phase ? each.State.With([.. each.State.Phases, phase]) : each.State)
            .ToList();

        // Without fractions the order of the phases does not count.
        var bare = junctions.ConvertAll(state => new Node(state.WithoutFeed()));
        return [.. junctions.Where((_, k) => !bare[..k].Exists(bare[k].Is)).Select(chart.Describe)];
    }
}

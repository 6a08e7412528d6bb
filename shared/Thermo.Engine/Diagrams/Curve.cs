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
    Solid,
    Melting,
    Sublimation,
}

/// <summary>A curve as a result shows it. Only an unfinished one has a problem.</summary>
internal sealed record Curve(CurveKind Kind, IReadOnlyList<FlashResult> Points, CurveEnd Start, CurveEnd End, string? Problem = null)
{
    /// <summary>On a line of constant vapour fraction, that fraction.</summary>
    public double? VaporFraction { get; init; }

    /// <summary>Whether the phases of each point make up a feed.</summary>
    public bool HasFeed { get; init; } = true;

    /// <summary>
    /// The arc's stretches of one kind each, which share their ends. A point whose phases are one has no kind of its own.
    /// </summary>
    public static IEnumerable<Curve> Of(Chart chart, Arc arc, Func<FlashResult, CurveKind> kindOf)
    {
        var states = arc.Nodes.ConvertAll(node => node.State);
        var order = Order(chart, states[states.Count / 2]);
        states[0] = arc.Start.Reason == CurveEnd.Edge ? WithoutTrace(states[0]) : states[0];
        states[^1] = arc.End.Reason == CurveEnd.Edge ? WithoutTrace(states[^1]) : states[^1];
        var points = states.ConvertAll(state => chart.Describe(state.With(order.Select(j => state.Phases[j]))));

        bool IsCritical(int k) => arc.Nodes[k].Mark == Mark.Critical;
        CurveKind KindOfStep(int k) => kindOf(points[IsCritical(k) ? k + 1 : k]);
        CurveEnd EndAt(int k) => k == 0 ? arc.Start.Reason
            : k == points.Count - 1 ? arc.End.Reason
            : IsCritical(k) ? CurveEnd.Critical
            : CurveEnd.Continues;

        for (int from = 0, to = 1; to < points.Count; to++)
        {
            if (to == points.Count - 1 || IsCritical(to) || KindOfStep(to) != KindOfStep(from))
            {
                var problem = (from == 0 ? arc.Start.Problem : null) ?? (to == points.Count - 1 ? arc.End.Problem : null);
                yield return new(KindOfStep(from), points[from..(to + 1)], EndAt(from), EndAt(to), problem) { HasFeed = states[0].HasFeed };
                from = to;
            }
        }
    }

    /// <summary>A phase keeps its place along a curve. With a feed the one that is held comes first, and without one the vapour.</summary>
    private static int[] Order(Chart chart, Coexisting state)
    {
        var places = Enumerable.Range(0, state.Phases.Length);
        if (state.HasFeed)
        {
            return [.. places];
        }

        var phases = chart.Describe(state).Phases;
        return [.. places.OrderBy(j => phases[j].Kind).ThenByDescending(j => phases[j].MolarVolumeM3PerMol)];
    }

    private static Coexisting WithoutTrace(Coexisting state)
    {
        bool HasRunOut(int i) => state.Phases.All(phase => phase.LnX[i] < PhaseCurve.LnTrace + 1e-6);
        return state.With(state.Phases.Select(phase =>
            phase with { LnX = [.. phase.LnX.Select((lnX, i) => HasRunOut(i) ? double.NegativeInfinity : lnX)] }));
    }
}

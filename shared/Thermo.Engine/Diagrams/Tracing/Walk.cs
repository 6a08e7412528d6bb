using Thermo.Engine.Equilibrium;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>Follows one curve from a point for as long as it is stable and within the frame. Only the window will be shown.</summary>
internal sealed class Walk(Chart chart, PhaseCurve curve, Frame frame, Frame window, bool checksStability)
{
    private const int MostPoints = 5_000;
    private const double Resolution = 1e-11;

    private readonly Limit[] _limits =
    [
        .. curve.Limits,
        .. Bounds(PhaseCurve.LnT, frame.MinTemperatureK, frame.MaxTemperatureK),
        .. Bounds(PhaseCurve.LnP, frame.MinPressurePa, frame.MaxPressurePa),
    ];

    public Tracer Tracer { get; } = new(curve, chart.Cancellation);

    public Landmark[] Landmarks { get; init; } = [];

    /// <returns>The points after the start, and how they end.</returns>
    public (List<Node> Nodes, ArcEnd End) From(TracePoint start)
    {
        var sampler = new StepSampler(curve, Tracer, window, Landmarks) { CutsAtWindow = window != frame };
        var (nodes, first, last) = (new List<Node>(), new Node(curve.StateAt(start.X)), start);
        var (previous, hasLeft) = (first, false);
        try
        {
            foreach (var (count, next) in Tracer.From(start).Take(MostPoints).Index())
            {
                var (share, end) = FirstEnd(last, next);
                if (end is not null)
                {
                    nodes.AddRange(sampler.Nodes(last, next, share, end.Reason == CurveEnd.Critical ? Mark.Critical : Mark.None));
                    return (nodes, end);
                }

                // The first few steps are near the start because they have just left it.
                var reached = new Node(curve.StateAt(next.X));
                var passesStart = count >= 10 && first.IsBetween(previous, reached);
                if (passesStart && hasLeft && ShareOfReturn(start, last, next) is { } closing)
                {
                    nodes.AddRange(sampler.Nodes(last, next, closing).SkipLast(1).Append(first));
                    return (nodes, new(CurveEnd.Continues));
                }

                nodes.AddRange(sampler.Nodes(last, next, 1));
                (last, previous, hasLeft) = (next, reached, count >= 10 && !passesStart);
            }

            var state = curve.StateAt(last.X);
            if (PureCriticalPointAt(state) is { } critical)
            {
                return ([.. nodes, new(critical, Mark.Critical)], new(CurveEnd.Critical));
            }

            throw chart.Model.NotConverged("The curve could not be followed further", Math.Exp(state.LnT), Math.Exp(state.LnP));
        }
        catch (CalculationException failure)
        {
            return (nodes, new(CurveEnd.Unfinished, Problem: failure.Message));
        }
    }

    private static Limit[] Bounds(int variable, double least, double most) => least == most
        ? []
        : [new(x => x[variable] - Math.Log(least), CurveEnd.Range), new(x => Math.Log(most) - x[variable], CurveEnd.Range)];

    /// <summary>Where a step passes the start. A curve that doubles back close beside its start has not come back to it.</summary>
    private static double? ShareOfReturn(TracePoint start, TracePoint a, TracePoint b)
    {
        var (from, change) = (b.Held.Of(a.X), b.Held.Of(b.X) - b.Held.Of(a.X));
        return b.Held.Of(start.Tangent) * change > 0 ? Math.Clamp((b.Held.Of(start.X) - from) / change, 0, 1) : null;
    }

    /// <summary>
    /// At exactly a component's Tc or Pc, tie lines shrink to its critical point in a cusp, with no far side to step to. This is that
    /// point, if the state is all but there.
    /// </summary>
    private Coexisting? PureCriticalPointAt(Coexisting state)
    {
        if (state.HasFeed || state.Phases is not [var a, var b] || Math.Abs(a.S - b.S) > 0.02)
        {
            return null;
        }

        var pure = Array.IndexOf(a.LnX, a.LnX.Max());
        var (tc, pc, _) = chart.Model.Constants[pure];
        var phase = new PhaseSample([.. a.LnX.Select((_, i) => i == pure ? 0 : double.NegativeInfinity)], (a.S + b.S) / 2);
        var critical = new Coexisting(Math.Log(tc), Math.Log(pc), [phase, phase]);
        var isThere = a.LnX[pure] > -1e-4 && Math.Abs(state.LnT - critical.LnT) < 1e-5 && Math.Abs(state.LnP - critical.LnP) < 1e-4;
        return isThere ? critical : null;
    }

    /// <summary>The share of a step at which the curve first ends, and how; 1 and null if it does not.</summary>
    private (double Share, ArcEnd? End) FirstEnd(TracePoint a, TracePoint b)
    {
        var (share, end, reached) = (1.0, default(ArcEnd), b);
        foreach (var limit in _limits.Where(limit => limit.Margin(reached.X) < Math.Min(0, limit.Margin(a.X))))
        {
            double Margin(double s) => limit.Margin(Tracer.Between(a, b, s).X);
            share = limit.Margin(a.X) < 1e-9 ? 0 : Bracket.Zero(Margin, 0, share, Resolution) ?? 0;
            (end, reached) = (new(limit.End, VanishingPhase: limit.VanishingPhase), share == 0 ? a : Tracer.Between(a, b, share));
        }

        // Each phase that is found moves the end back to where it appears, until none is left.
        for (var round = 0; checksStability && share > 0 && round < 8 && chart.NewPhase(curve.StateAt(reached.X)) is { } found; round++)
        {
            if (Appearance(a, b, share, found) is not var (earlier, phase))
            {
                break;
            }

            (share, end, reached) = (earlier, new(CurveEnd.Junction, phase), Tracer.Between(a, b, earlier));
        }

        return share > b.CriticalShare && !curve.PassesCriticalPoints ? (b.CriticalShare.Value, new(CurveEnd.Critical)) : (share, end);
    }

    /// <returns>Null if the phase is only one of the curve's own, seen through the rounding of a near-critical point.</returns>
    private (double Share, PhaseSample Phase)? Appearance(TracePoint a, TracePoint b, double beyond, PhaseSample found)
    {
        var nearest = found;
        Probe<PhaseSample?> At(double s)
        {
            var refined = chart.Refine(curve.StateAt(Tracer.Between(a, b, s).X), nearest);
            nearest = refined?.Distance < 0 ? refined.Value.Phase : nearest;
            return new(s, refined?.Distance ?? double.PositiveInfinity, refined?.Phase);
        }

        // A curve that starts at a junction has the phase on its plane there, so the search starts a little way in.
        var (inside, outside) = (At(beyond), At(0));
        if (!(outside.Value > 1e-9))
        {
            outside = Enumerable.Range(1, 12).Select(k => At(Math.ScaleB(beyond, -k))).FirstOrDefault(probe => probe.Value > 0, outside);
        }

        if (!(inside.Value < 0))
        {
            return null;
        }

        if (outside.Value < -1e-4)
        {
            var state = curve.StateAt(a.X);
            throw chart.Model.NotConverged("A new phase was seen too late to find its junction", Math.Exp(state.LnT), Math.Exp(state.LnP));
        }

        var (low, high) = outside.Value > 0 ? Bracket.Close(At, outside, inside, Resolution) : (outside, outside);
        var edge = low.Value <= 0 ? low : high;
        return edge.Data is { } phase ? (edge.X, phase) : null;
    }
}

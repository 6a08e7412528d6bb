using System.Numerics;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>Follows one curve from a point for as long as it is stable and within the frame, and marks what it passes.</summary>
internal sealed class Walk(Chart chart, Frame frame, PhaseCurve curve, bool checksStability)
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

    /// <summary>Points to find exactly: where a measure falls through 0 or, if it is either way, rises too.</summary>
    public (Func<TracePoint, double> Measure, Mark Mark, bool IsEitherWay)[] Landmarks { get; init; } = [];

    /// <returns>The points after the start, and how they end.</returns>
    public (List<Node> Nodes, ArcEnd End) From(TracePoint start)
    {
        var (nodes, first, last) = (new List<Node>(), new Node(curve.StateAt(start.X)), start);
        try
        {
            foreach (var next in Tracer.From(start).Take(MostPoints))
            {
                var (share, end) = FirstEnd(last, next);
                AddStep(nodes, last, next, share, end);
                if (end is not null)
                {
                    return (nodes, end);
                }

                // The first few points are near the start because they have just left it.
                if (nodes.Count > 12 && first.IsBetween(nodes[^2], nodes[^1]) && !first.IsBetween(nodes[^3], nodes[^2])
                    && IsReturn(start, last, next))
                {
                    nodes[^1] = first;
                    return (nodes, new(CurveEnd.Continues));
                }

                last = next;
            }

            var state = curve.StateAt(last.X);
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

    /// <summary>A curve that doubles back close beside its start has not come back to it.</summary>
    private static bool IsReturn(TracePoint start, TracePoint a, TracePoint b) =>
        b.Held.Of(start.Tangent) * (b.Held.Of(b.X) - b.Held.Of(a.X)) > 0;

    /// <summary>Into how many a step is cut, for its chords to lie within about 0.02 % in T or 0.3 % in P of the curve.</summary>
    private static int Pieces(TracePoint a, TracePoint b)
    {
        static Complex Of(double[] x) => new(x[PhaseCurve.LnT], x[PhaseCurve.LnP] / 15);
        var chord = Of(b.X) - Of(a.X);
        var bulge = chord.Magnitude * Math.Abs(Math.Sin(Of(a.Tangent).Phase - Of(b.Tangent).Phase)) / 8;
        return (int)Math.Ceiling(Math.Max(Math.Max(Math.Sqrt(bulge / 2e-4), 15 * Math.Abs(chord.Imaginary) / 0.5), 1));
    }

    private void AddStep(List<Node> nodes, TracePoint a, TracePoint b, double share, ArcEnd? end)
    {
        var (marks, reached) = (new List<(double Share, Mark Mark)>(), share == 1 ? b : Tracer.Between(a, b, share));
        if (b.CriticalShare is { } critical && share > critical)
        {
            marks.Add((critical, Mark.Critical));
        }

        var pieces = share > 0.5 ? Pieces(a, b) : 1;
        marks.AddRange(Enumerable.Range(1, pieces - 1)
            .Select(k => (Share: share * k / pieces, Mark.None))
            .Where(each => !(Math.Abs(each.Share - (b.CriticalShare ?? -1)) < 0.1)));
        foreach (var (measure, mark, isEitherWay) in Landmarks)
        {
            if (measure(a) is var from && from * measure(reached) < 0 && (isEitherWay ? b.CriticalShare is null : from > 0))
            {
                marks.Add((Bracket.Zero(s => measure(Tracer.Between(a, b, s)), 0, share, 1e-7) ?? share, mark));
            }
        }

        nodes.AddRange(marks.Order().Select(each => new Node(curve.StateAt(Tracer.Between(a, b, each.Share).X), each.Mark)));
        if (share > 0)
        {
            nodes.Add(new(curve.StateAt(reached.X), end?.Reason == CurveEnd.Critical ? Mark.Critical : Mark.None));
        }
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
        outside = outside.Value > 1e-9
            ? outside
            : Enumerable.Range(1, 12).Select(k => At(Math.ScaleB(beyond, -k))).FirstOrDefault(p => p.Value > 0, outside);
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
        return (low.Value <= 0 ? low : high) is var edge && edge.Data is { } phase ? (edge.X, phase) : null;
    }
}

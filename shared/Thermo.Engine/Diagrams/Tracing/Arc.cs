namespace Thermo.Engine.Diagrams;

/// <summary>What is special about a point of a curve.</summary>
internal enum Mark
{
    None,
    Critical,
    HighestTemperature,
    HighestPressure,
    Azeotrope,
}

/// <summary>A point of a curve.</summary>
internal sealed record Node(Coexisting State, Mark Mark = Mark.None)
{
    private const double Near = 0.08;

    /// <summary>Numbers that tell equilibria apart whatever the order of their phases, each about 1 for a tracer's step.</summary>
    private double[] Signature => field ??=
    [
        State.LnT / 0.025,
        State.LnP / 0.3,
        .. Of(State.Phases),
        .. State.HasFeed ? Of(State.Phases[..1]) : [],
    ];

    /// <summary>Whether this is the other, to the precision of a junction.</summary>
    public bool Is(Node other) => DistanceTo(other, other) < 0.05 * Near;

    /// <summary>Whether this lies on the curve between two of its points, which may bulge from their chord.</summary>
    public bool IsBetween(Node a, Node b) => DistanceTo(a, b) < Near + 0.1 * a.DistanceTo(b, b);

    /// <summary>Sums over the phases: of √x for each component, and of s.</summary>
    private static IEnumerable<double> Of(PhaseSample[] phases) => phases[0].LnX
        .Select((_, i) => phases.Sum(phase => Math.Exp(0.5 * phase.LnX[i])) / 0.05)
        .Append(phases.Sum(phase => phase.S) / 0.5);

    private double DistanceTo(Node a, Node b)
    {
        if (a.State.Phases.Length != State.Phases.Length)
        {
            return double.PositiveInfinity;
        }

        double[] point = Signature, from = a.Signature, to = b.Signature;
        var (along, length, sum) = (0.0, 1e-300, 0.0);
        for (var k = 0; k < point.Length; k++)
        {
            var chord = to[k] - from[k];
            along += (point[k] - from[k]) * chord;
            length += chord * chord;
        }

        for (var k = 0; k < point.Length; k++)
        {
            var miss = point[k] - double.Lerp(from[k], to[k], Math.Clamp(along / length, 0, 1));
            sum += miss * miss;
        }

        return Math.Sqrt(sum);
    }
}

/// <summary>How a curve ends.</summary>
/// <param name="Reason">Why.</param>
/// <param name="NewPhase">At a junction, the phase that appears.</param>
/// <param name="VanishingPhase">Or the index of the one that is used up.</param>
/// <param name="Problem">If it is unfinished, the cause.</param>
internal sealed record ArcEnd(CurveEnd Reason, PhaseSample? NewPhase = null, int VanishingPhase = -1, string? Problem = null);

/// <summary>A stable stretch of one curve.</summary>
internal sealed record Arc(List<Node> Nodes, ArcEnd Start, ArcEnd End)
{
    public (Coexisting State, ArcEnd End)[] Ends => [(Nodes[0].State, Start), (Nodes[^1].State, End)];

    /// <summary>Its stretches within a window, at whose sides it has points.</summary>
    public IEnumerable<Arc> Within(Frame window)
    {
        var cut = new ArcEnd(CurveEnd.Range);
        for (int from = 0, to = 0; to <= Nodes.Count; to++)
        {
            if (to < Nodes.Count && window.Holds(Nodes[to].State))
            {
                continue;
            }

            if (to - from > 1)
            {
                yield return new(Nodes[from..to], from == 0 ? Start : cut, to == Nodes.Count ? End : cut);
            }

            from = to + 1;
        }
    }

    public bool Passes(Node node)
    {
        // Most steps are ruled out by their temperatures alone.
        for (var k = 1; k < Nodes.Count; k++)
        {
            if (Math.Abs(Nodes[k].State.LnT - node.State.LnT) < 0.08 && node.IsBetween(Nodes[k - 1], Nodes[k]))
            {
                return true;
            }
        }

        return false;
    }
}

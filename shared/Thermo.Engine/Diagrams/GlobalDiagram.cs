using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>The classes of van Konynenburg and Scott (1980), with the sixth of Rowlinson.</summary>
internal enum BinaryType
{
    Other,
    I,
    II,
    III,
    IV,
    V,
    VI,
}

/// <summary>
/// Every univariant line of a binary, after Cismondi and Michelsen (2007). Critical lines start from the pure components and from
/// the top of the
/// frame. Where one meets another phase, at a critical end point, a three-phase line starts, and that may end at another such point.
/// </summary>
internal sealed class GlobalDiagram : IDiagramPlan
{
    private const int Isotherms = 24;

    /// <summary>How far apart the two phases of a critical end point are set, to start its three-phase line.</summary>
    private const double Separation = 0.03;

    private readonly Fluid _fluid;
    private readonly double[] _feed;

    public GlobalDiagram(Fluid fluid, FrameRequest range)
    {
        (_fluid, _feed) = (fluid, Chart.EvenFeed(fluid, 2));
        var model = fluid.Resolved.Choice.IsGammaPhi
            ? throw new InvalidInputException("fluid", "is γ-φ, which has no critical lines. A global diagram needs a cubic.")
            : fluid.Resolved.Model;
        var (lowestK, highestK) = (model.Constants.Min(each => each.TemperatureK), model.Constants.Max(each => each.TemperatureK));
        var coldestK = Math.Max(0.3 * lowestK, Math.Min((model.HasActivityModel ? 0.25 : 0.05) * highestK, 0.9 * lowestK));
        Frame = new Frame(Math.Max(coldestK, Require.MinTemperatureK), model.HottestSearchedK(1.5), 1, 2e8).With(range);
    }

    public Frame Frame { get; }

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var chart = new Chart(_fluid, _feed, cancellation);
        var line = new CriticalLine(chart.Model);
        var critical = new Network(chart, Frame, _ => line);
        var threePhase = new Network(chart, Frame, state => new Coexistence(chart.Phase, new(), state))
        {
            ArmsAt = (state, end) => end.NewPhase is { } fourth
                ? state.Phases.Select(phase => new Arm(state.With(state.Phases.Except([phase]).Append(fourth)), Leaving: phase))
                : [],
        };
        var azeotropic = new Network(chart, Frame, state => new Coexistence(chart.Phase, new(IsAzeotropic: true), state));
        var pures = Enumerable.Range(0, 2).Select(i => new Chart(_fluid, [1 - i, i], cancellation)).ToList();
        var boiling = pures.ConvertAll(pure => PureDiagram.VaporPressure(pure, Frame));
        var pureCriticals = boiling.Select((arcs, i) => PureCriticalPoint(arcs, i)).ToList();
        pureCriticals.OfType<Coexisting>().ToList().ForEach(start => critical.Seed(start, CriticalLine.Logit));
        chart.Attempt(() => OnTheFrame(chart).ForEach(start => critical.Seed(start, PhaseCurve.LnP)));

        Connect(chart, line, critical, threePhase);
        for (var k = 0; k < Isotherms; k++)
        {
            progress((k + 2.0) / (Isotherms + 2));
            var highestK = Math.Min(chart.Model.Constants.Max(each => each.TemperatureK), Frame.MaxTemperatureK);
            SeedFromIsotherm(chart, double.Lerp(Frame.MinTemperatureK, highestK, k / (double)Isotherms), threePhase, azeotropic);
        }

        Connect(chart, line, critical, threePhase);
        IEnumerable<Curve> Curves(Chart own, IEnumerable<Arc> arcs, CurveKind kind) =>
            arcs.SelectMany(arc => Curve.Of(own, arc, _ => kind));
        List<Curve> curves =
        [
            .. pures.SelectMany((pure, i) => Curves(pure, boiling[i], CurveKind.VaporPressure)),
            .. Curves(chart, critical.Arcs, CurveKind.Critical),
            .. Curves(chart, threePhase.Arcs, CurveKind.ThreePhase),
            .. Curves(chart, azeotropic.Arcs, CurveKind.Azeotropic),
        ];
        return new(Frame, curves, [.. chart.Warnings, .. pures.SelectMany(pure => pure.Warnings)])
        {
            CriticalPoints =
                [.. pures.SelectMany((pure, i) => Diagram.Of(pure, Frame, boiling[i], _ => CurveKind.VaporPressure).CriticalPoints)],
            Junctions = Diagram.JunctionsOf(chart, [.. critical.Arcs, .. threePhase.Arcs, .. azeotropic.Arcs]),
            Type = pureCriticals is [{ } first, { } second]
                ? Classify(critical.Arcs, heavy: first.LnT > second.LnT ? 0 : 1)
                : BinaryType.Other,
        };
    }

    private static Coexisting? PureCriticalPoint(List<Arc> boiling, int pure) =>
        boiling.SelectMany(arc => arc.Nodes).FirstOrDefault(node => node.Mark == Mark.Critical)?.State is { } state
            ? state.With(new PhaseSample(pure == 0 ? [0, -CriticalLine.Purest] : [-CriticalLine.Purest, 0], state.Phases[0].S))
            : null;

    /// <summary>By where the critical line from the heavier component ends, and by the lines that touch neither component.</summary>
    private static BinaryType Classify(List<Arc> lines, int heavy)
    {
        var own = lines.Find(arc => arc.Ends.Any(each => each.End.Reason == CurveEnd.Edge && each.State.Phases[0].LnX[heavy] > -1));
        var others = lines.FindAll(arc => arc.Ends.All(each => each.End.Reason != CurveEnd.Edge));
        if (own is null || lines.Exists(arc => arc.Ends.Any(each => each.End.Reason == CurveEnd.Unfinished)))
        {
            return BinaryType.Other;
        }

        var endPoints = others.Sum(arc => arc.Ends.Count(each => each.End.Reason == CurveEnd.Junction));
        return ((own.Start.Reason == CurveEnd.Edge ? own.End : own.Start).Reason, others.Count, endPoints) switch
        {
            (CurveEnd.Edge, 0, _) => BinaryType.I,
            (CurveEnd.Edge, 1, < 2) => BinaryType.II,
            (CurveEnd.Edge, _, 2) => BinaryType.VI,
            (CurveEnd.Range, 0, _) => BinaryType.III,
            (CurveEnd.Junction, 1, < 2) => BinaryType.IV,
            (CurveEnd.Junction, 0, _) => BinaryType.V,
            _ => BinaryType.Other,
        };
    }

    /// <summary>Starts the line that is missing at each critical end point, until none is.</summary>
    private static void Connect(Chart chart, CriticalLine line, Network critical, Network threePhase)
    {
        static bool HasEndAt(Network network, Coexisting state) => network.Arcs.SelectMany(arc => arc.Ends)
            .Any(each => Math.Abs(each.State.LnT - state.LnT) < 2e-5 && Math.Abs(each.State.LnP - state.LnP) < 1e-3);
        for (var count = -1; count != critical.Arcs.Count + threePhase.Arcs.Count;)
        {
            count = critical.Arcs.Count + threePhase.Arcs.Count;
            foreach (var (state, end) in critical.Arcs.SelectMany(arc => arc.Ends).ToList())
            {
                if (end.NewPhase is { } other && !HasEndAt(threePhase, state))
                {
                    threePhase.LeaveCriticalPoint(state.With(state.Phases[0], state.Phases[0], other), share =>
                        state.With([.. line.Split(state, share * Separation), other]));
                }
            }

            foreach (var (state, end) in threePhase.Arcs.SelectMany(arc => arc.Ends).ToList())
            {
                // An end point may lie so near a pure component's critical point that no line fits between them.
                var isPure = state.Phases.Count(phase => phase.LnX.Min() < -0.5 * CriticalLine.Purest) > 1;
                if (end.Reason == CurveEnd.Critical && !HasEndAt(critical, state) && !isPure)
                {
                    var other = state.Phases.MaxBy(
                        phase => state.Phases.Sum(each => Math.Abs(each.S - phase.S) + Math.Abs(each.LnX.Min() - phase.LnX.Min())))!;
                    critical.Follow(new(state.With(state.Phases.First(phase => phase != other)), Leaving: other));
                }
            }
        }
    }

    /// <summary>
    /// Critical points of two liquids at the highest pressure, where the least stiffness over all compositions passes through 0.
    /// </summary>
    private List<Coexisting> OnTheFrame(Chart chart)
    {
        const int Temperatures = 60;
        var lnP = Math.Log(Frame.MaxPressurePa);
        Probe<Coexisting> Softest(double lnT) => Enumerable.Range(-30, 61).Select(k =>
        {
            (PhaseSample Phase, double[] LnPhi) At(double logit) =>
                chart.Evaluate(lnT, lnP, [Math.Log(Binary.Fraction(logit)), Math.Log(Binary.Fraction(-logit))], Root.Liquid);
            var (here, next) = (At(0.2 * k), At(0.2 * k + 1e-4));
            var stiffness = 1 + (next.LnPhi[0] - next.LnPhi[1] - here.LnPhi[0] + here.LnPhi[1]) / 1e-4;
            return new Probe<Coexisting>(lnT, stiffness, new(lnT, lnP, [here.Phase]));
        }).MinBy(probe => probe.Value);
        var probes = Enumerable.Range(0, Temperatures + 1)
            .Select(k => Softest(Math.Log(Frame.TemperatureAt(k / (double)Temperatures)))).ToList();
        var (line, found) = (new CriticalLine(chart.Model), new List<Coexisting>());
        foreach (var (a, b) in probes.Zip(probes.Skip(1)).Where(pair => pair.First.Value * pair.Second.Value < 0))
        {
            var near = line.Variables(Bracket.Close(Softest, a, b, 1e-4).A.Data);
            found.AddRange(
                new Tracer(line, chart.Cancellation).Start(near, new(PhaseCurve.LnP)) is { } point ? [line.StateAt(point.X)] : []);
        }

        return found;
    }

    /// <summary>An isotherm's tie lines pass its azeotropes, and end at its three-phase states.</summary>
    private void SeedFromIsotherm(Chart chart, double temperatureK, Network threePhase, Network azeotropic)
    {
        var isotherm = new Frame(temperatureK, temperatureK, Require.MinPressurePa, Frame.MaxPressurePa);
        var (scratch, whole) = (new Chart(_fluid, _feed, chart.Cancellation), new Line(true, temperatureK, Require.MinPressurePa, 1e9));
        var network = TieLines.Network(scratch, isotherm);
        BinaryDiagram.PureEnds(scratch, whole).SelectMany(each => each).ToList().ForEach(start => network.Seed(start));
        bool IsInside(Coexisting state) => Frame.Holds(temperatureK, Math.Exp(state.LnP));
        foreach (var (state, end) in network.Arcs.SelectMany(arc => arc.Ends).Where(each =>
            each.End.NewPhase is not null && IsInside(each.State)))
        {
            threePhase.Seed(state.With([.. state.Phases, end.NewPhase!]), PhaseCurve.LnT);
        }

        foreach (var node in network.Arcs.SelectMany(arc => arc.Nodes).Where(node => node.Mark == Mark.Azeotrope && IsInside(node.State)))
        {
            azeotropic.Seed(node.State, PhaseCurve.LnT);
        }
    }
}

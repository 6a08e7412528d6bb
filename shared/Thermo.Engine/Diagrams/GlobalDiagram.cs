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
/// Every univariant line of a binary, after Cismondi and Michelsen (2007). Critical lines start from the pure components and from the
/// top of the frame. Where one meets another phase, at a critical end point, a three-phase line starts, and that may end at another.
/// </summary>
internal sealed class GlobalDiagram : IDiagramPlan
{
    private const int Isotherms = 24;

    /// <summary>How far apart the two phases of a critical end point are set, to start its three-phase line.</summary>
    private const double Separation = 0.03;

    private readonly Fluid _fluid;
    private readonly double[] _feed;

    /// <summary>The default frame and the caller's together. Lines start, and show their type, outside a narrow range.</summary>
    private readonly Frame _whole;

    public GlobalDiagram(Fluid fluid, FrameRequest range)
    {
        (_fluid, _feed) = (fluid, Chart.EvenFeed(fluid, 2));
        if (fluid.Resolved.Choice.IsGammaPhi)
        {
            throw new InvalidInputException("fluid", "is γ-φ, which has no critical lines. A global diagram needs a cubic.");
        }

        var model = fluid.Resolved.Model;
        var (lowestK, highestK) = (model.Constants.Min(each => each.TemperatureK), model.Constants.Max(each => each.TemperatureK));
        var coldestK = Math.Max(0.3 * lowestK, Math.Min((model.HasActivityModel ? 0.25 : 0.05) * highestK, 0.9 * lowestK));
        var usual = new Frame(Math.Max(coldestK, Require.MinTemperatureK), model.HottestSearchedK(1.5), 1, 2e8);
        Frame = usual.With(range);
        _whole = usual.Union(Frame);
    }

    public Frame Frame { get; }

    public Diagram Trace(Action<double> progress, CancellationToken cancellation)
    {
        var chart = new Chart(_fluid, _feed, cancellation);
        var line = new CriticalLine(chart.Model);
        var critical = new Network(chart, _whole, _ => line) { Window = Frame };
        var threePhase = new Network(chart, _whole, state => new Coexistence(chart.Phase, new(), state))
        {
            Window = Frame,
            ArmsAt = ArmsOfQuadruplePoint,
        };
        var azeotropic = new Network(chart, _whole, state => new Coexistence(chart.Phase, new(IsAzeotropic: true), state))
        {
            Window = Frame,
        };

        Chart[] pures = [new(_fluid, [1, 0], cancellation), new(_fluid, [0, 1], cancellation)];
        var pureCriticals = pures.Select(PureCriticalPoint).ToList();
        foreach (var start in pureCriticals.OfType<Coexisting>())
        {
            critical.Seed(start, CriticalLine.Logit);
        }

        chart.Attempt(() => OnTheFrame(chart).ForEach(start => critical.Seed(start, PhaseCurve.LnP)));
        Connect(line, critical, threePhase);

        var temperaturesK = ScannedTemperatures(chart, _whole).Union(ScannedTemperatures(chart, Frame)).ToList();
        foreach (var (k, temperatureK) in temperaturesK.Index())
        {
            progress((k + 2.0) / (temperaturesK.Count + 2));
            SeedFromIsotherm(temperatureK, threePhase, azeotropic, cancellation);
        }

        Connect(line, critical, threePhase);

        var boiling = Array.ConvertAll(pures, pure => PureDiagram.Saturation(pure, Frame));
        IEnumerable<Curve> Curves(Network network, CurveKind kind) =>
            network.ArcsInWindow().SelectMany(arc => Curve.Of(chart, arc, _ => kind));
        List<Curve> curves =
        [
            .. boiling.SelectMany(pure => pure.Curves),
            .. Curves(critical, CurveKind.Critical),
            .. Curves(threePhase, CurveKind.ThreePhase),
            .. Curves(azeotropic, CurveKind.Azeotropic),
        ];
        return new(Frame, curves, [.. chart.Warnings, .. pures.SelectMany(pure => pure.Warnings)])
        {
            CriticalPoints = [.. boiling.SelectMany(pure => pure.CriticalPoints)],
            Junctions = Diagram.JunctionsOf(chart, new[] { critical, threePhase, azeotropic }.SelectMany(each => each.ArcsInWindow())),
            Type = pureCriticals is [{ } first, { } second]
                ? Classify(critical.Arcs, heavy: first.LnT > second.LnT ? 0 : 1)
                : BinaryType.Other,
        };
    }

    /// <summary>Where a fourth phase appears, it goes on with each two of the three.</summary>
    private static IEnumerable<Arm> ArmsOfQuadruplePoint(Coexisting state, ArcEnd end) => end.NewPhase is { } fourth
        ? state.Phases.Select(phase => new Arm(state.With(state.Phases.Except([phase]).Append(fourth)), Leaving: phase))
        : [];

    /// <summary>Below the higher Tc, as tie lines start from a boiling point.</summary>
    private static IEnumerable<double> ScannedTemperatures(Chart chart, Frame frame)
    {
        var highestK = Math.Min(chart.Model.Constants.Max(each => each.TemperatureK), frame.MaxTemperatureK);
        return Enumerable.Range(0, highestK > frame.MinTemperatureK ? Isotherms : 0)
            .Select(k => double.Lerp(frame.MinTemperatureK, highestK, k / (double)Isotherms));
    }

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
    private static void Connect(CriticalLine line, Network critical, Network threePhase)
    {
        static bool HasEndAt(Network network, Coexisting state) =>
            network.Ends.Any(each => Math.Abs(each.State.LnT - state.LnT) < 2e-5 && Math.Abs(each.State.LnP - state.LnP) < 1e-3);

        for (var count = -1; count != critical.Arcs.Count + threePhase.Arcs.Count;)
        {
            count = critical.Arcs.Count + threePhase.Arcs.Count;
            foreach (var (state, end) in critical.Ends.ToList())
            {
                if (end.NewPhase is { } other && !HasEndAt(threePhase, state))
                {
                    threePhase.LeaveCriticalPoint(
                        state.With(state.Phases[0], state.Phases[0], other),
                        share => state.With([.. line.Split(state, share * Separation), other]));
                }
            }

            foreach (var (state, end) in threePhase.Ends.ToList())
            {
                // An end point may lie so near a pure component's critical point that no line fits between them.
                var isPure = state.Phases.Count(phase => phase.LnX.Min() < -0.5 * CriticalLine.Purest) > 1;
                if (end.Reason == CurveEnd.Critical && !HasEndAt(critical, state) && !isPure)
                {
                    var other = MostUnlike(state.Phases);
                    critical.Follow(new(state.With(state.Phases.First(phase => phase != other)), Leaving: other));
                }
            }
        }
    }

    /// <summary>At a critical end point, the phase that is not critical.</summary>
    private static PhaseSample MostUnlike(PhaseSample[] phases) =>
        phases.MaxBy(phase => phases.Sum(each => Math.Abs(each.S - phase.S) + Math.Abs(each.LnX.Min() - phase.LnX.Min())))!;

    /// <summary>The composition at which the liquid is nearest to splitting, by 1 + d ln(φ1/φ2)/d ln(x1/x2).</summary>
    private static Probe<Coexisting> Softest(Chart chart, double lnT, double lnP)
    {
        const double Step = 1e-4;
        (PhaseSample Phase, double[] LnPhi) At(double logit) =>
            chart.Evaluate(lnT, lnP, [Math.Log(Binary.Fraction(logit)), Math.Log(Binary.Fraction(-logit))], Root.Liquid);
        Probe<Coexisting> Stiffness(double logit)
        {
            var (here, next) = (At(logit), At(logit + Step));
            var change = next.LnPhi[0] - next.LnPhi[1] - here.LnPhi[0] + here.LnPhi[1];
            return new(lnT, 1 + change / Step, new(lnT, lnP, [here.Phase]));
        }

        return Enumerable.Range(-30, 61).Select(k => Stiffness(0.2 * k)).MinBy(probe => probe.Value);
    }

    /// <summary>The end of a component's vapour pressure curve, as a start for a critical line.</summary>
    private Coexisting? PureCriticalPoint(Chart pure, int index)
    {
        var end = PureDiagram.VaporPressure(pure, _whole).SelectMany(arc => arc.Nodes).FirstOrDefault(node => node.Mark == Mark.Critical);
        double[] lnX = index == 0 ? [0, -CriticalLine.Purest] : [-CriticalLine.Purest, 0];
        return end?.State.With(new PhaseSample(lnX, end.State.Phases[0].S));
    }

    /// <summary>
    /// Critical points of two liquids at the highest pressure, where the least stiffness over all compositions passes through 0.
    /// </summary>
    private List<Coexisting> OnTheFrame(Chart chart)
    {
        const int Temperatures = 60;
        Probe<Coexisting> At(double lnT) => Softest(chart, lnT, Math.Log(_whole.MaxPressurePa));
        var probes = Enumerable.Range(0, Temperatures + 1)
            .Select(k => At(Math.Log(_whole.TemperatureAt(k / (double)Temperatures))))
            .ToList();
        var (line, found) = (new CriticalLine(chart.Model), new List<Coexisting>());
        foreach (var (a, b) in probes.Zip(probes.Skip(1)).Where(pair => pair.First.Value * pair.Second.Value < 0))
        {
            var near = line.Variables(Bracket.Close(At, a, b, 1e-4).A.Data);
            if (new Tracer(line, chart.Cancellation).Start(near, new(PhaseCurve.LnP)) is { } point)
            {
                found.Add(line.StateAt(point.X));
            }
        }

        return found;
    }

    /// <summary>An isotherm's tie lines pass its azeotropes, and end at its three-phase states.</summary>
    private void SeedFromIsotherm(double temperatureK, Network threePhase, Network azeotropic, CancellationToken cancellation)
    {
        var scratch = new Chart(_fluid, _feed, cancellation);
        var tieLines = TieLines.Network(scratch, new(temperatureK, temperatureK, Require.MinPressurePa, _whole.MaxPressurePa));
        foreach (var start in BinaryDiagram.PureEnds(scratch, new(true, temperatureK, Require.MinPressurePa, 1e9)).SelectMany(each => each))
        {
            tieLines.Seed(start);
        }

        foreach (var (state, end) in tieLines.Ends)
        {
            if (end.NewPhase is { } third && _whole.Holds(state))
            {
                threePhase.Seed(state.With([.. state.Phases, third]), PhaseCurve.LnT);
            }
        }

        foreach (var (state, mark) in tieLines.Arcs.SelectMany(arc => arc.Nodes))
        {
            if (mark == Mark.Azeotrope && _whole.Holds(state))
            {
                azeotropic.Seed(state, PhaseCurve.LnT);
            }
        }
    }
}

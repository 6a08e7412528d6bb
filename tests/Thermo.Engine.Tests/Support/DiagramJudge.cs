using System.Numerics;
using Thermo.Engine.Diagrams;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Engine.Tests.Support;

/// <summary>Holds diagrams against flashes, which share no solver with the tracer. Each check yields null, or what is wrong.</summary>
internal static class DiagramJudge
{
    /// <summary>How far a curve may lie from the chords between its points: 0.05 % in T, or 0.75 % in P.</summary>
    private const double Bulge = 5e-4;

    public static Diagram Trace(this IDiagramPlan plan) => plan.Trace(_ => { }, CancellationToken.None);

    public static IEnumerable<string?> IsWhole(Diagram diagram) =>
        diagram.Warnings.Where(warning => warning.Code != "RANGE_CUT_SHORT").Select(string? (warning) => warning.Message).Append(null);

    /// <summary>At sampled points, flashes on the two sides of a curve have different phases.</summary>
    public static IEnumerable<string?> Separates(Fluid fluid, double[] feed, Diagram envelope, int every)
    {
        foreach (var curve in envelope.Curves)
        {
            for (var k = 2; k < curve.Points.Count - 2; k += every)
            {
                var (here, along) = (Place(curve.Points[k]), Place(curve.Points[k + 1]) - Place(curve.Points[k - 1]));
                var normal = Complex.ImaginaryOne * along / along.Magnitude;
                bool Differ(double step) => (At(fluid, feed, here + step * normal), At(fluid, feed, here - step * normal)) is var (a, b)
                    && (a.Phases.Count != b.Phases.Count
                        || (step < 1e-6 && PhaseMatching.Pairs(a, b).Exists(pair => pair.Difference > 0.01)));

                // A region may be very thin, or a line on which one phase takes the place of another. Such a line doubles back on itself.
                yield return along == 0 || IsNearCritical(curve.Points[k]) || ((double[])[1e-5, 1e-7, 1e-9, 1e-4]).Any(Differ)
                    ? null
                    : $"{curve.Kind} separates nothing at {curve.Points[k].TemperatureK} K, {curve.Points[k].PressurePa} Pa.";
            }
        }
    }

    /// <summary>Wherever the number of phases changes between neighbours on a grid, a curve passes.</summary>
    public static IEnumerable<string?> Covers(Fluid fluid, double[] feed, Diagram envelope, Frame window, int steps)
    {
        Complex Node(int i, int j) => Place(window.TemperatureAt((i + 0.37) / steps), window.PressureAt((j + 0.61) / steps));
        int Phases(Complex place) => At(fluid, feed, place).Phases.Count;
        var counts = new int[steps, steps];
        foreach (var (i, j) in Enumerable.Range(0, steps * steps).Select(k => Math.DivRem(k, steps)))
        {
            counts[i, j] = Phases(Node(i, j));
            foreach (var (p, q) in new[] { (i - 1, j), (i, j - 1) }.Where(n =>
                n is ( >= 0, >= 0) && counts[n.Item1, n.Item2] != counts[i, j]))
            {
                var (near, far) = (Node(i, j), Node(p, q));
                while ((near - far).Magnitude > 0.05 * Bulge)
                {
                    (near, far) = Phases((near + far) / 2) == counts[i, j] ? ((near + far) / 2, far) : (near, (near + far) / 2);
                }

                var (temperatureK, pressurePa) = Conditions(near);
                yield return Distance(envelope.Curves, temperatureK, pressurePa) is var distance && distance < Bulge
                    ? null
                    : $"{counts[i, j]} phases become {Phases(far)} at {temperatureK} K, {pressurePa} Pa, {distance:G3} from any curve.";
            }
        }
    }

    /// <summary>Each of these feeds that splits in two, at a random place in the frame, does so along a tie line of the diagram.</summary>
    public static IEnumerable<string?> HasEveryTieLine(Fluid fluid, Diagram diagram, Random random, int feeds) =>
        from _ in Enumerable.Range(0, feeds)
        let feed = fluid.Definition.Components.Select(each => Math.Exp(1.5 * RandomCase.Normal(random))).ToArray()
        let share = random.NextDouble()
        let flash = fluid.Flash(feed, diagram.Frame.TemperatureAt(share), diagram.Frame.PressureAt(share))
        where flash.Phases.Count == 2
        let distance = DistanceOfTieLine(
            diagram, flash.TemperatureK, flash.PressurePa, [.. flash.Phases.Select(phase => phase.Composition)])
        select distance < 0.01
            ? null
            : $"The tie line of {string.Join(", ", flash.Composition)} at {flash.TemperatureK} K, {flash.PressurePa} Pa "
                + $"is {distance:G3} away.";

    /// <summary>In a global diagram each critical end point ends one critical line and one three-phase line.</summary>
    public static IEnumerable<string?> EndsMeet(Diagram global)
    {
        List<Complex> Ends(CurveKind kind, CurveEnd reason) =>
        [
            .. from curve in global.Curves
               from end in new[] { (Reason: curve.Start, Point: curve.Points[0]), (Reason: curve.End, Point: curve.Points[^1]) }
               where curve.Kind == kind && end.Reason == reason
               select Place(end.Point),
        ];
        var (critical, threePhase) = (Ends(CurveKind.Critical, CurveEnd.Junction), Ends(CurveKind.ThreePhase, CurveEnd.Critical));
        int Count(List<Complex> ends, Complex place) => ends.Count(end => (end - place).Magnitude < 5e-5);

        // One that lies within a trace of a pure component's critical point leaves no room for a critical line.
        return critical.Concat(threePhase)
            .Where(end => Count([.. global.CriticalPoints.Select(Place)], end) == 0)
            .Select(end => Count(critical, end) == Count(threePhase, end) ? null : $"The lines at {Conditions(end)} do not pair.");
    }

    /// <summary>A feed midway along sampled tie lines splits into their ends.</summary>
    public static IEnumerable<string?> TieLinesAreStable(Fluid fluid, Diagram diagram, int every) =>
        from curve in diagram.Curves
        from point in curve.Points.Skip(1).SkipLast(1).Where((_, k) => k % every == 0)
        where Gap(point.Phases[0].Composition, point.Phases[1].Composition) > 0.02
        let feed = point.Phases[0].Composition.Zip(point.Phases[1].Composition, (a, b) => (a + b) / 2).ToArray()
        let phases = fluid.Flash(feed, point.TemperatureK, point.PressurePa).Phases
        select phases.Count == 2 && phases.All(phase => point.Phases.Any(own => Gap(own.Composition, phase.Composition) < 1e-5))
            ? null
            : $"No flash gives the tie line through {string.Join(", ", feed)} at {point.TemperatureK} K, {point.PressurePa} Pa.";

    /// <summary>
    /// How far a tie line lies from the nearest of a diagram, between whose points all is taken as straight.
    /// </summary>
    public static double DistanceOfTieLine(Diagram diagram, double temperatureK, double pressurePa, IReadOnlyList<double>[] ends)
    {
        static double[] Vector(double t, double p, IEnumerable<IReadOnlyList<double>> phases) =>
            [10 * Math.Log(t), 0.3 * Math.Log(p), .. phases.SelectMany(composition => composition)];
        static double[] Of(FlashResult point) =>
            Vector(point.TemperatureK, point.PressurePa, point.Phases.Select(phase => phase.Composition));
        return (from curve in diagram.Curves
                from step in curve.Points.Zip(curve.Points.Skip(1))
                from order in new[] { ends, [ends[1], ends[0]] }
                select ToChord(Vector(temperatureK, pressurePa, order), Of(step.First), Of(step.Second))).DefaultIfEmpty(1).Min();
    }

    /// <summary>From a state to the nearest chord, in ln T and ln P/15.</summary>
    public static double Distance(IEnumerable<Curve> curves, double temperatureK, double pressurePa)
    {
        static double[] Vector(Complex place) => [place.Real, place.Imaginary];
        return curves.SelectMany(curve => curve.Points.Zip(curve.Points.Skip(1)))
            .Select(step => ToChord(Vector(Place(temperatureK, pressurePa)), Vector(Place(step.First)), Vector(Place(step.Second))))
            .DefaultIfEmpty(1)
            .Min();
    }

    public static double Gap(IEnumerable<double> a, IEnumerable<double> b) => a.Zip(b, (p, q) => Math.Abs(p - q)).Max();

    /// <summary>There a flash sees the new phase only some way in, which may be beyond the next curve.</summary>
    private static bool IsNearCritical(FlashResult point) => IndexPairs.Of(point.Phases.Count).Any(pair =>
        (point.Phases[pair.I], point.Phases[pair.J]) is var (a, b)
        && Gap(a.Composition, b.Composition) < 0.05 && Math.Abs(Math.Log(a.MolarVolumeM3PerMol / b.MolarVolumeM3PerMol)) < 0.15);

    private static double ToChord(double[] point, double[] from, double[] to)
    {
        double Dot(double[] a, double[] b) => a.Select((each, k) => (each - from[k]) * (b[k] - from[k])).Sum();
        var share = Math.Clamp(Dot(point, to) / (Dot(to, to) + 1e-300), 0, 1);
        return Math.Sqrt(point.Select((each, k) => Math.Pow(each - double.Lerp(from[k], to[k], share), 2)).Sum());
    }

    private static Complex Place(FlashResult point) => Place(point.TemperatureK, point.PressurePa);

    private static Complex Place(double temperatureK, double pressurePa) => new(Math.Log(temperatureK), Math.Log(pressurePa) / 15);

    private static (double TemperatureK, double PressurePa) Conditions(Complex place) =>
        (Math.Exp(place.Real), Math.Exp(15 * place.Imaginary));

    private static FlashResult At(Fluid fluid, double[] feed, Complex place) =>
        fluid.Flash(feed, Conditions(place).TemperatureK, Conditions(place).PressurePa);
}

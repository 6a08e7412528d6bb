using System.Numerics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>A point to find exactly: where a measure falls through 0 or, if it is either way, rises too.</summary>
internal sealed record Landmark(Mark Mark, Func<TracePoint, double> Measure, bool IsEitherWay = false);

/// <summary>Turns a tracer's step into points to show: the special ones, and enough others to be joined by straight lines.</summary>
internal sealed class StepSampler(PhaseCurve curve, Tracer tracer, Frame window, Landmark[] landmarks)
{
    /// <summary>However narrow the window, a chord spans no more than this share of it.</summary>
    private const double LongestInWindow = 1.0 / 16;

    /// <summary>Nor does the curve stray from a chord by more than this share.</summary>
    private const double BulgeInWindow = 1e-3;

    /// <summary>Whether the curve goes on beyond the window, and so needs points on its sides.</summary>
    public bool CutsAtWindow { get; init; }

    /// <summary>The points after a, up to this share of the step to b. The last gets the mark.</summary>
    public IEnumerable<Node> Nodes(TracePoint a, TracePoint b, double share, Mark mark = Mark.None)
    {
        if (share == 0)
        {
            return [];
        }

        Sample At(double s) => new(s, s == 1 ? b : tracer.Between(a, b, s));
        var reached = At(share) with { Mark = mark };
        var inner = Marks(a, b, reached).Order().Select(each => At(each.Share) with { Mark = each.Mark });
        List<Sample> samples = [new(0, a), .. inner, reached];
        if (CutsAtWindow)
        {
            samples = Insert(samples, (from, to) => Crossings(from, to, At));
        }

        samples = Insert(samples, (from, to) => Filling(from, to, At));
        return samples.Skip(1).Select(each => new Node(curve.StateAt(each.Point.X), each.Mark));
    }

    private static List<Sample> Insert(List<Sample> samples, Func<Sample, Sample, IEnumerable<Sample>> between) =>
        [samples[0], .. samples.Zip(samples.Skip(1)).SelectMany(pair => between(pair.First, pair.Second).Append(pair.Second))];

    /// <summary>The chord between two points in a plane, and how far the curve strays from it: an eighth of length times turn.</summary>
    private static (Complex Chord, double Bulge) Shape(TracePoint a, TracePoint b, double unitOfLnT, double unitOfLnP)
    {
        static double Scaled(double value, double unit) => unit > 0 ? value / unit : 0;
        Complex Of(double[] x) => new(Scaled(x[PhaseCurve.LnT], unitOfLnT), Scaled(x[PhaseCurve.LnP], unitOfLnP));
        var chord = Of(b.X) - Of(a.X);
        return (chord, chord.Magnitude * Math.Abs(Math.Sin(Of(a.Tangent).Phase - Of(b.Tangent).Phase)) / 8);
    }

    /// <summary>Into how many a step is cut, for its chords to lie within about 0.02 % in T or 0.3 % in P of the curve.</summary>
    private static int Pieces(TracePoint a, TracePoint b)
    {
        var bulge = Shape(a, b, 1, 15).Bulge;
        var changeOfLnP = Math.Abs(b.X[PhaseCurve.LnP] - a.X[PhaseCurve.LnP]);
        return (int)Math.Ceiling(Math.Max(Math.Max(Math.Sqrt(bulge / 2e-4), changeOfLnP / 0.5), 1));
    }

    private IEnumerable<(double Share, Mark Mark)> Marks(TracePoint a, TracePoint b, Sample reached)
    {
        if (b.CriticalShare is { } critical && reached.Share > critical)
        {
            yield return (critical, Mark.Critical);
        }

        var pieces = reached.Share > 0.5 ? Pieces(a, b) : 1;
        for (var k = 1; k < pieces; k++)
        {
            var share = reached.Share * k / pieces;
            if (b.CriticalShare is null || Math.Abs(share - b.CriticalShare.Value) >= 0.1)
            {
                yield return (share, Mark.None);
            }
        }

        foreach (var (mark, measure, isEitherWay) in landmarks)
        {
            // Across a critical point two phases change places, and so a measure of their difference changes its sign.
            var from = measure(a);
            if (from * measure(reached.Point) < 0 && (isEitherWay ? b.CriticalShare is null : from > 0))
            {
                yield return (Bracket.Zero(s => measure(tracer.Between(a, b, s)), 0, reached.Share, 1e-7) ?? reached.Share, mark);
            }
        }
    }

    /// <summary>Where the curve crosses the sides of the window, or their extensions.</summary>
    private IEnumerable<Sample> Crossings(Sample from, Sample to, Func<double, Sample> at)
    {
        (int Variable, double Value)[] sides =
        [
            (PhaseCurve.LnT, Math.Log(window.MinTemperatureK)),
            (PhaseCurve.LnT, Math.Log(window.MaxTemperatureK)),
            (PhaseCurve.LnP, Math.Log(window.MinPressurePa)),
            (PhaseCurve.LnP, Math.Log(window.MaxPressurePa)),
        ];
        var crossings = new List<Sample>();
        foreach (var (variable, value) in sides)
        {
            double Excess(Sample sample) => sample.Point.X[variable] - value;
            var crosses = Excess(from) * Excess(to) < 0 && Math.Min(Math.Abs(Excess(from)), Math.Abs(Excess(to))) > 1e-9;
            if (crosses && Bracket.Zero(s => Excess(at(s)), from.Share, to.Share, 1e-11) is { } share)
            {
                // Rounding must not leave it outside.
                var point = at(share).Point;
                crossings.Add(new(share, point with { X = [.. point.X.Select((x, k) => k == variable ? value : x)] }));
            }
        }

        return crossings.OrderBy(each => each.Share);
    }

    /// <summary>The further points that a narrow window needs.</summary>
    private IEnumerable<Sample> Filling(Sample from, Sample to, Func<double, Sample> at)
    {
        bool IsShown(Sample sample) => window.Holds(Math.Exp(sample.Point.X[PhaseCurve.LnT]), Math.Exp(sample.Point.X[PhaseCurve.LnP]));
        var (chord, bulge) = Shape(from.Point, to.Point, window.LnTWidth, window.LnPWidth);
        var span = Math.Max(Math.Abs(chord.Real), Math.Abs(chord.Imaginary));
        var pieces = (int)Math.Ceiling(Math.Max(span / LongestInWindow, Math.Sqrt(bulge / BulgeInWindow)));
        return pieces > 1 && IsShown(from) && IsShown(to)
            ? Enumerable.Range(1, pieces - 1).Select(k => at(double.Lerp(from.Share, to.Share, k / (double)pieces))).Where(IsShown)
            : [];
    }

    private sealed record Sample(double Share, TracePoint Point, Mark Mark = Mark.None);
}

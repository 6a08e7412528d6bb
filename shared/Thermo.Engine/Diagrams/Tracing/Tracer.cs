using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>A point of a curve.</summary>
/// <param name="X">Its variables.</param>
/// <param name="Tangent">The way on, of any length.</param>
/// <param name="Held">What was specified to find it.</param>
internal sealed record TracePoint(double[] X, double[] Tangent, Coordinate Held)
{
    /// <summary>
    /// The share of the step to it at which that passed a critical point, where <see cref="Held"/> is 0; null if it did not.
    /// </summary>
    public double? CriticalShare { get; init; }

    public TracePoint Reversed() => this with { Tangent = Array.ConvertAll(Tangent, each => -each) };
}

/// <summary>
/// Follows any curve by continuation (Michelsen 1980). Each step specifies the variable that changes fastest for its scale, predicts along
/// a parabola, and corrects by Newton's method. Its length follows how much the tangent turns. A critical point is stepped over.
/// </summary>
internal sealed class Tracer(CurveEquations equations, CancellationToken cancellation)
{
    private const double UsualTurn = 0.22;
    private const double SharpestTurn = 0.6;
    private const double ShortestStep = 1e-7;

    /// <summary>From this separation the next step goes to the mirror image, across the critical point.</summary>
    private const double JumpSeparation = 0.04;

    /// <summary>Nearer than this, rounding moves a point by more than 1e-7.</summary>
    private const double NoisySeparation = 0.012;

    /// <summary>The share of itself by which the gap between two like phases may change in a step.</summary>
    private const double GapScale = 0.6;

    private readonly int _size = equations.Size;
    private readonly LuMatrix _jacobian = new(equations.Size);
    private readonly double[] _step = new double[equations.Size];
    private readonly double[] _scales = new double[equations.Size];

    /// <summary>The point near a guess, with a tangent in either direction; null if there is none.</summary>
    /// <param name="guess">It is overwritten.</param>
    /// <param name="held">What to keep as it is; by default whatever changes fastest along the curve.</param>
    public TracePoint? Start(double[] guess, Coordinate? held = null)
    {
        equations.Scales(guess, _scales);
        if (held is null && Linearize(guess, SpecifyAnyDirection))
        {
            held = Fastest(guess, Tangent(), equations.NearestMerger(guess)).Coordinate;
        }

        return held is { } coordinate && Correct(guess, coordinate, maxIterations: 40) ? new(guess, Tangent(coordinate), coordinate) : null;

        // Any direction gives the tangent unless it is normal to the curve, and an irregular one never is.
        void SpecifyAnyDirection(int row)
        {
            for (var k = 0; k < _size; k++)
            {
                _jacobian.Row(row)[k] = Math.Sin(k + 1) / _scales[k];
            }
        }
    }

    /// <summary>The points that follow a start. They end only where no step can be taken.</summary>
    public IEnumerable<TracePoint> From(TracePoint start)
    {
        var (point, previous, length, mayJump) = (start, default(TracePoint), 0.1, true);
        while (length > ShortestStep)
        {
            cancellation.ThrowIfCancellationRequested();
            equations.Scales(point.X, _scales);
            var merger = equations.NearestMerger(point.X);
            var (held, speed) = Fastest(point.X, point.Tangent, merger);
            var jump = mayJump ? Jump(point, merger, speed) : null;
            var (next, turn) = Step(previous, point, jump is null ? held : merger!.Value.Gap, jump ?? length / speed);

            // The gap between the nearest two phases, over what it was: −1 after a perfect jump, and 0 at the trivial solution.
            var passed = next is null || merger is null ? 0 : merger.Value.Gap.Of(next.X) / merger.Value.Gap.Of(point.X);
            if (next is null || turn > SharpestTurn || (jump is null ? HasMerged(merger, passed, next) : passed > -0.5))
            {
                (length, mayJump) = (jump is null ? 0.35 * length : length, false);
                continue;
            }

            length = Math.Min(1, length * Math.Clamp(UsualTurn / turn, 0.5, 2));
            (previous, point, mayJump) = (point, next with { CriticalShare = jump is null ? null : 1 / (1 - passed) }, true);
            yield return point;
        }
    }

    /// <summary>The point at this share of a step.</summary>
    public TracePoint Between(TracePoint a, TracePoint b, double share)
    {
        // Very near a critical point Newton's method is all noise, and a cubic between points on either side is the better answer.
        if (b.CriticalShare is { } critical
            && NoisySeparation * critical / (equations.NearestMerger(a.X)?.Separation ?? 1) is var noisy
            && Math.Abs(share - critical) < 0.3 * Math.Min(noisy, 0.5))
        {
            var (before, after) = noisy < 0.3 ? (Between(a, b, critical - noisy), Between(a, b, critical + noisy)) : (a, b);
            var (from, to) = (b.Held.Of(before.X), b.Held.Of(after.X));
            return Hermite(before, after, (double.Lerp(b.Held.Of(a.X), b.Held.Of(b.X), share) - from) / (to - from));
        }

        var guess = Hermite(a, b, share);
        double[] exact = [.. guess.X];
        equations.Scales(exact, _scales);
        return Correct(exact, b.Held, maxIterations: 8) ? new(exact, Tangent(b.Held, b.Held.Of(b.X) - b.Held.Of(a.X)), b.Held) : guess;
    }

    private TracePoint Hermite(TracePoint a, TracePoint b, double s)
    {
        var (held, x, tangent) = (b.Held, new double[_size], new double[_size]);
        var width = held.Of(b.X) - held.Of(a.X);
        var (toA, toB) = (width / held.Of(a.Tangent), width / held.Of(b.Tangent));
        for (var k = 0; k < _size; k++)
        {
            var (slopeA, slopeB, rise) = (toA * a.Tangent[k], toB * b.Tangent[k], b.X[k] - a.X[k]);
            var (square, cube) = (3 * rise - 2 * slopeA - slopeB, slopeA + slopeB - 2 * rise);
            x[k] = a.X[k] + s * (slopeA + s * (square + s * cube));
            tangent[k] = slopeA + s * (2 * square + 3 * s * cube);
        }

        return new(x, tangent, held);
    }

    /// <summary>
    /// The distance to the mirror image beyond a critical point, if it is time to go there. A curve that nears one slowly needs a long
    /// jump, from before the noise sets in.
    /// </summary>
    private static double? Jump(TracePoint point, Merger? merger, double speed)
    {
        if (merger is not (var gap, < JumpSeparation and var separation))
        {
            return null;
        }

        var distance = -2 * gap.Of(point.X) / gap.Of(point.Tangent);
        var mostSteps = separation < NoisySeparation ? 16 : 3.4;
        return distance > 0 && distance * speed < mostSteps ? distance : null;
    }

    private bool HasMerged(Merger? before, double gapRatio, TracePoint next) =>
        gapRatio < 0.1 && equations.NearestMerger(next.X)?.Separation < before?.Separation;

    /// <returns>The new point, and by how much its tangent differs from the last, as a share of that.</returns>
    private (TracePoint? Next, double Turn) Step(TracePoint? previous, TracePoint point, Coordinate held, double distance)
    {
        var (x, tangent, rate) = (new double[_size], point.Tangent, held.Of(point.Tangent));
        var back = previous is null ? 0 : (held.Of(previous.X) - held.Of(point.X)) / rate;
        var bend = back < -0.2 * distance ? distance * distance / (back * back) : 0;
        for (var k = 0; k < _size; k++)
        {
            x[k] = point.X[k] + distance * tangent[k] + (bend == 0 ? 0 : bend * (previous!.X[k] - point.X[k] - back * tangent[k]));
        }

        if (!Correct(x, held, maxIterations: held.Minus < 0 ? 7 : 12))
        {
            return (null, 0);
        }

        // A point that is far from where either tangent leads lies on another curve.
        var (next, speed, turn) = (Tangent(held, rate), 0.0, 0.0);
        for (var k = 0; k < _size; k++)
        {
            var chord = (x[k] - point.X[k]) / distance;
            speed = Math.Max(speed, Math.Abs(tangent[k]) / _scales[k]);
            var (ofTangent, ofChord) = (Math.Abs(next[k] - tangent[k]), Math.Abs(chord - 0.5 * (next[k] + tangent[k])));
            turn = Math.Max(turn, Math.Max(ofTangent, 4 * ofChord) / _scales[k]);
        }

        return double.IsFinite(turn) ? (new(x, next, held), turn / Math.Max(speed, 0.02 / distance)) : (null, 0);
    }

    private (Coordinate Coordinate, double Speed) Fastest(double[] x, double[] tangent, Merger? merger)
    {
        var (fastest, speed) = merger is var (gap, _) ? (gap, Math.Abs(gap.Of(tangent) / (GapScale * gap.Of(x)))) : (default, 0.0);
        for (var k = 0; k < _size; k++)
        {
            var each = Math.Abs(tangent[k]) / _scales[k];
            if (each > speed)
            {
                (fastest, speed) = (new(k), each);
            }
        }

        return (fastest, speed);
    }

    private bool Correct(double[] x, Coordinate held, int maxIterations)
    {
        // The tangent comes from the Jacobian before the last step, and near a critical point the least error there would turn it.
        var tolerance = equations.NearestMerger(x)?.Separation < 0.1 ? 1e-8 : 1e-5;
        var (target, last) = (held.Of(x), double.MaxValue);
        for (var iteration = 0; iteration < maxIterations && Linearize(x, Specify); iteration++)
        {
            _step[^1] = held.Of(x) - target;
            var (residual, length, longest) = (0.0, 0.0, 0);
            foreach (var each in _step)
            {
                residual = Math.Max(residual, Math.Abs(each));
            }

            _jacobian.Solve(_step);
            for (var k = 0; k < _size; k++)
            {
                var each = Math.Abs(_step[k]) / _scales[k];
                if (!(each <= length))
                {
                    (length, longest) = (each, k);
                }
            }

            // Near a critical point the steps end in noise. If a gap is held the noise runs along the curve, and holding that ends it.
            var hasStalled = length > 0.3 * last && length < 0.05;
            if (hasStalled && iteration > 2 && held.Minus >= 0 && length > 1e-4 && residual is > 1e-11 and < 1e-5)
            {
                return Correct(x, new(longest), maxIterations: 6);
            }

            var (isNoise, share) = (hasStalled && residual < 1e-11, Math.Min(1, 1 / length));
            for (var k = 0; k < _size && !isNoise; k++)
            {
                x[k] -= share * _step[k];
            }

            if (isNoise || (length < tolerance && residual < 1e-5))
            {
                return true;
            }

            last = length;
        }

        return false;

        void Specify(int row)
        {
            _jacobian.Row(row)[held.Plus] = 1;
            if (held.Minus >= 0)
            {
                _jacobian.Row(row)[held.Minus] = -1;
            }
        }
    }

    /// <summary>Leaves the residuals in the step, and the Jacobian factored, with a last row that the caller fills.</summary>
    private bool Linearize(double[] x, Action<int> fillLastRow)
    {
        _jacobian.Clear();
        Array.Clear(_step);
        fillLastRow(_size - 1);
        return equations.Evaluate(x, _step, _jacobian) && _jacobian.TryFactor();
    }

    /// <summary>The sensitivities to what was last specified, scaled to this change in a coordinate.</summary>
    private double[] Tangent(Coordinate? coordinate = null, double change = 1)
    {
        var tangent = new double[_size];
        tangent[^1] = 1;
        _jacobian.Solve(tangent);
        var factor = change / (coordinate?.Of(tangent) ?? 1);
        return Array.ConvertAll(tangent, each => factor * each);
    }
}

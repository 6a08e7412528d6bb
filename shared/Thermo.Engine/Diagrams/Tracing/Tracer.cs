using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>A point of a curve.</summary>
/// <param name="X">Its variables.</param>
/// <param name="Tangent">The way on, of any length.</param>
/// <param name="Held">What was specified to find it.</param>
internal sealed record TracePoint(double[] X, double[] Tangent, Coordinate Held)
{
    /// <summary>Whether the step to it passed through a critical point, where <see cref="Held"/> is 0.</summary>
    public bool IsPastMerger { get; init; }

    public TracePoint Reversed() => this with { Tangent = Array.ConvertAll(Tangent, each => -each) };
}

/// <summary>
/// Follows any curve by continuation (Michelsen 1980). Each step specifies the variable that changes fastest for its scale,
/// predicts along a
/// parabola, and corrects by Newton's method. Its length follows how much the tangent turns. A critical point is stepped over.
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
        if (held is null && Linearize(guess, row => Enumerable.Range(0, _size).ToList().ForEach(k => _jacobian.Row(row)[k] = Math.Sin(k + 1) / _scales[k])))
        {
            held = Fastest(guess, Tangent(), equations.NearestMerger(guess)).Coordinate;
        }

        return held is { } coordinate && Correct(guess, coordinate, maxIterations: 40) ? new(guess, Tangent(), coordinate) : null;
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
            var (gap, rate) = (held.Of(point.X), held.Of(point.Tangent));
            var jumps = held.Minus >= 0 && gap * rate < 0 && merger!.Value.Separation < JumpSeparation && mayJump;
            var (next, turn) = Step(previous, point, held, jumps ? -2 * gap / rate : length / speed);
            if (next is null || turn > SharpestTurn || (!jumps && HasMerged(merger, point, next)))
            {
                (length, mayJump) = (jumps ? length : 0.35 * length, false);
                continue;
            }

            length = Math.Min(1, length * Math.Clamp(UsualTurn / turn, 0.5, 2));
            (previous, point, mayJump) = (point, next with { IsPastMerger = jumps }, true);
            yield return point;
        }
    }

    /// <summary>The point at this share of a step.</summary>
    public TracePoint Between(TracePoint a, TracePoint b, double share)
    {
        // Very near a critical point Newton's method is all noise, and a cubic between points on either side is the better answer.
        var noisy = b.IsPastMerger ? Math.Min(0.5, 0.5 * NoisySeparation / (equations.NearestMerger(a.X)?.Separation ?? 1)) : 0;
        if (Math.Abs(share - 0.5) < 0.3 * noisy)
        {
            var (before, after) = noisy < 0.5 ? (Between(a, b, 0.5 - noisy), Between(a, b, 0.5 + noisy)) : (a, b);
            return Hermite(before, after, 0.5 + 0.5 * (share - 0.5) / noisy);
        }

        var guess = Hermite(a, b, share);
        double[] exact = [.. guess.X];
        equations.Scales(exact, _scales);
        return Correct(exact, b.Held, maxIterations: 8) ? new(exact, Tangent(b.Held.Of(b.X) - b.Held.Of(a.X)), b.Held) : guess;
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
            (x[k], tangent[k]) = (a.X[k] + s * (slopeA + s * (square + s * cube)), slopeA + s * (2 * square + 3 * s * cube));
        }

        return new(x, tangent, held);
    }

    private bool HasMerged(Merger? before, TracePoint from, TracePoint to) =>
        before is var (gap, _) && gap.Of(to.X) / gap.Of(from.X) < 0.1
            && equations.NearestMerger(to.X)?.Separation < before.Value.Separation;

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

        if (!Correct(x, held, maxIterations: 7))
        {
            return (null, 0);
        }

        // A point that is far from where either tangent leads lies on another curve.
        var (next, speed, turn) = (Tangent(rate), 0.0, 0.0);
        for (var k = 0; k < _size; k++)
        {
            var chord = (x[k] - point.X[k]) / distance;
            speed = Math.Max(speed, Math.Abs(tangent[k]) / _scales[k]);
            turn = Math.Max(
                turn, Math.Max(Math.Abs(next[k] - tangent[k]), 4 * Math.Abs(chord - 0.5 * (next[k] + tangent[k]))) / _scales[k]);
        }

        return double.IsFinite(turn) ? (new(x, next, held), turn / Math.Max(speed, 0.02 / distance)) : (null, 0);
    }

    private (Coordinate Coordinate, double Speed) Fastest(double[] x, double[] tangent, Merger? merger)
    {
        var (fastest, speed) = merger is var (gap, _) ? (gap, Math.Abs(gap.Of(tangent) / (GapScale * gap.Of(x)))) : (default, 0.0);
        for (var k = 0; k < _size; k++)
        {
            (fastest, speed) = Math.Abs(tangent[k]) / _scales[k] is var each && each > speed ? (new(k), each) : (fastest, speed);
        }

        return (fastest, speed);
    }

    private bool Correct(double[] x, Coordinate held, int maxIterations)
    {
        // The tangent comes from the Jacobian before the last step, and near a critical point the least error there would turn it.
        var (target, last, tolerance) = (held.Of(x), double.MaxValue, equations.NearestMerger(x)?.Separation < 0.1 ? 1e-8 : 1e-5);
        for (var iteration = 0; iteration < maxIterations && Linearize(x, Specify); iteration++)
        {
            _step[^1] = held.Of(x) - target;
            var (residual, length) = (0.0, 0.0);
            foreach (var each in _step)
            {
                residual = Math.Max(residual, Math.Abs(each));
            }

            _jacobian.Solve(_step);
            for (var k = 0; k < _size; k++)
            {
                length = Math.Max(length, Math.Abs(_step[k]) / _scales[k]);
            }

            // Near a critical point the steps end in noise, which is as good as it gets.
            var (isNoise, share) = (residual < 1e-11 && length > 0.3 * last && length < 1e-2, Math.Min(1, 1 / length));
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

    /// <summary>The sensitivities to what was last specified, times a change in it.</summary>
    private double[] Tangent(double change = 1)
    {
        var tangent = new double[_size];
        tangent[^1] = change;
        _jacobian.Solve(tangent);
        return tangent;
    }
}

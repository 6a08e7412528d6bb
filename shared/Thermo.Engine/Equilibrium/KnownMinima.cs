using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The minima of the tangent-plane distance met so far. A trial phase that enters the bowl of one can stop there.</summary>
internal sealed class KnownMinima(int componentCount, PhaseCurvature curvature)
{
    /// <summary>The separation up to which a minimum with a curvature of 1 captures a trial.</summary>
    private const double WidestReach = 0.1;

    private readonly List<Minimum> _minima = [];

    public int Count { get; private set; }

    /// <summary>A guess at the softest direction of any of them, in ln x.</summary>
    public ComponentVector Guess { get; } = new(componentCount);

    public PhasePoint this[int index] => _minima[index].Point;

    public double DistanceOf(int index) => _minima[index].Distance;

    public void Clear() => Count = 0;

    public void Add(PhasePoint point, double distance)
    {
        if (Count == _minima.Count)
        {
            _minima.Add(new(new(componentCount), new(componentCount)));
        }

        var minimum = _minima[Count++];
        minimum.Point.CopyFrom(point);
        (minimum.Distance, minimum.Softness) = (distance, null);
    }

    /// <summary>
    /// Its least curvature, and the direction of that. A barrier, with a lower minimum behind it, can be about this near. It costs several
    /// steps of a trial, so it waits until it is asked for.
    /// </summary>
    public (double Softness, ComponentVector Direction) Softest(int index)
    {
        var minimum = _minima[index];
        if (minimum.Softness is null)
        {
            minimum.Direction.CopyFrom(Guess);
            minimum.Softness = curvature.Softest(minimum.Point, minimum.Direction);
        }

        return (minimum.Softness.Value, minimum.Direction);
    }

    /// <summary>
    /// Whether the trial is close to a known minimum, on its branch, and where the surface is a parabola about it: the rise
    /// is then half of slope times displacement (Michelsen 1982).
    /// </summary>
    public bool Capture(PhasePoint trial, double distance, ComponentVector gradient)
    {
        for (var k = 0; k < Count; k++)
        {
            var (minimum, point) = (_minima[k], _minima[k].Point);
            if (!trial.HasVolumeNear(point, 0.25) || trial.Separation(point) is not (< WidestReach and var separation))
            {
                continue;
            }

            // The gradient is orthogonal to the trial's own composition.
            var (rise, parabola) = (distance - minimum.Distance, -0.5 * point.X.Dot(gradient));
            if (Math.Abs(rise - parabola) <= 0.2 * parabola + 1e-3 * Math.Abs(minimum.Distance) + 1e-11
                && (separation < 1e-10 || (Math.Clamp(Softest(k).Softness, 0, 1) is var radius && separation < WidestReach * radius * radius)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A flat minimum is reached a little differently each time, and one entry is enough for it.</summary>
    public bool HasNeighborOf(PhasePoint point, double separation)
    {
        for (var k = 0; k < Count; k++)
        {
            if (_minima[k].Distance != 0 && point.HasVolumeNear(this[k], 0.05) && point.Separation(this[k]) < separation)
            {
                return true;
            }
        }

        return false;
    }

    private sealed record Minimum(PhasePoint Point, ComponentVector Direction)
    {
        public double Distance { get; set; }

        public double? Softness { get; set; }
    }
}

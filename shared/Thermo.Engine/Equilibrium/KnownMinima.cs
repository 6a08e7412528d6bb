using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The minima of the tangent-plane distance met so far. A trial phase that enters the bowl of one can stop there.</summary>
internal sealed class KnownMinima(int componentCount)
{
    private readonly List<Minimum> _minima = [];

    public int Count { get; private set; }

    public PhasePoint this[int index] => _minima[index].Point;

    public double DistanceOf(int index) => _minima[index].Distance;

    public void Clear() => Count = 0;

    /// <param name="point">Where it is.</param>
    /// <param name="distance">Its tangent-plane distance.</param>
    /// <param name="softness">Its least curvature. A barrier, with a lower minimum behind it, can be about this near.</param>
    public void Add(PhasePoint point, double distance, double softness)
    {
        if (Count == _minima.Count)
        {
            _minima.Add(new(new(componentCount)));
        }

        var minimum = _minima[Count++];
        var radius = Math.Clamp(softness, 0, 1);
        minimum.Point.CopyFrom(point);
        (minimum.Distance, minimum.Reach) = (distance, Math.Max(0.1 * radius * radius, 1e-10));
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
            var nearness = trial.HasVolumeNear(point, 0.25) ? trial.Separation(point) / minimum.Reach : 1;

            // The gradient is orthogonal to the trial's own composition.
            var (rise, parabola) = (distance - minimum.Distance, -0.5 * point.X.Dot(gradient));
            if (nearness < 1 && Math.Abs(rise - parabola) <= 0.2 * parabola + 1e-3 * Math.Abs(minimum.Distance) + 1e-11)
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

    private sealed record Minimum(PhasePoint Point)
    {
        public double Distance { get; set; }

        public double Reach { get; set; }
    }
}

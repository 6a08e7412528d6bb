using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// Follows the spinodal over all densities. At a critical point the cubic form of <see cref="CriticalCriteria"/> changes sign.
/// </summary>
internal sealed class CriticalPointSearch(MixtureModel mixture, ComponentVector feed, CancellationToken cancellation)
{
    /// <summary>Steps in the packing fraction b/v, from 0 to 1.</summary>
    private const int Densities = 200;

    private const double CoolingRatio = 0.96;

    private readonly CriticalCriteria _criteria = new(mixture);
    private readonly double _hottestK = mixture.HottestSearchedK(2);

    /// <summary>An activity model's exponentials overflow in the cold.</summary>
    private readonly double _coldestK = Math.Max(
        Require.MinTemperatureK, mixture.HasActivityModel
            ? 0.25 * mixture.Constants.Select((each, i) => feed[i] * each.TemperatureK).Sum()
            : 0);

    private SymmetricMatrix? _factored;

    public List<(double TemperatureK, double VolumeM3PerMol)> Find()
    {
        _criteria.SetFeed(feed);
        var found = new List<(double, double)>();
        Probe<Spinodal?> last = default;
        for (var step = 1; step < Densities; step++)
        {
            var next = At((double)step / Densities, last.Data);
            if (last.Data is { } guide && next.Data is not null && next.Value > 0 != last.Value > 0)
            {
                // The sign also changes where the spinodal jumps to another branch, but there the value does not pass through 0.
                var (a, b) = Bracket.Close(packing => At(packing, guide), last, next, 1e-11);
                if ((a.Data, b.Data) is ({ } point, not null) && Math.Abs(a.Value - b.Value) <= 1e-4 * Math.Abs(next.Value - last.Value))
                {
                    found.Add((point.TemperatureK, point.VolumeM3PerMol));
                }
            }

            last = next;
        }

        return found;
    }

    /// <param name="packing">b/v</param>
    /// <param name="guide">A point nearby. The singular direction takes its sign, which is otherwise arbitrary.</param>
    private Probe<Spinodal?> At(double packing, Spinodal? guide)
    {
        cancellation.ThrowIfCancellationRequested();
        var volume = _criteria.LeastVolume(_hottestK) / packing;
        if (SpinodalTemperature(volume) is not { } temperatureK)
        {
            return new(packing, double.PositiveInfinity, null);
        }

        // Just above the spinodal M is all but singular, so inverse iteration finds its direction at once.
        var direction = ComponentVector.Of([.. Enumerable.Range(1, feed.Count).Select(i => 1.0 / i)]);
        for (var iteration = 0; iteration < 3; iteration++)
        {
            Cholesky.Solve(_factored!, direction.Values);
            direction.Scale(Math.CopySign(1 / Math.Sqrt(direction.Dot(direction)), guide?.Direction.Dot(direction) ?? 1));
        }

        return new(packing, _criteria.CubicForm(direction, volume), new(temperatureK, volume, direction));
    }

    /// <summary>The highest one, as all below it are unstable. It leaves M factored there.</summary>
    private double? SpinodalTemperature(double volume)
    {
        var cold = _hottestK;
        while (cold >= _coldestK && IsStableAt(cold, volume))
        {
            cold *= CoolingRatio;
        }

        if (cold == _hottestK || cold < _coldestK)
        {
            return null;
        }

        var hot = cold / CoolingRatio;
        while (hot - cold > 1e-12 * hot)
        {
            var middle = 0.5 * (cold + hot);
            (cold, hot) = IsStableAt(middle, volume) ? (cold, middle) : (middle, hot);
        }

        return IsStableAt(hot, volume) ? hot : null;
    }

    private bool IsStableAt(double temperatureK, double volume) => Cholesky.TryFactor(_factored = _criteria.Hessian(temperatureK, volume));

    private sealed record Spinodal(double TemperatureK, double VolumeM3PerMol, ComponentVector Direction);
}

using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>
/// At a critical point Mij = δij + √(zi zj) Fij is singular, and the third derivative of the Helmholtz energy along its singular
/// direction is
/// 0 (Heidemann and Khalil 1980). It belongs to one thread.
/// </summary>
internal sealed class CriticalCriteria
{
    private const double DifferenceStep = 1e-5;

    private readonly ResidualHelmholtz _helmholtz;
    private readonly SymmetricMatrix _fnn;
    private readonly SymmetricMatrix _m;
    private readonly ComponentVector _feed;
    private readonly ComponentVector _rootZ;
    private readonly ComponentVector _x;
    private readonly ComponentVector _change;
    private readonly ComponentVector _scratch;

    public CriticalCriteria(MixtureModel mixture)
    {
        _helmholtz = mixture.CreateHelmholtz();
        var n = _helmholtz.ComponentCount;
        (_fnn, _m, _feed, _rootZ, _x, _change, _scratch) = (new(n), new(n), new(n), new(n), new(n), new(n), new(n));
    }

    public void SetFeed(ComponentVector feed)
    {
        _feed.CopyFrom(feed);
        _rootZ.SetSqrt(feed);
    }

    /// <summary>The feed's covolume, in m³/mol.</summary>
    public double LeastVolume(double temperatureK)
    {
        _helmholtz.SetTemperature(temperatureK);
        _helmholtz.SetComposition(_feed);
        return _helmholtz.LeastVolume;
    }

    /// <summary>M, which the next call overwrites.</summary>
    public SymmetricMatrix Hessian(double temperatureK, double volume)
    {
        _helmholtz.SetTemperature(temperatureK);
        SetFnn(_feed, volume);
        _m.SetScaled(1, _rootZ, _fnn);
        _m.AddToDiagonal(1);
        return _m;
    }

    /// <summary>In Pa, straight after the Hessian at the same conditions.</summary>
    public double Pressure(double temperatureK, double volume) => R * temperatureK * (1 / volume - _helmholtz.Fv());

    /// <summary>
    /// d³(A/RT)/ds³ along n = z + s √z u, at the temperature of the last Hessian: the ideal part is −Σ u³/√z, and the rest a
    /// difference of second
    /// derivatives.
    /// </summary>
    public double CubicForm(ComponentVector direction, double volume)
    {
        _change.SetProduct(_rootZ, direction);
        var ideal = -Enumerable.Range(0, _feed.Count).Sum(i => direction[i] * direction[i] * direction[i] / _rootZ[i]);
        return ideal + (Curvature(DifferenceStep) - Curvature(-DifferenceStep)) / (2 * DifferenceStep);

        double Curvature(double s)
        {
            var total = 1 + s * _change.Sum();
            _x.Set(1 / total, _feed, s / total, _change);
            SetFnn(_x, volume / total);
            _fnn.Multiply(_change, _scratch);
            return _change.Dot(_scratch) / total;
        }
    }

    private void SetFnn(ComponentVector moleFractions, double volume)
    {
        _helmholtz.SetComposition(moleFractions);
        _helmholtz.SetVolume(volume);
        _helmholtz.Fnn(_fnn);
    }
}

using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Equilibrium;

/// <summary>The two numbers that are 0 at a critical point, with the pressure and the direction that is singular there.</summary>
internal sealed record Criticality(double Curvature, double Cubic, double PressurePa, ComponentVector? Direction)
{
    /// <summary>By a central difference.</summary>
    public static Criticality Slope(Func<double, Criticality> shifted, double step)
    {
        var (above, below) = (shifted(step), shifted(-step));
        double Of(Func<Criticality, double> part) => (part(above) - part(below)) / (2 * step);
        return new(Of(each => each.Curvature), Of(each => each.Cubic), Of(each => each.PressurePa), null);
    }
}

/// <summary>The criteria of a critical point for a binary, at any ln T, ln(v/b) and ln(x1/x2). It belongs to one thread.</summary>
internal sealed class BinaryCriticality(MixtureModel mixture)
{
    private readonly CriticalCriteria _criteria = new(mixture);
    private readonly ComponentVector _feed = new(2);

    /// <summary>b in m³/mol.</summary>
    public double Covolume(double lnT, double logit)
    {
        (_feed[0], _feed[1]) = (Binary.Fraction(logit), Binary.Fraction(-logit));
        _criteria.SetFeed(_feed);
        return _criteria.LeastVolume(Math.Exp(lnT));
    }

    /// <summary>A guide, which is a point nearby, gives the direction its sign.</summary>
    public Criticality At(double lnT, double lnVolumeOverB, double logit, Criticality? guide)
    {
        var (temperatureK, volume) = (Math.Exp(lnT), Covolume(lnT, logit) * Math.Exp(lnVolumeOverB));
        var m = _criteria.Hessian(temperatureK, volume);
        var pressurePa = _criteria.Pressure(temperatureK, volume);

        // The lesser eigenvalue of a symmetric 2 × 2 matrix, and its direction.
        var least = 0.5 * (m[0, 0] + m[1, 1]) - double.Hypot(0.5 * (m[0, 0] - m[1, 1]), m[0, 1]);
        var direction = m[0, 0] > m[1, 1] ? ComponentVector.Of(m[0, 1], least - m[0, 0]) : ComponentVector.Of(least - m[1, 1], m[0, 1]);
        direction.Scale(Math.CopySign(1 / Math.Sqrt(direction.Dot(direction)), guide?.Direction?.Dot(direction) ?? 1));
        return new(least, _criteria.CubicForm(direction, volume), pressurePa, direction);
    }
}

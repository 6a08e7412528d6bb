using Thermo.Engine.Models;

namespace Thermo.Engine.Regression;

/// <summary>
/// A vapour-liquid point with each component's Psat φsat × Poynting/(φ P), the K that it would have in an ideal solution.
/// </summary>
internal sealed record ReducedPoint(MeasuredPoint Measured, double K1, double K2)
{
    public double X1 => Measured.X1!.Value;

    public bool HasBothPhases => Measured is { X1: > 0 and < 1, Y1: > 0 and < 1 };

    /// <summary>ln(γ1/γ2), with γ = y/(x K).</summary>
    public double LnRatio => Math.Log(Measured.Y1!.Value / (X1 * K1) / ((1 - Measured.Y1.Value) / ((1 - X1) * K2)));

    /// <param name="ideal">γ-φ with an ideal solution.</param>
    /// <param name="point">With x1. Without y1, φ is taken at Raoult's.</param>
    /// <returns>Null if the vapour model has no gas there.</returns>
    public static ReducedPoint? Of(Fluid ideal, MeasuredPoint point)
    {
        var (t, p, x1) = (point.TemperatureK, point.PressurePa!.Value, point.X1!.Value);
        var liquid = ideal.State([x1, 1 - x1], t, p, Root.Liquid);
        var vapor = ideal.State(point.Y1 is { } y1 ? [y1, 1 - y1] : [.. liquid.FugacitiesPa], t, p, Root.Vapor);
        double K(int i) => Math.Exp(liquid.LnFugacityCoefficients[i] - vapor.LnFugacityCoefficients[i]);
        return vapor.Branch == Root.Vapor ? new(point, K(0), K(1)) : null;
    }
}

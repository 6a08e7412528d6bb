using Thermo.Engine.Equilibrium;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>
/// A binary's critical points, as a line over the composition. Each is found by Newton's method in ln T and ln v, from the last.
/// </summary>
internal sealed class CriticalLocus(BinaryModel model)
{
    private const int MaxIterations = 25;
    private const double Step = 1e-5;

    /// <summary>ln(v/b) of the last point.</summary>
    private double? _lnVolumeOverB;

    /// <summary>
    /// The point nearest in composition to a measurement: at that composition or, if it has none, towards the heavier component.
    /// </summary>
    public Locus? Near(BinaryState measured)
    {
        var (x1, constants) = (Binary.Fraction(measured.A), model.Mixture.Constants);
        var heavy = constants[0].TemperatureK > constants[1].TemperatureK ? 1 : 0;
        foreach (var share in (double[])[0, 0.05, 0.15, 0.3, 0.6])
        {
            var x = double.Lerp(x1, heavy, share);
            var (start, meanK) =
                (measured with { A = Binary.Logit(x) }, double.Lerp(constants[1].TemperatureK, constants[0].TemperatureK, x));
            if ((At(start) ?? At(start with { LnT = Math.Log(1.1 * meanK) })) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    /// <param name="near">The composition, with a temperature to start from.</param>
    public Locus? At(BinaryState near)
    {
        var (lnT, lnV, a) = (near.LnT, _lnVolumeOverB ?? Math.Log(3), near.A);
        for (var iteration = 0; iteration < MaxIterations && lnV > 0.05 && lnT > 0; iteration++)
        {
            var here = model.Critical.At(lnT, lnV, a, guide: null);
            var (byT, byV) = (Slope(h => model.Critical.At(lnT + h, lnV, a, here)), Slope(h => model.Critical.At(lnT, lnV + h, a, here)));

            // What brings the two criteria to 0 from these values, and with it the change in ln P.
            (double LnT, double LnV, double LnP) Closing(Criticality values)
            {
                var (dT, dV) = Linear.Solve(byT.Curvature, byV.Curvature, byT.Cubic, byV.Cubic, -values.Curvature, -values.Cubic);
                return (dT, dV, (values.PressurePa + byT.PressurePa * dT + byV.PressurePa * dV) / here.PressurePa);
            }

            BinaryState Moved(Criticality values) =>
                Closing(values) is var move ? new(lnT + move.LnT, Math.Log(here.PressurePa * move.LnP), a, a) : default;

            var step = Closing(here);
            var length = double.Hypot(4 * step.LnT, step.LnV);
            if (length < 1e-7)
            {
                _lnVolumeOverB = here.PressurePa > 0 ? lnV : _lnVolumeOverB;
                var byA = Closing(Slope(h => model.Critical.At(lnT, lnV, a + h, here)));
                return here.PressurePa > 0
                    ? new(Moved(here), default, new(byA.LnT, byA.LnP, 1, 1), other => Moved(other.Critical.At(lnT, lnV, a, here)))
                    : null;
            }

            (lnT, lnV) = (lnT + Math.Min(1, 0.3 / length) * step.LnT, lnV + Math.Min(1, 0.3 / length) * step.LnV);
        }

        return null;
    }

    private static Criticality Slope(Func<double, Criticality> shifted) => Criticality.Slope(shifted, Step);
}

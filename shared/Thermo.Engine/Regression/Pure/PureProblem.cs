using Thermo.Engine.Models;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Regression;

/// <summary>Compares vapour pressures, liquid densities and heats of vaporisation with a cubic, by their relative errors.</summary>
internal sealed class PureProblem(FreeParameter[] free, Func<double[], CubicComponent> build, CancellationToken cancellation)
    : FitProblem<CubicComponent>(free, cancellation)
{
    /// <summary>The conditions are kept by this much, so that they also hold between the temperatures at which they are imposed.</summary>
    private const double Margin = 2e-3;

    private static readonly Measurand[] Quantities = [Measurand.Pressure, Measurand.LiquidDensity, Measurand.VaporizationEnthalpy];

    /// <summary>Where α is to be positive, falling and convex, and the weight of a violation there.</summary>
    public (double[] TemperaturesK, double Weight) Physical { get; set; } = ([], 0);

    public override CubicComponent Build(double[] values) => build(values);

    public override Comparison<CubicComponent> Compare(CubicComponent model, MeasuredPoint point)
    {
        var measured = Array.FindAll(Quantities, what => point[what] is not null);
        double[] Residuals(MeasuredPoint calculated) =>
            Array.ConvertAll(measured, what => RelativeError(calculated[what]!.Value / point[what]!.Value)
            / ((what == Measurand.Pressure ? point.Uncertainty.OfLnPressure(point.PressurePa!.Value) : null) ?? UsualUncertainty.Relative));
        var pressurePa = SaturationPressure(model, point.TemperatureK);
        return new(
            [.. measured.Zip(Residuals(At(model, point.TemperatureK, pressurePa)), (what, value) => new Residual(what, value))],
            other => Residuals(At(other, point.TemperatureK, pressurePa)),
            IsReached: pressurePa is not null);
    }

    public override FittedPoint Report(CubicComponent model, MeasuredPoint point, bool isFinal)
    {
        var pressurePa = SaturationPressure(model, point.TemperatureK);
        return new(
            point,
            At(model, point.TemperatureK, pressurePa),
            Quantities,
            pressurePa is null
                ? new("PAST_CRITICAL_POINT", "The model does not boil at this temperature, so its critical isochore stands in.")
                : null);
    }

    public override double[] Violations(CubicComponent model) =>
    [
        .. from t in Physical.TemperaturesK
           let a = 1 / model.CriticalA * model.A(Jet.Variable(t))
           from excess in (double[])[1e-3 - a.Value, t * a.First + Margin * a.Value, Margin * a.Value - t * t * a.Second]
           select Physical.Weight * Math.Max(excess, 0),
    ];

    /// <summary>
    /// The ratio less 1, continued as its logarithm beyond a factor of 2, so that a poor start is neither a cliff nor a plain.
    /// </summary>
    private static double RelativeError(double ratio) =>
        Math.Clamp(ratio, 0.5, 2) is var edge ? edge - 1 + edge * Math.Log(Math.Max(ratio, 1e-300) / edge) : 0;

    private static double? SaturationPressure(CubicComponent model, double temperatureK) =>
        model.Shape.SaturationBeta(model.Theta(temperatureK).Value) * R * temperatureK / model.Covolume;

    /// <summary>
    /// The saturated state, by one Newton step from a pressure that is all but right. Without one it is the critical isochore,
    /// which continues the vapour pressure with the same slope.
    /// </summary>
    private static MeasuredPoint At(CubicComponent model, double temperatureK, double? nearPa)
    {
        var (shape, t) = (model.Shape, Jet.Variable(temperatureK));
        var theta = model.Theta(t);
        (double Liquid, double Vapor, Jet Gap) Phases(double pressurePa)
        {
            var beta = model.Beta(t, pressurePa);
            double Volume(Root branch) => shape.VolumeOverB(theta.Value, beta.Value, branch) ?? double.NaN;
            var (liquid, vapor) = (Volume(Root.Liquid), Volume(Root.Vapor));
            return (liquid, vapor, shape.LnPhi(theta, beta, liquid) - shape.LnPhi(theta, beta, vapor));
        }

        MeasuredPoint Point(double pressurePa, double volumeOverB, double heat) => new(temperatureK, pressurePa)
        {
            LiquidDensityMolPerM3 = 1 / (volumeOverB * model.Covolume - model.VolumeShift),
            VaporizationEnthalpyJPerMol = heat,
        };
        if (nearPa is not { } near)
        {
            var v = shape.CriticalVolumeOverB;
            var beta = 1 / (v - 1) - theta.Value / ((v + shape.Delta1) * (v + shape.Delta2));
            return Point(beta * R * temperatureK / model.Covolume, v, heat: 0);
        }

        // d(ln φL − ln φV)/d ln P = ZL − ZV, and the heat is RT² times its slope with T.
        var first = Phases(near);
        var saturationPa = near * Math.Exp(first.Gap.Value / (model.Beta(temperatureK, near).Value * (first.Vapor - first.Liquid)));
        var (saturated, _, gap) = Phases(saturationPa);
        return Point(saturationPa, saturated, R * temperatureK * temperatureK * gap.First);
    }
}

using Thermo.Engine.Models;
using Thermo.Engine.Models.Solids;

namespace Thermo.Engine.Regression;

/// <summary>
/// Fits a solid to melting points, by their temperatures. On the melting line U = 0, so the model of the fluid has no part in it.
/// Making one checks its input.
/// </summary>
internal sealed class MeltingFit
{
    private readonly Fusion _before;
    private readonly FreeParameter[] _free;
    private readonly IReadOnlyList<MeasuredPoint> _points;
    private readonly Loss _loss;

    public MeltingFit(FluidDefinition fluid, IReadOnlyList<MeasuredPoint> points, FitSettings settings)
    {
        (_points, _loss) = (points, settings.Loss);
        var component = Require.Within("fluid", () => Resolve(fluid));
        _before = component.Fusion!;
        _free = settings.Choose(
            Known(component), _before.Values.C1Pa is null ? [SolidModel.Volume.Name] : SolidModel.LineConstants.Select(c => c.Name));
        foreach (var point in points)
        {
            point.RequirePure();
            if (point is not { PressurePa: not null, LiquidDensityMolPerM3: null, VaporizationEnthalpyJPerMol: null })
            {
                throw new InvalidInputException(point.Field, "must have the temperature and pressure of melting, and no other property.");
            }
        }

        if (MeasuredPoint.Merged(points).Count is var count && count < _free.Length)
        {
            throw new InvalidInputException(
                "points", Invariant($"has {count} besides copies, but needs one for each parameter: {_free.Length}."));
        }
    }

    /// <summary>With every value, fitted or not.</summary>
    public Solid SolidOf(FitResult result) => Build(result.Values).Values;

    public FitResult Run(Action<SolverIteration>? report, CancellationToken cancellation)
    {
        var fitter = new Fitter<Fusion>(new Problem(this, cancellation), _points, _ => true, _loss, report);
        return fitter.Summarize(fitter.Minimize(), _before);
    }

    /// <summary>A solid that lacks Δv starts from that of most compounds, a tenth of the liquid's volume.</summary>
    private static ResolvedComponent Resolve(FluidDefinition fluid)
    {
        if (fluid.Components is not [var component])
        {
            throw new InvalidInputException("components", "must be one component for a melting fit.");
        }

        var given = component.Solid ?? new();
        var solid =
            given with { Model = given.Model ?? ((given.C1Pa ?? given.C2Pa ?? given.C3Pa) is null ? SolidModel.WithVolume.Name : null) };
        ResolvedComponent With(Solid? own) => new ResolvedFluid(fluid with { Components = [component with { Solid = own }] }).Components[0];
        try
        {
            return With(solid) is { Fusion.Values.SolidMinusLiquidVolumeM3PerMol: not null } resolved
                ? resolved
                : throw new InvalidInputException(
                "components[0].solid.model", "has one melting point at all pressures. Fit volume or melting-line.");
        }
        catch (InvalidInputException fault) when (fault.Field.EndsWith(SolidModel.Volume.Name, StringComparison.Ordinal) && solid.SolidMinusLiquidVolumeM3PerMol is null)
        {
            return With(
                solid with
                {
                    SolidMinusLiquidVolumeM3PerMol = 0.1 * Math.Sign(solid.C1Pa ?? -1) * MeltingData.LeastLiquidVolume(
                        With(null).Constants),
                });
        }
    }

    /// <summary>Only those that move the melting line. In the model of that name Δv does not, and C1 keeps its sign.</summary>
    private static FreeParameter[] Known(ResolvedComponent component)
    {
        var (solid, tripleK, size) =
            (component.Fusion!.Values, component.Fusion.TripleK, MeltingData.LeastLiquidVolume(component.Constants));
        FreeParameter Free(ModelParameter parameter, double? value, double scale) =>
            new(parameter.Name, value!.Value, parameter.Min, parameter.Max, scale);
        var temperature = Free(SolidModel.Temperature, tripleK, 0.01 * tripleK) with { Upper = component.Constants.TemperatureK };
        if (solid.C1Pa is not { } c1)
        {
            var volume = Free(SolidModel.Volume, solid.SolidMinusLiquidVolumeM3PerMol, 0.05 * size);
            return [volume with { Lower = Math.Max(volume.Lower, -0.5 * size), Upper = Math.Min(volume.Upper, size) }, temperature];
        }

        var first = Free(SolidModel.LineConstants[0], c1, 0.3 * Math.Abs(c1));
        return
        [
            c1 < 0 ? first with { Upper = 1e-3 * c1 } : first with { Lower = 1e-3 * c1 },
            Free(SolidModel.LineConstants[1], solid.C2Pa, 10 * Math.Abs(c1)),
            Free(SolidModel.LineConstants[2], solid.C3Pa, 10 * Math.Abs(c1)),
            temperature,
        ];
    }

    private Fusion Build(double[] values)
    {
        double? Value(ModelParameter parameter) =>
            Array.FindIndex(_free, free => free.Name == parameter.Name) is >= 0 and var k ? values[k] : null;
        var solid = _before.Values;
        return new(solid with
        {
            TriplePointTemperatureK = Value(SolidModel.Temperature) ?? solid.TriplePointTemperatureK,
            SolidMinusLiquidVolumeM3PerMol = Value(SolidModel.Volume) ?? solid.SolidMinusLiquidVolumeM3PerMol,
            C1Pa = Value(SolidModel.LineConstants[0]) ?? solid.C1Pa,
            C2Pa = Value(SolidModel.LineConstants[1]) ?? solid.C2Pa,
            C3Pa = Value(SolidModel.LineConstants[2]) ?? solid.C3Pa,
        });
    }

    private sealed class Problem(MeltingFit fit, CancellationToken cancellation) : FitProblem<Fusion>(fit._free, cancellation)
    {
        public override Fusion Build(double[] values) => fit.Build(values);

        public override Comparison<Fusion> Compare(Fusion model, MeasuredPoint point)
        {
            if (model.MeltingTemperatureK(point.PressurePa!.Value) is not { } meltingK)
            {
                return Comparison<Fusion>.Lost;
            }

            double Residual(Fusion other)
            {
                var u = other.LnFugacityRatio(meltingK, point.PressurePa.Value);
                return (meltingK - u.Value / u.First - point.TemperatureK) / (point.Uncertainty.TemperatureK ?? UsualUncertainty.TemperatureK);
            }

            return new([new(Measurand.Temperature, Residual(model))], other => [Residual(other)]);
        }

        public override FittedPoint Report(Fusion model, MeasuredPoint point, bool isFinal) =>
            model.MeltingTemperatureK(point.PressurePa!.Value) is { } meltingK
                ? new(point, new(meltingK, point.PressurePa), [Measurand.Temperature])
                : new(point, null, [], new("NO_BOUNDARY", "The model does not melt at this pressure."));
    }
}

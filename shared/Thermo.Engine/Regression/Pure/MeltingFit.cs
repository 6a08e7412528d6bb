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

    /// <summary>Δh = C1 Δv, which a fitted C1 must not change; null where Δv is to stay as it is.</summary>
    private readonly double? _heldHeat;

    public MeltingFit(FluidDefinition fluid, IReadOnlyList<MeasuredPoint> points, FitSettings settings)
    {
        (_points, _loss) = (points, settings.Loss);
        var component = Require.Within("fluid", () => Resolve(fluid));
        _before = component.Fusion!;
        var given = fluid.Components[0].Solid ?? new();
        var volumeFollows = _before.Values.C1Pa is not null && given.SolidMinusLiquidVolumeM3PerMol is null;
        _heldHeat = volumeFollows ? MeltingData.HeatOfFusion(given, component.Compound) : null;
        ModelParameter[] usual = _before.Values.C1Pa is null ? [SolidModel.Volume] : SolidModel.LineConstants;
        _free = settings.Choose(Known(component, _heldHeat), usual.Select(parameter => parameter.Name));
        foreach (var point in points)
        {
            point.RequirePure();
            if (point is not { PressurePa: not null, LiquidDensityMolPerM3: null, VaporizationEnthalpyJPerMol: null })
            {
                throw new InvalidInputException(point.Field, "must have the temperature and pressure of melting, and no other property.");
            }
        }

        var count = MeasuredPoint.Merged(points).Count;
        if (count < _free.Length)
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
        var hasConstants = (given.C1Pa ?? given.C2Pa ?? given.C3Pa) is not null;
        var solid = given with { Model = given.Model ?? (hasConstants ? SolidModel.WithMeltingLine : SolidModel.WithVolume).Name };
        ResolvedComponent With(Solid? own) => new ResolvedFluid(fluid with { Components = [component with { Solid = own }] }).Components[0];
        bool IsMissingVolume(InvalidInputException fault) =>
            solid is { SolidMinusLiquidVolumeM3PerMol: null, C1Pa: null }
            && fault.Field.EndsWith(SolidModel.Volume.Name, StringComparison.Ordinal);
        ResolvedComponent resolved;
        try
        {
            resolved = With(solid);
        }
        catch (InvalidInputException fault) when (IsMissingVolume(fault))
        {
            var guess = -0.1 * MeltingData.LeastLiquidVolume(With(null).Constants);
            resolved = With(solid with { SolidMinusLiquidVolumeM3PerMol = guess });
        }

        if (resolved.Fusion!.Values.Model == SolidModel.WithHeatCapacity.Name)
        {
            throw new InvalidInputException(
                "components[0].solid.model", "has one melting point at all pressures. Fit volume or melting-line.");
        }

        return resolved;
    }

    /// <summary>Only those that move the melting line. In the model of that name Δv does not, and C1 keeps its sign.</summary>
    private static FreeParameter[] Known(ResolvedComponent component, double? heldHeat)
    {
        var (solid, tripleK) = (component.Fusion!.Values, component.Fusion.TripleK);
        var size = MeltingData.LeastLiquidVolume(component.Constants);
        FreeParameter Free(ModelParameter parameter, double? value, double scale) =>
            new(parameter.Name, value!.Value, parameter.Min, parameter.Max, scale);
        var highestK = MeltingData.HighestTripleK(component.Constants);
        var temperature = Free(SolidModel.Temperature, tripleK, 0.01 * tripleK) with { Upper = highestK };
        if (solid.C1Pa is not { } c1)
        {
            var volume = Free(SolidModel.Volume, solid.SolidMinusLiquidVolumeM3PerMol, 0.05 * size);
            return [volume with { Lower = Math.Max(volume.Lower, -0.5 * size), Upper = Math.Min(volume.Upper, size) }, temperature];
        }

        var first = Free(SolidModel.LineConstants[0], c1, 0.3 * Math.Abs(c1));
        var nearestToZero = heldHeat / (c1 < 0 ? -0.499 * size : 0.999 * size) ?? 1e-3 * c1;
        return
        [
            c1 < 0 ? first with { Upper = Math.Max(nearestToZero, c1) } : first with { Lower = Math.Min(nearestToZero, c1) },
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
        var c1 = Value(SolidModel.LineConstants[0]) ?? solid.C1Pa;
        return new(solid with
        {
            TriplePointTemperatureK = Value(SolidModel.Temperature) ?? solid.TriplePointTemperatureK,
            SolidMinusLiquidVolumeM3PerMol = Value(SolidModel.Volume) ?? _heldHeat / c1 ?? solid.SolidMinusLiquidVolumeM3PerMol,
            C1Pa = c1,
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
                var otherK = meltingK - u.Value / u.First;
                return (otherK - point.TemperatureK) / (point.Uncertainty.TemperatureK ?? UsualUncertainty.TemperatureK);
            }

            return new([new(Measurand.Temperature, Residual(model))], other => [Residual(other)]);
        }

        public override FittedPoint Report(Fusion model, MeasuredPoint point, bool isFinal) =>
            model.MeltingTemperatureK(point.PressurePa!.Value) is { } meltingK
                ? new(point, new(meltingK, point.PressurePa), [Measurand.Temperature])
                : new(point, null, [], new("NO_BOUNDARY", "The model does not melt at this pressure."));
    }
}

using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Regression;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Fits;

/// <summary>An alpha fit that has been checked.</summary>
internal sealed class AlphaFitWork
{
    private readonly V1.Fluid _fluid;
    private readonly MeasuredData _data;
    private readonly AlphaFit _fit;

    public AlphaFitWork(V1.AlphaFit work)
    {
        var definition = FluidMapping.Definition(_fluid = work.Fluid);
        _data = new(work.Points, work.DataSets);
        _data.RequireCompounds(definition.Components);
        var range = (Optional(work.HasMinTemperatureK, work.MinTemperatureK), Optional(work.HasMaxTemperatureK, work.MaxTemperatureK));
        if (range is not (null, null) && _data.Points.Count > 0)
        {
            throw Errors.Invalid(
                work.HasMinTemperatureK ? "minTemperatureK" : "maxTemperatureK", "goes only with a fit that has no points.");
        }

        _fit = new(definition, _data.Points, FitMapping.ToEngine(work.Parameters, work.Bounds, work.Loss), range)
        {
            PhysicalUpToTr = work.KeepPhysical ? Require.InRange(work.HasPhysicalUpToTr ? work.PhysicalUpToTr : 2, 1, 100, "physicalUpToTr")
                : work.HasPhysicalUpToTr ? throw Errors.Invalid("physicalUpToTr", "goes only with keepPhysical.")
                : null,
        };
    }

    public static ReadyWork Prepare(V1.AlphaFit message)
    {
        var work = new AlphaFitWork(message);
        return (report, cancellation) => new() { AlphaFit = work.Run(new(report, fitCount: 1, cancellation)) };
    }

    public V1.AlphaFitResult Run(FitRun run)
    {
        var (result, history) = run.Fit("alpha fit", componentCount: 1, _fit.Run);
        var (fluid, fitted) = (_fluid.Clone(), _fit.ComponentOf(result));
        var component = fluid.Components[0].With(fitted.VolumeShiftM3PerMol, (m, value) => m.VolumeShiftM3PerMol = value);
        component.Alpha = new() { Name = fitted.Alpha!.Name, Parameters = { fitted.Alpha.Parameters } };
        component.Rkpr = fitted.Rkpr?.Delta1 is { } delta1 ? new() { Delta1 = delta1 } : null;
        return new()
        {
            Parameters = { result.Parameters.Select(FitMapping.ToMessage) },
            Fluid = fluid,
            Summary = FitMapping.Summary(result, _data),
            Points = { FitMapping.Points(result, _data) },
            History = { history },
            Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
        };
    }
}

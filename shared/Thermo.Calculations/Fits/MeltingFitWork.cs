using Thermo.Calculations.Mapping;
using Thermo.Engine.Regression;

namespace Thermo.Calculations.Fits;

internal static class MeltingFitWork
{
    public static ReadyWork Prepare(V1.MeltingFit work)
    {
        var (definition, data) = (FluidMapping.Definition(work.Fluid), new MeasuredData(work.Points, work.DataSets));
        data.RequireCompounds(definition.Components);
        var fit = new MeltingFit(definition, data.Points, FitMapping.ToEngine(work.Parameters, work.Bounds, work.Loss));
        return (report, cancellation) =>
        {
            var (result, history) = new FitRun(report, fitCount: 1, cancellation).Fit("melting fit", 1, fit.Run);
            var fluid = work.Fluid.Clone();
            fluid.Components[0].Solid = SolidMapping.ToMessage(fit.SolidOf(result));
            return new()
            {
                MeltingFit = new()
                {
                    Fluid = fluid,
                    History = { history },
                    Parameters = { result.Parameters.Select(FitMapping.ToMessage) },
                    Summary = FitMapping.Summary(result, data),
                    Points = { FitMapping.Points(result, data) },
                    Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
                },
            };
        };
    }
}

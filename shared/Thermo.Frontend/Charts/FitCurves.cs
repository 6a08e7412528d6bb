using Thermo.Frontend.Calls;
using Thermo.Frontend.Reports;

namespace Thermo.Frontend.Charts;

/// <summary>The whole curves of a binary's model along its data, before and after a fit.</summary>
internal static class FitCurves
{
    private const int MostSeries = 8;

    /// <summary>The points as isotherms or isobars, whichever makes fewer.</summary>
    public static (bool AreIsobars, List<List<FittedPoint>> Series) Split(IEnumerable<FittedPoint> points)
    {
        List<List<FittedPoint>> Runs(Func<MeasuredPoint, double> value, double drift)
        {
            var runs = new List<List<FittedPoint>>();
            foreach (var point in points.OrderBy(point => value(point.Measured)))
            {
                runs.AddRange(runs.Count == 0 || value(point.Measured) - value(runs[^1][0].Measured) > drift ? [[]] : []);
                runs[^1].Add(point);
            }

            return runs;
        }

        var (isotherms, isobars) = (Runs(point => point.TemperatureK, 0.25), Runs(point => Math.Log(PressureOf(point)), 0.01));
        return isobars.Count < isotherms.Count ? (true, isobars) : (false, isotherms);
    }

    /// <summary>Two liquids that have no pressure are taken at 1 atm.</summary>
    public static double PressureOf(MeasuredPoint point) => point.HasPressurePa ? point.PressurePa : 101_325;

    /// <summary>A diagram for each series with the fitted fluid, and then each that the fluid before could draw.</summary>
    public static async Task<List<JobResult>> TraceAsync(Backend backend, FitOutcome fit, Fluid? before, CancellationToken cancellation)
    {
        var (areIsobars, series) = Split(fit.Points);
        var diagrams = new List<JobResult>();
        Fluid?[] models = fit.Fluid.Components.Count == 2 && series.Count <= MostSeries ? [fit.Fluid, before] : [];
        foreach (var fluid in models.OfType<Fluid>())
        {
            foreach (var points in series.Select(each => each.ConvertAll(point => point.Measured)))
            {
                var (t, p) = (points.ConvertAll(point => point.TemperatureK), points.ConvertAll(PressureOf));
                BinaryDiagram work = areIsobars
                    ? new()
                    {
                        Fluid = fluid,
                        PressurePa = p.Average(),
                        Range = new() { MinTemperatureK = 0.93 * t.Min(), MaxTemperatureK = 1.12 * t.Max() },
                    }
                    : new()
                    {
                        Fluid = fluid,
                        TemperatureK = t.Average(),
                        Range = new() { MinPressurePa = 1e-3 * p.Min(), MaxPressurePa = 1.5 * p.Max() },
                    };
                try
                {
                    var job = new SubmitJobRequest { BinaryDiagram = work, Labels = { ["overlay"] = "curve of a fit" } };
                    diagrams.Add(await backend.RunAsync(job, null, cancellation));
                }
                catch (Fault)
                {
                    // Before its fit an activity model may have no parameters at all.
                    diagrams.Add(new() { BinaryDiagram = new() });
                }
            }
        }

        return diagrams;
    }
}

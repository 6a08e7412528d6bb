using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Equilibrium;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

/// <summary>One flash, or a batch of them on all cores.</summary>
internal sealed class FlashCalculation(FluidCache fluids)
{
    private const string Solver = "flash";

    /// <summary>A chunk takes milliseconds, and then lets the chunks of other batches have their turn.</summary>
    private const int ComponentsTimesPointsInAChunk = 512;

    /// <summary>All batches together hold one thread for each core, which leaves the pool free to serve other calls.</summary>
    private static readonly TaskScheduler Cores =
        new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;

    public V1.FlashResponse Flash(V1.FlashRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var moles = prepared.Moles(request.Composition, request.Basis);
        var temperatureK = Required(request.HasTemperatureK, request.TemperatureK, "temperatureK");
        var pressurePa = Required(request.HasPressurePa, request.PressurePa, "pressurePa");
        var history = new List<V1.SolverIteration>();
        var result = SolverSpan.Run(Solver, prepared.ComponentNames.Length, request.IncludeHistory ? Remember : null, observer =>
            prepared.Fluid.Flash(moles, temperatureK, pressurePa, Options(request.MaxPhases) with { Observer = observer }, cancellation));

        SolverMetrics.Iterated(Solver, result.Diagnostics.Iterations);
        var response = FlashMapping.ToMessage(result);
        response.Diagnostics.History.Add(history);
        response.Warnings.Add(prepared.Warnings);
        response.ComponentNames.Add(prepared.ComponentNames);
        response.Interactions.Add(prepared.Interactions);
        return response;

        void Remember(SolverIteration iteration)
        {
            if (history.Count < Limits.HistoryIterations)
            {
                history.Add(DiagnosticsMapping.ToMessage(iteration));
            }
        }
    }

    public async Task<V1.BatchFlashResponse> BatchAsync(V1.BatchFlashRequest request, CancellationToken cancellation)
    {
        var (prepared, options) = Check(request);
        var (count, componentCount) = (request.Points.Count, prepared.ComponentNames.Length);
        var results = new V1.FlashOutcome[count];
        var chunk = Math.Max(1, Math.Min(ComponentsTimesPointsInAChunk / componentCount, count / Environment.ProcessorCount));
        using var activity = SolverSpan.Start("flash batch", componentCount)?.SetTag("thermo.points", count);
        try
        {
            var parallel = new ParallelOptions { TaskScheduler = Cores, CancellationToken = cancellation };
            await Parallel.ForAsync(0, (count + chunk - 1) / chunk, parallel, async (index, _) =>
            {
                await Task.Yield();
                for (var k = index * chunk; k < Math.Min(count, (index + 1) * chunk); k++)
                {
                    results[k] = FlashPoint(prepared, request, k, options, cancellation);
                }
            });
        }
        catch (Exception exception)
        {
            SolverSpan.MarkFailed(activity, exception);
            throw;
        }
        finally
        {
            activity?.SetTag("thermo.points_answered", results.Count(result => result?.Flash is not null));
        }

        return new()
        {
            Results = { results },
            Warnings = { prepared.Warnings },
            ComponentNames = { prepared.ComponentNames },
            Interactions = { prepared.Interactions },
        };
    }

    private static FlashOptions Options(int maxPhases) => new() { MaxPhases = maxPhases == 0 ? null : maxPhases };

    private static V1.FlashOutcome FlashPoint(
        PreparedFluid prepared, V1.BatchFlashRequest request, int index, FlashOptions options, CancellationToken cancellation)
    {
        var point = request.Points[index];
        try
        {
            var result = prepared.Fluid.Flash(
                prepared.Moles(point.Composition.Count > 0 ? point.Composition : request.Composition, request.Basis),
                Required(point.HasTemperatureK, point.TemperatureK, "temperatureK"),
                Required(point.HasPressurePa, point.PressurePa, "pressurePa"),
                options,
                cancellation);
            SolverMetrics.Iterated(Solver, result.Diagnostics.Iterations);
            return new() { Flash = FlashMapping.ToMessage(result) };
        }
        catch (Exception exception) when (exception is InvalidInputException or CalculationException)
        {
            SolverMetrics.Failed(Solver, exception);
            var located = exception is InvalidInputException fault ? fault.Within(Invariant($"points[{index}]")) : exception;
            return new() { Error = Errors.ToStatus(located) };
        }
    }

    /// <summary>A fault in what the points share fails the call, where a fault in one point fails only that point.</summary>
    private (PreparedFluid Fluid, FlashOptions Options) Check(V1.BatchFlashRequest request)
    {
        Limits.Check(request.Points.Count, Limits.BatchPoints, "points", "points");
        var prepared = fluids.Get(request.Fluid);
        var componentCount = prepared.ComponentNames.Length;
        Limits.Check((long)request.Points.Count * componentCount, Limits.BatchPointsTimesComponents, "points", "points times components");
        Errors.Defined(request.Basis, "basis");
        if (request.Composition.Count > 0 || request.Points.All(point => point.Composition.Count == 0))
        {
            Engine.Properties.Composition.FromMoles(prepared.Moles(request.Composition, request.Basis), componentCount);
        }

        var options = Options(request.MaxPhases);
        options.Validate();
        return (prepared, options);
    }
}

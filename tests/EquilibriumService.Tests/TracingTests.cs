using System.Diagnostics;
using Grpc.Core;
using Thermo.Calculations;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class TracingTests
{
    [Fact]
    public async Task Calls_jobs_and_solvers_are_exported_under_the_callers_trace_with_bounded_events()
    {
        await using var collector = new Collector();
        using var service = await RunningService.StartAsync(collector.Settings);
        var traceId = ActivityTraceId.CreateRandom().ToHexString();
        var headers = new Metadata { { "traceparent", $"00-{traceId}-{ActivitySpanId.CreateRandom()}-01" } };
        var request = Samples.Flash();
        request.Fluid.Components.Add(Enumerable.Range(7, 20).Select(carbons => new Component { Id = $"nC{carbons}" }));
        request.Composition.Add(Enumerable.Repeat(0.01, 20));
        request.Fluid.Components.Add(new Component { Id = "ethylene glycol" });
        request.Composition.Add(0.3);
        request.TemperatureK = 150;

        var flash = await service.Equilibrium.FlashAsync(request, headers);
        await service.Jobs.SubmitJobAsync(Samples.Fit(), headers);

        async Task<string> ParentAsync(Span child) => (await collector.SpanAsync(span => span.Id == child.ParentId)).Name;
        var solver = await collector.SpanAsync(span => (span.Name, span.TraceId) == ("flash", traceId));
        Assert.True(flash.Diagnostics.Iterations > SolverSpan.MostEvents);
        Assert.Equal(SolverSpan.MostEvents, solver.Events);
        Assert.Contains("EquilibriumService/Flash", await ParentAsync(solver));

        var fit = await collector.SpanAsync(span => (span.Name, span.TraceId) == ("binary fit", traceId));
        Assert.True(fit.Events > 0);
        Assert.Equal("job", await ParentAsync(fit));
    }

    [Fact]
    public async Task A_deadline_stops_the_solver()
    {
        await using var collector = new Collector();
        using var service = await RunningService.StartAsync(collector.Settings);
        var call = service.Equilibrium.BatchFlashAsync(Samples.EndlessBatch(), deadline: DateTime.UtcNow.AddSeconds(5));

        // The batch's span ends as cancelled only if its solvers were stopped.
        Assert.Equal(StatusCode.DeadlineExceeded, await Samples.StatusOfAsync(call));
        Assert.Equal("cancelled", (await collector.SpanAsync(span => span.Name == "flash batch")).StatusMessage);
    }
}

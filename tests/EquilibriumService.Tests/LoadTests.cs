using System.Net;
using System.Text.RegularExpressions;
using Grpc.Core;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class LoadTests
{
    [Fact]
    public async Task One_call_too_many_is_refused_and_other_sorts_of_call_go_on()
    {
        using var service = await RunningService.StartAsync(("Thermo__InFlight__Batches", "1"));
        var small = BatchFlashRequest.Parser.ParseJson(Samples.Example("batch"));
        using (var first = service.Equilibrium.BatchFlashAsync(Samples.EndlessBatch()))
        using (var second = service.Equilibrium.BatchFlashAsync(Samples.EndlessBatch()))
        {
            var refused = await Task.WhenAny(first.ResponseAsync, second.ResponseAsync);
            Assert.Equal(StatusCode.ResourceExhausted, (await Assert.ThrowsAsync<RpcException>(() => refused)).StatusCode);
            Assert.Equal(HttpStatusCode.TooManyRequests, (await service.CallAsync("/v1/flash:batch", small.ToString())).Status);
            Assert.Equal(3, (await service.Equilibrium.FlashAsync(Samples.Flash())).Phases.Count);
        }

        await Wait.UntilAsync(
            async () => (await service.CallAsync("/v1/flash:batch", small.ToString())).Status == HttpStatusCode.OK, "there is room");
    }

    [Fact]
    public async Task A_full_queue_is_refused_and_the_metrics_tell_of_it_over_prometheus_and_otlp()
    {
        await using var collector = new Collector();
        using var service = await RunningService.StartAsync(
            [.. collector.Settings, ("Thermo__Jobs__MaxQueued", "1"), ("Thermo__Jobs__Concurrency", "1")]);
        await service.Equilibrium.FlashAsync(Samples.Flash());
        await service.Jobs.FinishedAsync(service.Jobs.SubmitJob(Samples.Fit()).Id);
        Assert.True(service.Jobs.SubmitJob(Samples.Fit()).FromCache);
        var unreachable = Samples.Fit();
        unreachable.BinaryFit.Points.ToList().ForEach(point => point.TemperatureK = 3000);
        await service.Jobs.FinishedAsync(service.Jobs.SubmitJob(unreachable).Id);
        await service.Jobs.RunningAsync(service.Jobs.SubmitJob(Samples.EndlessFit()).Id);
        service.Jobs.SubmitJob(Samples.Fit(copies: 2));

        Assert.Equal(StatusCode.ResourceExhausted, await Samples.StatusOfAsync(service.Jobs.SubmitJobAsync(Samples.Fit(copies: 3))));
        string[] expected =
        [
            "thermo_jobs_queue_depth{[^}]*} 1",
            @"thermo_jobs_queue_age_seconds{[^}]*} [\d.]*[1-9]",
            "thermo_jobs_duration_seconds_count{[^}]*Succeeded[^}]*} 2",
            "thermo_cache_lookups_total{[^}]*result[^}]*hit[^}]*} 1",
            "thermo_solver_duration_seconds_count{[^}]*flash[^}]*} 1",
            "thermo_solver_iterations_count{[^}]*flash[^}]*} 1",
            "thermo_solver_failures_total{[^}]*NoSuchPoint[^}]*} 1",
            "http_server_request_duration_seconds_count{[^}]*EquilibriumService/Flash[^}]*} 1",
        ];
        foreach (var pattern in expected)
        {
            await Wait.UntilAsync(async () => Regex.IsMatch(await service.Http.GetStringAsync("/metrics"), pattern), pattern);
        }

        await collector.MetricAsync("thermo.jobs.queue.depth");
    }
}

using Grpc.Core;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class EmbeddedJobTests
{
    [Fact]
    public async Task A_cancelled_job_frees_its_worker_for_the_next()
    {
        using var service = await RunningService.StartAsync(("Thermo__Jobs__Concurrency", "1"));
        var endless = await service.Jobs.SubmitJobAsync(Samples.EndlessFit());
        await service.Jobs.RunningAsync(endless.Id);
        var waiting = await service.Jobs.SubmitJobAsync(Samples.Fit());
        Assert.Equal(3, (await service.Equilibrium.FlashAsync(Samples.Flash())).Phases.Count);

        using var cancelled = await service.Http.PostAsync($"/v1/jobs/{endless.Id}:cancel", null);

        Assert.Equal(JobState.Cancelled, Job.Parser.ParseJson(await cancelled.Content.ReadAsStringAsync()).State);
        Samples.AssertFitted(await service.Jobs.FinishedAsync(waiting.Id));
        Assert.Equal(JobState.Succeeded, (await service.Jobs.CancelJobAsync(new() { Id = waiting.Id })).State);
    }

    [Fact]
    public async Task Finished_running_and_queued_jobs_outlive_kill_9()
    {
        using var service = await RunningService.StartAsync(("Thermo__Jobs__Concurrency", "1"), ("Thermo__Jobs__LeaseSeconds", "2"));
        var finished = await service.Jobs.FinishedAsync((await service.Jobs.SubmitJobAsync(Samples.Fit())).Id);
        var running = await service.Jobs.SubmitJobAsync(Samples.EndlessFit());
        await service.Jobs.RunningAsync(running.Id);
        var queued = await service.Jobs.SubmitJobAsync(Samples.Fit(copies: 2));

        service.Process.Kill();
        await service.InitializeAsync();

        Assert.Equal(finished, await service.Jobs.GetJobAsync(new() { Id = finished.Id }));
        await Wait.UntilAsync(async () => (await service.Jobs.GetJobAsync(new() { Id = running.Id })).Attempts == 2, "it runs again");
        await service.Jobs.CancelJobAsync(new() { Id = running.Id });
        Samples.AssertFitted(await service.Jobs.FinishedAsync(queued.Id));
        Assert.Equal([queued.Id, running.Id, finished.Id], (await service.Jobs.ListJobsAsync(new())).Jobs.Select(job => job.Id));
    }

    [Fact]
    public async Task Bad_work_is_refused_and_not_stored()
    {
        using var service = await RunningService.StartAsync();
        var request = Samples.Fit();
        request.BinaryFit.Points[0].X1 = double.NaN;
        var error = await Assert.ThrowsAsync<RpcException>(async () => await service.Jobs.SubmitJobAsync(request));
        Assert.StartsWith("binaryFit.points[0].x1", error.Status.Detail);
        Assert.Empty((await service.Jobs.ListJobsAsync(new())).Jobs);
    }
}

using Grpc.Core;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

/// <summary>What clients are built from: the helper that awaits a job, and the OpenAPI document.</summary>
public class ClientTests(RunningService service) : IClassFixture<RunningService>
{
    [Fact]
    public async Task A_job_is_awaited_through_a_restart_of_the_service()
    {
        using var own = await RunningService.StartAsync();
        using var channel = Grpc.Net.Client.GrpcChannel.ForAddress(
            own.GrpcUrl, new() { HttpHandler = new SocketsHttpHandler { UseProxy = false } });
        var (client, watching) = (new JobService.JobServiceClient(channel), new TaskCompletionSource());
        var id = client.SubmitJob(Samples.EndlessFit()).Id;
        var waiting = client.WaitAsync(id, new Progress<Job>(_ => watching.TrySetResult()));
        await watching.Task.WaitAsync(Wait.Patience);
        await own.InitializeAsync();
        await own.Jobs.CancelJobAsync(new() { Id = id });
        Assert.Equal(JobState.Cancelled, (await waiting.WaitAsync(Wait.Patience)).State);
    }

    [Fact]
    public async Task Running_gives_the_result_or_throws_the_jobs_error()
    {
        Samples.AssertFitted(new() { State = JobState.Succeeded, Result = await service.Jobs.RunAsync(Samples.Fit()) });
        var late = new SubmitJobRequest(Samples.EndlessFit()) { TimeLimitSeconds = 1 };
        Assert.Equal(StatusCode.DeadlineExceeded, (await Assert.ThrowsAsync<RpcException>(() => service.Jobs.RunAsync(late))).StatusCode);
    }

    [Fact]
    public async Task The_openapi_document_has_every_route_of_the_manual_and_the_fields_of_json()
    {
        var document = (await service.CallAsync("/openapi/v1.json")).Body;
        var routes = File.ReadLines(TestFiles.At("docs/api.md")).Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1].Split(' ', '?')).Where(words => words is ["GET" or "POST" or "DELETE", _, ..]).ToList();
        Assert.NotEmpty(routes);
        Assert.All(routes, route => Assert.NotNull(document["paths"]![route[1]]?[route[0].ToLowerInvariant()]));

        var fields = document["components"]!["schemas"]!["FlashRequest"]!["properties"]!.AsObject();
        Assert.Equal(
            FlashRequest.Descriptor.Fields.InFieldNumberOrder().Select(field => field.JsonName), fields.Select(field => field.Key));
    }
}

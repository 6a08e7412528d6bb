using System.Diagnostics;
using System.Text.Json.Nodes;
using Grpc.Core;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests.Cluster;

/// <summary>A cluster has the machine to itself, so that no lease runs out for want of a core.</summary>
[CollectionDefinition(nameof(Cluster), DisableParallelization = true)]
public class ClusterDefinition;

[Collection(nameof(Cluster))]
public class ClusterTests(RabbitMqServer broker) : IClassFixture<RabbitMqServer>
{
    [ServerFact]
    public async Task One_trace_runs_from_the_call_through_the_queue_to_the_iterations_in_a_worker()
    {
        await using var collector = new Collector();
        using var cluster = await TestCluster.StartAsync(
            broker, workers: 1, [.. collector.Settings, ("Thermo__Jobs__RepublishSeconds", "3600")]);
        var traceId = ActivityTraceId.CreateRandom().ToHexString();

        var job = await cluster.Jobs.SubmitJobAsync(Samples.Fit(), new Metadata { { "traceparent", $"00-{traceId}-0123456789abcdef-01" } });

        var chain = new List<Span> { await collector.SpanAsync(span => (span.Name, span.TraceId) == ("binary fit", traceId)) };
        while (chain[^1].ParentId != "0123456789abcdef")
        {
            chain.Add(await collector.SpanAsync(span => span.Id == chain[^1].ParentId));
        }

        Assert.True(chain[0].Events > 0);
        Assert.Equal("job", chain[1].Name);
        Assert.Contains(chain, span => span.Name.Contains("thermo-jobs"));
        Assert.Contains("JobService/SubmitJob", chain[^1].Name);
        await cluster.Workers[0].WaitForOutputAsync("is Succeeded");
        Assert.Contains(new(job.Id, "Succeeded", traceId), TestCluster.Log(cluster.Workers[0]));
        Assert.Contains(new(job.Id, "Queued", traceId), TestCluster.Log(cluster.Service.Process));
    }

    [ServerFact]
    public async Task A_job_that_outlasts_the_brokers_ack_timeout_runs_once_and_can_still_be_cancelled()
    {
        using var impatient = new RabbitMqServer { Settings = ["-rabbit consumer_timeout 1000", "-rabbit channel_tick_interval 500"] };
        await impatient.InitializeAsync();
        using var cluster = await TestCluster.StartAsync(impatient, workers: 2);
        var id = (await cluster.Jobs.SubmitJobAsync(Samples.EndlessFit())).Id;
        var worker = await cluster.WorkerOfAsync(id);
        await Wait.UntilAsync(() => impatient.Log.Contains("delivery acknowledgement on channel"), "the broker takes the message back");

        // These queue up behind the message that came back, and outlast a lease between them.
        await cluster.SubmitAsync(200);
        await cluster.AssertAllRightOnceAsync();

        var job = await cluster.Jobs.GetJobAsync(new() { Id = id });
        Assert.Equal((JobState.Running, 1), (job.State, job.Attempts));
        await cluster.Jobs.CancelJobAsync(new() { Id = id });
        await worker.WaitForOutputAsync($"Job {id} was cancelled");
        cluster.Workers.Single(other => other != worker).Kill();
        Samples.AssertFitted(await cluster.Jobs.FinishedAsync((await cluster.Jobs.SubmitJobAsync(Samples.Fit())).Id));
    }

    [NodeFact]
    public async Task A_client_in_javascript_flashes_submits_and_watches()
    {
        const string Key = "a key for the test alone";
        using var cluster = await TestCluster.StartAsync(broker, workers: 1, ("Thermo__Access__ApiKeys__node", Key));
        using var client = new ChildProcess(
            "node", [TestFiles.At("tests/node-client/client.js"), new Uri(cluster.Service.GrpcUrl).Authority, Key], []);

        Assert.True(await client.ExitAsync() == 0, client.Output);
        var seen = JsonNode.Parse(client.Output.Split('\n').Single(line => line.StartsWith('{')))!;
        Assert.Equal(("UNAUTHENTICATED", "JOB_STATE_SUCCEEDED"), ((string?)seen["refusal"], (string?)seen["state"]));
        Assert.Equal(
            ["PHASE_KIND_VAPOR", "PHASE_KIND_LIQUID", "PHASE_KIND_LIQUID"], seen["kinds"]!.AsArray().Select(kind => (string?)kind));
        Near.Equal(0.168, (double)seen["kij"]!, 0, 0.005);
    }

    private sealed class NodeFactAttribute : ServerFactAttribute
    {
        public NodeFactAttribute() =>
            Skip ??= Directory.Exists(TestFiles.At("tests/node-client/node_modules"))
                ? null
                : "Needs Node: npm install --prefix tests/node-client";
    }
}

using System.Text;
using Google.Rpc;
using Grpc.Core;
using RabbitMQ.Client;
using Thermo.Jobs.Queue;
using Thermo.Service.Tests.Support;

namespace Thermo.Service.Tests.Cluster;

/// <summary>200 jobs on two workers, through each fault.</summary>
[Collection(nameof(Cluster))]
public class FaultTests(RabbitMqServer broker) : IClassFixture<RabbitMqServer>
{
    private const int JobCount = 200;

    [ServerFact]
    public async Task A_worker_is_killed_in_the_middle_of_a_job()
    {
        using var cluster = await BusyClusterAsync();
        var first = cluster.SubmittedIds.First();
        (await cluster.WorkerOfAsync(first)).Kill();
        await cluster.AssertAllRightOnceAsync(unlogged: 2);
        Assert.Equal(2, (await cluster.Jobs.GetJobAsync(new() { Id = first })).Attempts);
    }

    [ServerFact]
    public async Task The_service_is_killed_as_soon_as_it_has_answered()
    {
        using var cluster = await BusyClusterAsync();
        cluster.Service.Process.Kill();
        await cluster.Service.InitializeAsync();
        await cluster.AssertAllRightOnceAsync();
    }

    [ServerFact]
    public async Task RabbitMq_is_killed_and_submits_and_flashes_go_on_until_it_restarts()
    {
        using var cluster = await BusyClusterAsync(JobCount / 2);
        await cluster.WorkerOfAsync(cluster.SubmittedIds.First());
        broker.Kill();
        try
        {
            await cluster.SubmitAsync(JobCount / 2);
            await AssertServingAsync(cluster.Service);
        }
        finally
        {
            await broker.InitializeAsync();
        }

        await cluster.AssertAllRightOnceAsync();
    }

    [ServerFact]
    public async Task Redis_is_killed_and_only_flashes_go_on_until_it_restarts()
    {
        using var cluster = await BusyClusterAsync();
        await cluster.WorkerOfAsync(cluster.SubmittedIds.First());
        cluster.Redis.Kill();
        Assert.Equal(StatusCode.Unavailable, await Samples.StatusOfAsync(cluster.Jobs.SubmitJobAsync(Samples.Fit())));
        await AssertServingAsync(cluster.Service);
        Assert.Equal("Degraded", await cluster.Service.Http.GetStringAsync("/readyz"));

        await cluster.Redis.InitializeAsync();

        await Wait.UntilAsync(async () => await cluster.Service.Http.GetStringAsync("/readyz") == "Healthy", "the service reconnects");
        await cluster.AssertAllRightOnceAsync(unlogged: 4);
    }

    [ServerFact]
    public async Task A_worker_is_frozen_past_its_lease_and_resumed()
    {
        using var cluster = await BusyClusterAsync();
        var first = cluster.SubmittedIds.First();
        var frozen = await cluster.WorkerOfAsync(first);
        frozen.Signal("STOP");
        var finished = await cluster.Jobs.FinishedAsync(first);

        frozen.Signal("CONT");

        await frozen.WaitForOutputAsync($"Job {first} was cancelled or taken back");
        await cluster.AssertAllRightOnceAsync();
        Assert.Equal(finished, await cluster.Jobs.GetJobAsync(new() { Id = first }));
    }

    [ServerFact]
    public async Task Every_message_is_delivered_twice()
    {
        using var cluster = await ClusterAsync(workers: 0);
        await cluster.SubmitAsync(JobCount);
        await WaitForMessagesAsync(cluster, count => count >= JobCount);
        await cluster.OnBrokerAsync(async channel =>
        {
            var messages = new List<BasicGetResult>();
            while (await channel.BasicGetAsync(JobQueue.Name, autoAck: true) is { } message)
            {
                messages.Add(message);
            }

            // Side by side, so that the two workers race for each job.
            foreach (var message in messages.SelectMany(message => new[] { message, message }))
            {
                await channel.BasicPublishAsync("", JobQueue.Name, true, new BasicProperties(message.BasicProperties), message.Body);
            }

            await channel.BasicPublishAsync("", JobQueue.Name, Encoding.UTF8.GetBytes("not a message"));
            return messages.Count;
        });

        await cluster.AddWorkersAsync(2);

        await cluster.AssertAllRightOnceAsync();
        await WaitForMessagesAsync(cluster, count => count == 0);
        Assert.Equal(JobCount, cluster.Workers.SelectMany(TestCluster.Log).Count(line => line.State == "Running"));
    }

    [ServerFact]
    public async Task Jobs_submitted_before_any_worker_ever_ran_wait_in_a_quorum_queue()
    {
        // With the sweeper out of the way, a message that found no queue would never run.
        using var cluster = await ClusterAsync(workers: 0, ("Thermo__Jobs__RepublishSeconds", "3600"));
        await cluster.SubmitAsync(JobCount);
        await WaitForMessagesAsync(cluster, count => count == JobCount);

        // The broker refuses a declaration that differs from the queue.
        await cluster.OnBrokerAsync(channel =>
            channel.QueueDeclareAsync(JobQueue.Name, true, false, false, new Dictionary<string, object?> { ["x-queue-type"] = "quorum" }));
        await cluster.AddWorkersAsync(2);
        await cluster.AssertAllRightOnceAsync();
    }

    [ServerFact]
    public async Task A_worker_that_gets_sigterm_hands_its_work_back()
    {
        // Neither a lease nor the sweeper's second publishing can rescue a job here.
        using var cluster = await ClusterAsync(
            workers: 2, ("Thermo__Jobs__LeaseSeconds", "3600"), ("Thermo__Jobs__RepublishSeconds", "3600"));
        await cluster.SubmitAsync(JobCount);
        var first = cluster.SubmittedIds.First();
        var stopping = await cluster.WorkerOfAsync(first);
        stopping.Signal("TERM");

        Assert.Equal(0, await stopping.ExitAsync());
        Assert.Contains(TestCluster.Log(stopping), line => (line.JobId, line.State) == (first, "Queued"));
        await cluster.AssertAllRightOnceAsync();
        Assert.Equal(1, (await cluster.Jobs.GetJobAsync(new() { Id = first })).Attempts);
    }

    [ServerFact]
    public async Task A_job_that_kills_its_workers_fails_and_the_rest_finish()
    {
        using var cluster = await ClusterAsync(workers: 2, ("Thermo__Jobs__MaxAttempts", "2"));
        var killer = (await cluster.Jobs.SubmitJobAsync(Samples.EndlessFit())).Id;
        await cluster.SubmitAsync(JobCount);
        for (var attempt = 1; attempt <= 2; attempt++)
        {
            (await cluster.WorkerOfAsync(killer, attempt)).Kill();
            await cluster.AddWorkersAsync(1);
        }

        Assert.Equal("ATTEMPTS_EXHAUSTED", (await cluster.Jobs.FinishedAsync(killer)).Error.GetDetail<ErrorInfo>().Reason);
        await cluster.AssertAllRightOnceAsync(unlogged: 2);
    }

    private static async Task AssertServingAsync(RunningService service)
    {
        Assert.Equal(3, (await service.Equilibrium.FlashAsync(Samples.Flash())).Phases.Count);
        using var ready = await service.Http.GetAsync("/readyz");
        Assert.True(ready.IsSuccessStatusCode);
    }

    private static Task WaitForMessagesAsync(TestCluster cluster, Func<uint, bool> condition) => Wait.UntilAsync(
        async () =>
        {
            try
            {
                return condition(await cluster.OnBrokerAsync(channel => channel.MessageCountAsync(JobQueue.Name)));
            }
            catch (RabbitMQ.Client.Exceptions.OperationInterruptedException)
            {
                return false; // There is no queue yet.
            }
        },
        "the queue has its messages");

    private Task<TestCluster> ClusterAsync(int workers, params (string, string)[] settings) =>
        TestCluster.StartAsync(broker, workers, settings);

    private async Task<TestCluster> BusyClusterAsync(int jobs = JobCount)
    {
        var cluster = await ClusterAsync(workers: 2);
        return await cluster.OrDisposeAsync(cluster.SubmitAsync(jobs));
    }
}

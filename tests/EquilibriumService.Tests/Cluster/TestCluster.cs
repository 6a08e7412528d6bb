using System.Text.Json.Nodes;
using RabbitMQ.Client;
using Thermo.Jobs.Queue;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests.Cluster;

/// <summary>A line of a worker's or the service's log about a job.</summary>
internal sealed record JobLogLine(string JobId, string? State, string TraceId);

/// <summary>The service and workers as processes, with a Redis of their own, on a broker that has never heard of them.</summary>
internal sealed class TestCluster(RabbitMqServer broker, (string, string)[] extraSettings) : IDisposable
{
    private readonly List<(double Kij, string Id)> _submitted = [];

    public RedisServer Redis { get; } = new();

    public RunningService Service { get; private set; } = null!;

    public List<ChildProcess> Workers { get; } = [];

    public JobService.JobServiceClient Jobs => Service.Jobs;

    public IEnumerable<string> SubmittedIds => _submitted.Select(job => job.Id);

    private (string, string)[] Settings =>
    [
        ("ConnectionStrings__Redis", Redis.ConnectionString),
        ("ConnectionStrings__RabbitMq", broker.ConnectionString),
        ("Thermo__Jobs__LeaseSeconds", "4"),
        ("Thermo__Jobs__RepublishSeconds", "3"),
        ("Thermo__Jobs__Concurrency", "2"),
        .. extraSettings,
    ];

    public static IEnumerable<JobLogLine> Log(ChildProcess process) =>
        from line in process.Output.Split('\n')
        where line.Contains("\"JobId\"") && line.EndsWith('}')
        let fields = JsonNode.Parse(line)!["State"]!
        select new JobLogLine((string)fields["JobId"]!, (string?)fields["State"], (string)fields["TraceId"]!);

    public static Task<TestCluster> StartAsync(RabbitMqServer broker, int workers, params (string, string)[] settings)
    {
        var cluster = new TestCluster(broker, settings);
        return cluster.OrDisposeAsync(cluster.StartAsync(workers));
    }

    /// <summary>Leaves no process behind if a step of the set-up fails.</summary>
    public async Task<TestCluster> OrDisposeAsync(Task step)
    {
        try
        {
            await step;
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public async Task AddWorkersAsync(int count)
    {
        var added = Enumerable.Range(0, count).Select(_ => RunningService.Launch("RegressionWorker", Settings)).ToList();
        Workers.AddRange(added);
        await Task.WhenAll(added.Select(worker => worker.WaitForOutputAsync("Application started")));
    }

    /// <summary>Fits that each have their own right answer. The first takes seconds, so that a fault can be aimed at it.</summary>
    public async Task SubmitAsync(int count)
    {
        var kij = Enumerable.Range(_submitted.Count, count).Select(k => 0.05 + 0.0005 * k).ToList();
        var requests = kij.Select((value, k) => Samples.FitOf(value, copies: k + _submitted.Count == 0 ? 1000 : 5));
        var jobs = (await Jobs.BatchSubmitJobsAsync(new() { Requests = { requests } })).Jobs;
        _submitted.AddRange(kij.Zip(jobs.Select(job => job.Id)));
    }

    /// <summary>Waits until a worker has started this attempt at the job.</summary>
    public async Task<ChildProcess> WorkerOfAsync(string id, int attempt = 1)
    {
        IEnumerable<ChildProcess> Runners() => Workers.Where(worker => worker.Output.Contains($"Job {id} is Running after {attempt} "));
        await Wait.UntilAsync(() => Runners().Any(), "a worker starts the job");
        return Runners().Last();
    }

    /// <summary>
    /// Every job has its own right result, and none was written twice. A write goes unlogged only if its worker or its reply was
    /// lost.
    /// </summary>
    public async Task AssertAllRightOnceAsync(int unlogged = 0)
    {
        foreach (var (kij, id) in _submitted)
        {
            var job = await Jobs.FinishedAsync(id);
            Assert.Equal(JobState.Succeeded, job.State);
            Near.Equal(kij, job.Result.BinaryFit.Parameters[0].Value, 0, 1e-6);
        }

        List<string> Writes() => [.. Workers.SelectMany(Log).Where(line => line.State == "Succeeded").Select(line => line.JobId)];
        await Wait.UntilAsync(() => SubmittedIds.Except(Writes()).Count() <= unlogged, "the logs have caught up");
        Assert.Distinct(Writes());
        Assert.Equal(_submitted.Count, (await Jobs.ListJobsAsync(new() { PageSize = 1000, State = JobState.Succeeded })).Jobs.Count);
    }

    public async Task<T> OnBrokerAsync<T>(Func<IChannel, Task<T>> action)
    {
        await using var connection = await new ConnectionFactory { Uri = new(broker.ConnectionString) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new(true, true));
        return await action(channel);
    }

    public void Dispose()
    {
        Workers.ForEach(worker => worker.Dispose());
        Service?.Dispose();
        Redis.Dispose();
    }

    private async Task StartAsync(int workers)
    {
        await OnBrokerAsync(channel => channel.QueueDeleteAsync(JobQueue.Name));
        await Redis.InitializeAsync();
        Service = await RunningService.StartAsync(Settings);
        await AddWorkersAsync(workers);
    }
}

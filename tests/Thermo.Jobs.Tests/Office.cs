using System.Collections.Concurrent;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Time.Testing;
using Thermo.Calculations;
using Thermo.Jobs.Running;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

/// <summary>The desk, a runner and the sweeper on a real store, with a clock, a queue and work that the test controls.</summary>
internal sealed class Office(IJobStore store) : IJobQueue
{
    public JobOptions Settings { get; } = new();

    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));

    public ConcurrentQueue<string> Published { get; } = new();

    public JobDesk Desk => new(store, this, Options.Create(Settings), Clock);

    public static SubmitJobRequest Fit(string requestId = "")
    {
        var request = SubmitJobRequest.Parser.ParseJson(File.ReadAllText(TestFiles.At("examples/job-binary-fit.json")));
        request.RequestId = requestId;
        return request;
    }

    /// <summary>A result that tells which run made it.</summary>
    public static JobResult Marked(double mark) => new() { BinaryFit = new() { MeanY1Error = mark } };

    public async Task<string> SubmitAsync() => (await Desk.SubmitAsync(Fit())).Id;

    public Task RunAsync(string id, ReadyWork work, CancellationToken stopping = default) =>
        new JobRunner(store, _ => work, Options.Create(Settings), Clock, NullLogger<JobRunner>.Instance).RunAsync(id, stopping);

    public async Task SweepAfterAsync(TimeSpan time)
    {
        Published.Clear();
        Clock.Advance(time);
        using var sweeper = new JobSweeper(store, this, Options.Create(Settings), Clock, NullLogger<JobSweeper>.Instance);
        await sweeper.SweepAsync();
    }

    /// <summary>Leaves the job as a worker that died would.</summary>
    public Task ClaimAndVanishAsync(string id) =>
        store.ChangeAsync(id, _ => true, record => record.Start("dead", Clock.GetUtcNow(), Settings.Lease));

    public Task UntilAsync(string id, Func<Job, bool> condition) =>
        Wait.UntilAsync(async () => condition(await Desk.GetAsync(id)), "the job changes");

    public Task PublishAsync(string jobId)
    {
        Published.Enqueue(jobId);
        return Task.CompletedTask;
    }
}

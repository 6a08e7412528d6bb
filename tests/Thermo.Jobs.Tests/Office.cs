using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Time.Testing;
using Thermo.Calculations;
using Thermo.Jobs.Queue;
using Thermo.Jobs.Running;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

/// <summary>The desk, a runner and the sweeper on a real store, with a clock, a queue and work that the test controls.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its sweeper is never started, and so holds nothing.")]
internal sealed class Office(IJobStore store) : IJobQueue
{
    public const string Owner = "key:planning";

    private static int _fits;
    private JobSweeper? _sweeper;

    public JobOptions Settings { get; } = new();

    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));

    public ConcurrentQueue<string> Published { get; } = new();

    public JobDesk Desk => new(store, Telemetry, Options.Create(Settings), Clock);

    public JobSubmission Submission => new(store, Cache, this, Telemetry, Options.Create(Settings), Clock);

    private JobTelemetry Telemetry => field ??= new(Clock, NullLogger<JobTelemetry>.Instance);

    private ResultCache Cache => new(store, Options.Create(Settings));

    /// <summary>Work that differs from all earlier work, so that the cache does not have it.</summary>
    public static SubmitJobRequest Fit(string requestId = "", params string[] labels)
    {
        var request = SubmitJobRequest.Parser.ParseJson(File.ReadAllText(TestFiles.At("examples/job-binary-fit.json")));
        request.RequestId = requestId;
        request.Labels.Add(labels.Select(label => label.Split('=', 2)).ToDictionary(label => label[0], label => label[1]));
        request.BinaryFit.Points[0].PressurePa += Interlocked.Increment(ref _fits);
        return request;
    }

    /// <summary>A result that tells which run made it.</summary>
    public static JobResult Marked(double mark) => new() { BinaryFit = new() { MeanY1Error = mark } };

    public async Task<string> SubmitAsync(SubmitJobRequest? request = null, string owner = Owner) =>
        (await Submission.SubmitAsync(owner, request ?? Fit())).Id;

    public Task<Job> GetAsync(string id) => Desk.GetAsync(Owner, id);

    public async Task<IEnumerable<string>> ListAsync(ListJobsRequest request, string owner = Owner) =>
        (await Desk.ListAsync(owner, request)).Jobs.Select(job => job.Id);

    public JobRunner Runner(ReadyWork work) =>
        new(store, Cache, _ => work, Telemetry, Options.Create(Settings), Clock, NullLogger<JobRunner>.Instance);

    public Task RunAsync(string id, ReadyWork work, CancellationToken stopping = default) => Runner(work).RunAsync(id, stopping);

    public async Task SweepAfterAsync(TimeSpan time)
    {
        Published.Clear();
        _sweeper ??= new(store, this, Telemetry, Options.Create(Settings), Clock, NullLogger<JobSweeper>.Instance);
        Clock.Advance(time);
        await _sweeper.SweepAsync();
    }

    /// <summary>Leaves the job as a worker that died would.</summary>
    public Task ClaimAndVanishAsync(string id) =>
        store.ChangeAsync(id, _ => true, record => record.Start("dead", Clock.GetUtcNow(), Settings.Lease));

    public Task UntilAsync(string id, Func<Job, bool> condition) =>
        Wait.UntilAsync(async () => condition(await GetAsync(id)), "the job changes");

    public void Publish(JobRecord record) => Published.Enqueue(record.Job.Id);
}

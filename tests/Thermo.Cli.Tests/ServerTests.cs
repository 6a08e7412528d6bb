using Thermo.V1;

namespace Thermo.Cli.Tests;

public sealed class ServerTests(RunningService service) : IClassFixture<RunningService>, IDisposable
{
    private readonly Shell _shell = new();

    [Fact]
    public async Task A_token_is_needed_where_the_service_has_keys()
    {
        using var guarded = await RunningService.StartAsync(("Thermo__Access__ApiKeys__lab", "a-key-for-the-test-alone"));
        var line = $"models --server {guarded.Http.BaseAddress}";
        Assert.Contains("needs a known key", (await _shell.RunAsync(line)).Error);
        Assert.Contains("nrtl", (await _shell.RunAsync($"{line} --token a-key-for-the-test-alone")).Output);
    }

    [Fact]
    public async Task A_server_that_is_not_there_is_named()
    {
        var address = $"http://127.0.0.1:{Loopback.FreePort()}";
        Assert.Contains($"{address}/ cannot be reached", (await _shell.RunAsync($"models --server {address}")).Error);
    }

    [Fact]
    public async Task Ctrl_c_cancels_the_job_on_the_server()
    {
        WriteEndlessJob();
        using var command = _shell.Start($"thermo run endless.json --server {service.Http.BaseAddress}");
        async Task<bool> HasAsync(JobState state) => (await service.Jobs.ListJobsAsync(new() { State = state })).Jobs.Count > 0;
        await Wait.UntilAsync(() => HasAsync(JobState.Running), "the job runs");
        command.Signal("INT");
        Assert.Equal(130, await command.ExitAsync());
        Assert.True(await HasAsync(JobState.Cancelled));
        Assert.Equal(["cancelled"], (await _shell.RunAsync($"jobs list --out - --server {service.GrpcUrl}")).Columns["State"]);
    }

    [Fact]
    public async Task Work_in_the_process_is_cancelled_too()
    {
        WriteEndlessJob();
        using var soon = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        Assert.Equal(
            new(130, "", $"thermo: Cancelled.{Environment.NewLine}"),
            await _shell.RunAsync("run ~/endless.json", soon.Token).WaitAsync(Wait.Patience));
    }

    public void Dispose() => _shell.Dispose();

    /// <summary>No point has a boundary, and each is searched for from every start.</summary>
    private void WriteEndlessJob()
    {
        var work = SubmitJobRequest.Parser.ParseJson(File.ReadAllText(_shell.At("examples/job-binary-fit.json")));
        work.BinaryFit.Points.Clear();
        work.BinaryFit.Points.Add(Enumerable.Repeat(new MeasuredPoint { TemperatureK = 900, PressurePa = 1e6, Y1 = 0.5 }, 10_000));
        File.WriteAllText(_shell.At("endless.json"), work.ToString());
    }
}

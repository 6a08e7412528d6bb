using Grpc.Core;
using Thermo.V1;

namespace Thermo.Service.Tests.Support;

internal static class Samples
{
    public static string Example(string name) => File.ReadAllText(TestFiles.At($"examples/{name}.json"));

    public static FlashRequest Flash() => FlashRequest.Parser.ParseJson(Example("flash"));

    /// <summary>Its points are tie lines at kij = 0.168. More copies of them make a longer job with the same answer.</summary>
    public static SubmitJobRequest Fit(int copies = 1)
    {
        var request = SubmitJobRequest.Parser.ParseJson(Example("job-binary-fit"));
        request.BinaryFit.Points.Add([.. Enumerable.Repeat(request.BinaryFit.Points, copies - 1).SelectMany(points => points)]);
        return request;
    }

    /// <summary>Minutes of work: no point has a boundary, and each is searched for from every start.</summary>
    public static SubmitJobRequest EndlessFit()
    {
        var request = Fit();
        request.BinaryFit.Points.Clear();
        request.BinaryFit.Points.Add(Enumerable.Repeat(new MeasuredPoint { TemperatureK = 900, PressurePa = 1e6, Y1 = 0.5 }, 10_000));
        return request;
    }

    /// <summary>Exact tie lines of carbon dioxide and decane at a kij, made by flashes. The fit should give that kij back.</summary>
    public static SubmitJobRequest FitOf(double kij, int copies)
    {
        var model = Engine.Fluid.Of("CO2", "nC10").WithInteractions(new Engine.Models.Interaction("CO2", "nC10") { Kij = kij });
        var points =
            from bar in Enumerable.Range(1, 10)
            let phases = model.Flash([0.9, 0.1], 344, 5e5 * bar).Phases
            select new MeasuredPoint
            {
                TemperatureK = 344,
                PressurePa = 5e5 * bar,
                X1 = phases[1].Composition[0],
                Y1 = phases[0].Composition[0]
            };
        var fluid = new Fluid { Components = { new Component { Id = "CO2" }, new Component { Id = "nC10" } } };
        return new()
        {
            BinaryFit =
            new() { Fluid = fluid, Points = { Enumerable.Repeat(points.ToList(), copies).SelectMany(each => each) } }
        };
    }

    public static async Task<StatusCode> StatusOfAsync<T>(AsyncUnaryCall<T> call) =>
        (await Assert.ThrowsAsync<RpcException>(() => call.ResponseAsync)).StatusCode;

    /// <summary>Minutes of work.</summary>
    public static BatchFlashRequest EndlessBatch()
    {
        var components = Engine.Compounds.Databank.Search().Take(250).Select(compound => new Component { Id = compound.Cas });
        var batch = new BatchFlashRequest { Fluid = new() { Components = { components } }, Composition = { Enumerable.Repeat(1.0, 250) } };
        batch.Points.Add(Enumerable.Repeat(new FlashPoint { TemperatureK = 200, PressurePa = 1e6 }, 8000));
        return batch;
    }

    public static void AssertFitted(Job job)
    {
        Assert.Equal(JobState.Succeeded, job.State);
        Near.Equal(0.168, job.Result.BinaryFit.Parameters[0].Value, 0,
            0.005); // The databank's constants differ a little from the source's.
    }

    public static async Task<Job> FinishedAsync(this JobService.JobServiceClient jobs, string id)
    {
        using var watch = jobs.WatchJob(new() { Id = id }, deadline: DateTime.UtcNow + Wait.Patience);
        return await watch.ResponseStream.ReadAllAsync().LastAsync();
    }

    public static Task RunningAsync(this JobService.JobServiceClient jobs, string id) =>
        Wait.UntilAsync(async () => (await jobs.GetJobAsync(new() { Id = id })).State == JobState.Running, "the job runs");
}

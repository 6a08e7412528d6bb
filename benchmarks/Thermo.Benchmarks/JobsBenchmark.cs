using System.Diagnostics;
using Grpc.Core;
using Grpc.Net.Client;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Benchmarks;

/// <summary>
/// Sends small fits through a running service, each different so that no cache helps, and fetches and checks every result.
/// </summary>
internal static class JobsBenchmark
{
    private const int JobCount = 20_000;
    private const int JobsInALine = 2_000;
    private const int Callers = 32;

    public static async Task RunAsync(Uri service, Uri[] metrics)
    {
        var run = Random.Shared.NextDouble();
        var fits = Enumerable.Range(0, JobCount).Select(k => 0.05 + 0.1 * (k + run) / JobCount)
            .Select(kij => (Kij: kij, Work: Fit(kij))).ToArray();
        Task<double> BareRateAsync() => RateAsync(fits[..JobsInALine], Environment.ProcessorCount, (fit, _) => Solve(fit.Work));
        await BareRateAsync(); // For the JIT.
        var alone = await BareRateAsync();

        using var channel = GrpcChannel.ForAddress(service);
        using var http = new HttpClient();
        var (jobs, done) = (new JobService.JobServiceClient(channel), 0);
        foreach (var line in fits.Chunk(JobsInALine))
        {
            var rate = await RateAsync(line, Callers, async (fit, cancellation) =>
            {
                var submitted = await jobs.SubmitJobAsync(fit.Work, cancellationToken: cancellation);
                using var watch = jobs.WatchJob(new() { Id = submitted.Id }, cancellationToken: cancellation);
                var job = await watch.ResponseStream.ReadAllAsync(cancellation).LastAsync(cancellation);
                if (job.FromCache || !(Math.Abs(job.Result?.BinaryFit.Parameters[0].Value - fit.Kij ?? 1) < 1e-6))
                {
                    throw new InvalidDataException($"A job did not fit its own kij of {fit.Kij}: {job}");
                }
            });
            var memory = string.Join(", ", await Task.WhenAll(metrics.Select(url => ServiceMetrics.WorkingSetMbAsync(http, url))));
            done += line.Length;
            Console.WriteLine(
                $$"""{"jobs": {{done}}, "perSecond": {{rate:F0}}, "ofBareFits": {{rate / alone:F2}}, "workingSetMb": [{{memory}}]}""");
        }
    }

    private static ValueTask Solve(SubmitJobRequest work)
    {
        JobWork.Prepare(work)(_ => { }, CancellationToken.None);
        return ValueTask.CompletedTask;
    }

    private static async Task<double> RateAsync<T>(T[] items, int atOnce, Func<T, CancellationToken, ValueTask> work)
    {
        var clock = Stopwatch.StartNew();
        await Parallel.ForEachAsync(items, new ParallelOptions { MaxDegreeOfParallelism = atOnce }, work);
        return items.Length / clock.Elapsed.TotalSeconds;
    }

    /// <summary>Five exact tie lines of carbon dioxide and decane.</summary>
    private static SubmitJobRequest Fit(double kij)
    {
        var model = Engine.Fluid.Of("CO2", "nC10").WithInteractions(new Engine.Models.Interaction("CO2", "nC10") { Kij = kij });
        var fit = new BinaryFit { Fluid = new() { Components = { new Component { Id = "CO2" }, new Component { Id = "nC10" } } } };
        for (var pressurePa = 1e6; pressurePa <= 5e6; pressurePa += 1e6)
        {
            var phases = model.Flash([0.9, 0.1], 344, pressurePa).Phases;
            var (x1, y1) = (phases[1].Composition[0], phases[0].Composition[0]);
            fit.Points.Add(new MeasuredPoint { TemperatureK = 344, PressurePa = pressurePa, X1 = x1, Y1 = y1 });
        }

        return new() { BinaryFit = fit };
    }
}

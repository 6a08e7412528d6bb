using System.Diagnostics;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Grpc.Net.Client;
using Thermo.V1;

namespace Thermo.Benchmarks;

/// <summary>Full flashes of one fluid through a running service, against an empty call and against the engine alone.</summary>
internal static class WireBenchmark
{
    private const int Callers = 32;
    private const int Rounds = 5;
    private const int FlashesForMemory = 10_000_000;
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(1.5);

    /// <summary>What the engine's own result holds before any property is read.</summary>
    public static FieldMask Lean { get; } =
        FieldMask.FromString("vapor_fraction,phases.kind,phases.fraction,phases.composition,phases.molar_volume_m3_per_mol");

    public static BatchFlashRequest Batch(FluidFile file, FieldMask? mask) => new()
    {
        Fluid = file.Message,
        Composition = { file.Composition },
        Points = { file.Grid(40).Select(point => new FlashPoint { TemperatureK = point.T, PressurePa = point.P }) },
        ReadMask = mask,
    };

    public static async Task RunAsync(FluidFile file, Uri service, Uri? metrics)
    {
        // docs/api.md says why a client of batches needs a wide window.
        using var handler = new SocketsHttpHandler { InitialHttp2StreamWindowSize = 16 << 20 };
        using var channel = GrpcChannel.ForAddress(service, new() { MaxReceiveMessageSize = null, HttpHandler = handler });
        var (client, grid, packed) = (new EquilibriumService.EquilibriumServiceClient(channel), file.Grid(40), file.Message.ToByteString());
        var (whole, lean) = (Batch(file, null), Batch(file, Lean));
        FlashRequest Single(int k) =>
            new() { Composition = { file.Composition }, TemperatureK = grid[k % grid.Length].T, PressurePa = grid[k % grid.Length].P };
        Task WholeFlash(int k) => client.FlashAsync(With(Single(k), request => request.Fluid = file.Message)).ResponseAsync;
        Task LeanFlash(int k) =>
            client.FlashAsync(With(Single(k), request => (request.PackedFluid, request.ReadMask) = (packed, Lean))).ResponseAsync;
        Task Engine(int _) => Task.Run(() => Array.ForEach(grid, point => file.Fluid.Flash(file.Composition, point.T, point.P)));
        Task Ping(int _) => client.PingAsync(new()).ResponseAsync;
        var cores = Environment.ProcessorCount;
        await CompareAsync(1, Callers, [("empty call", Ping), ("flash, packed and masked", LeanFlash), ("flash, whole", WholeFlash)]);
        await CompareAsync(1, 1, [("empty call", Ping), ("flash, packed and masked", LeanFlash), ("flash, whole", WholeFlash)]);
        await CompareAsync(grid.Length, cores,
        [
            ("engine", Engine),
            ("batch, masked", _ => client.BatchFlashAsync(lean).ResponseAsync),
            ("batch, whole", _ => client.BatchFlashAsync(whole).ResponseAsync),
            ("stream, masked", _ => StreamAsync(client, lean)),
        ]);

        using var http = new HttpClient();
        for (var tenth = 1; tenth <= 10 && metrics is not null; tenth++)
        {
            await Parallel.ForAsync(0, FlashesForMemory / 10 / grid.Length, async (_, cancellation) =>
                Check((await client.BatchFlashAsync(lean, cancellationToken: cancellation)).Results, grid.Length));
            var workingSetMb = await ServiceMetrics.WorkingSetMbAsync(http, metrics);
            Console.WriteLine($$"""{"flashes": {{tenth * (FlashesForMemory / 10)}}, "workingSetMb": {{workingSetMb}}}""");
        }
    }

    private static T With<T>(T message, Action<T> change)
    {
        change(message);
        return message;
    }

    private static void Check(IEnumerable<FlashOutcome> outcomes, int count)
    {
        if (outcomes.Count(outcome => outcome.Flash?.Phases.Count > 0) != count)
        {
            throw new InvalidDataException("A point had no answer.");
        }
    }

    private static async Task StreamAsync(EquilibriumService.EquilibriumServiceClient client, BatchFlashRequest batch)
    {
        using var call = client.StreamFlash();
        var outcomes = call.ResponseStream.ReadAllAsync().ToListAsync();
        await call.RequestStream.WriteAsync(new() { Setup = With(batch.Clone(), setup => setup.Points.Clear()) });
        foreach (var point in batch.Points)
        {
            await call.RequestStream.WriteAsync(new() { Point = point });
        }

        await call.RequestStream.CompleteAsync();
        Check(await outcomes, batch.Points.Count);
    }

    /// <summary>
    /// They take turns, and each is judged by its best, which leaves out the JIT's. The first is the measure of the rest.
    /// </summary>
    private static async Task CompareAsync(int pointsInACall, int callers, (string Name, Func<int, Task> Call)[] loads)
    {
        var best = Array.ConvertAll(loads, _ => Array.Empty<double>());
        for (var turn = 0; turn < Rounds * loads.Length; turn++)
        {
            var (k, clock) = (turn % loads.Length, Stopwatch.StartNew());
            var times = await Task.WhenAll(Enumerable.Range(0, callers).Select(async caller =>
            {
                var us = new List<double>();
                for (var start = clock.Elapsed; start < Turn; start = clock.Elapsed)
                {
                    await loads[k].Call(51 * caller + us.Count);
                    us.Add((clock.Elapsed - start).TotalMicroseconds);
                }

                return us;
            }));
            best[k] = times.Sum(us => us.Count) > best[k].Length ? [.. times.SelectMany(us => us).Order()] : best[k];
        }

        foreach (var ((name, _), us) in loads.Zip(best))
        {
            var (perSecond, share) = (pointsInACall * us.Length / Turn.TotalSeconds, us.Length / (double)best[0].Length);
            Console.WriteLine($$"""
                {"load": "{{name}}", "callers": {{callers}}, "perSecond": {{perSecond:F0}}, "share": {{share:F2}}, "p50Us": {{us[us.Length / 2]:F0}}, "p99Us": {{us[us.Length * 99 / 100]:F0}}}
                """);
        }
    }
}

using Thermo.Calculations;
using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Benchmarks;

/// <summary>How a flash's time grows with its components, what it allocates, and what a second core gains.</summary>
internal static class ScalingBenchmark
{
    public static void Run(FluidFile file)
    {
        Components();
        Allocation(file);
        using var fluids = new FluidCache();
        var batch = WireBenchmark.Batch(file, WireBenchmark.Lean);
        batch.Points.Add([.. Enumerable.Repeat(batch.Points, 9).SelectMany(points => points)]);
        Action On(int cores) => () => new FlashCalculation(fluids) { MaxCores = cores }.BatchAsync(batch, CancellationToken.None).Wait();
        var ms = Timing.BestMs([On(1), On(2)]);
        Console.WriteLine($$"""{"oneCoreMs": {{ms[0]:F1}}, "twoCoresMs": {{ms[1]:F1}}, "gain": {{ms[0] / ms[1]:F2}}}""");
    }

    private static void Components()
    {
        int[] counts = [20, 50, 100, 200];
        foreach (var options in new FlashOptions?[] { new() { MaxPhases = 2 }, null })
        {
            var ms = Timing.BestMs(Array.ConvertAll(counts, count => Oil(count, options)));
            var (us, exponent) = (string.Join(", ", ms.Select(each => $"{each * 1000 / 25:F1}")), Math.Log10(ms[^1] / ms[0]));
            Console.WriteLine($$"""
                {"maxPhases": {{options?.MaxPhases ?? 0}}, "components": [{{string.Join(", ", counts)}}], "us": [{{us}}], "exponent": {{exponent:F2}}}
                """);
        }
    }

    /// <summary>25 flashes of methane with an even spread of cuts from ethane to eicosane. No kij is 0.</summary>
    private static Action Oil(int count, FlashOptions? options)
    {
        var cuts = Enumerable.Range(0, count - 1).Select(k => k / (count - 2.0)).Select(share => new Compound
        {
            Name = $"cut {share}",
            CriticalTemperatureK = double.Lerp(305, 768, Math.Sqrt(share)),
            CriticalPressurePa = 4.87e6 * Math.Pow(0.22, share),
            AcentricFactor = double.Lerp(0.1, 0.9, share),
        });
        List<Component> components = [new(Databank.Find("methane")), .. cuts.Select(cut => new Component(cut))];
        var fluid = Engine.Fluid.Of(new FluidDefinition
        {
            Components = components,
            Interactions =
            [
                .. IndexPairs.Of(count).Select(pair => new Interaction(components[pair.I].Compound.Name, components[pair.J].Compound.Name)
                {
                    Kij = 0.04 * Math.Abs(pair.I - pair.J) / count,
                }),
            ],
        });
        double[] feed = [1, .. Enumerable.Repeat(1.0 / (count - 1), count - 1)];
        return () => Enumerable.Range(0, 25).ToList().ForEach(k => fluid.Flash(feed, 300 + 100 * (k / 5), 1e5 + 6e6 * (k % 5), options));
    }

    /// <summary>What flashes allocate, against what their results still hold after a collection.</summary>
    private static void Allocation(FluidFile file)
    {
        var grid = file.Grid(200);
        var results = Array.ConvertAll(grid, point => file.Fluid.Flash(file.Composition, point.T, point.P));
        Array.Clear(results);
        var (held, allocated) = (GC.GetTotalMemory(forceFullCollection: true), GC.GetAllocatedBytesForCurrentThread());
        for (var k = 0; k < grid.Length; k++)
        {
            results[k] = file.Fluid.Flash(file.Composition, grid[k].T, grid[k].P);
        }

        (allocated, held) = (GC.GetAllocatedBytesForCurrentThread() - allocated, GC.GetTotalMemory(forceFullCollection: true) - held);
        Console.WriteLine($$"""{"allocatedBytes": {{allocated / grid.Length}}, "resultBytes": {{held / grid.Length}}}""");
        GC.KeepAlive(grid);
        GC.KeepAlive(results);
    }
}

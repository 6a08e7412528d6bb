using System.Collections.Concurrent;
using System.Globalization;

namespace Thermo.Engine.Tests.Support;

/// <summary>Runs a property over seeds. THERMO_SWEEP_SCALE is the share of them that is run, and THERMO_SWEEP_SEED the first.</summary>
internal static class Sweep
{
    private const double OrdinaryScale = 0.25;

    public static int Count(int seeds) => (int)Math.Ceiling(seeds * Setting("THERMO_SWEEP_SCALE", OrdinaryScale));

    /// <param name="seeds">The number of seeds at scale 1.</param>
    /// <param name="check">Yields one entry for each thing that it checks: null if that is right, or else what is wrong.</param>
    public static void Run(int seeds, Func<int, IEnumerable<string?>> check)
    {
        var (first, count) = ((int)Setting("THERMO_SWEEP_SEED", 0), Count(seeds));
        var (faults, checks) = (new ConcurrentBag<string>(), 0);
        Parallel.For(first, first + count, seed =>
        {
            try
            {
                foreach (var fault in check(seed))
                {
                    Interlocked.Increment(ref checks);
                    if (fault is not null)
                    {
                        faults.Add($"seed {seed}: {fault}");
                    }
                }
            }
            catch (CalculationException failure)
            {
                faults.Add($"seed {seed}: {failure.Message} {failure.Data[nameof(RandomCase)]}");
            }
        });
        Assert.True(faults.IsEmpty, $"{faults.Count} of {checks} are wrong:\n{string.Join("\n", faults.Take(10))}");
        Assert.True(checks >= Math.Max(count / 10, 1), $"Only {checks} checks came of {count} seeds.");
    }

    private static double Setting(string name, double otherwise) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}

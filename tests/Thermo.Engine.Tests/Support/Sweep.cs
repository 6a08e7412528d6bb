using System.Collections.Concurrent;
using System.Globalization;

namespace Thermo.Engine.Tests.Support;

/// <summary>Runs a property over seeds. THERMO_SWEEP_SCALE multiplies their number, and THERMO_SWEEP_SEED moves their start.</summary>
internal static class Sweep
{
    /// <param name="seeds">The number of seeds in an ordinary run.</param>
    /// <param name="check">Yields one entry for each thing that it checks: null if that is right, or else what is wrong.</param>
    public static void Run(int seeds, Func<int, IEnumerable<string?>> check)
    {
        var (first, count) = (Setting("THERMO_SWEEP_SEED", 0), seeds * Setting("THERMO_SWEEP_SCALE", 1));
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
        Assert.True(checks >= count / 10, $"Only {checks} checks came of {count} seeds.");
    }

    private static int Setting(string name, int otherwise) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}

using System.Diagnostics;

namespace Thermo.Benchmarks;

/// <summary>The installed command, from its start to its end, beside the least that it can do.</summary>
internal static class StartBenchmark
{
    private const int Rounds = 21;

    public static void Run(string command)
    {
        string[] lines = ["--version", "flash methane=0.9 ethane=0.1 -T -80C -P 30bar"];
        var rounds = Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(lines, line => Seconds(command, line))).ToList();
        var sorted = lines.Select((_, k) => rounds.Select(round => round[k]).Order().ToList()).ToList();
        foreach (var (line, times) in lines.Zip(sorted))
        {
            var (median, ratio) = (times[Rounds / 2], times[Rounds / 2] / sorted[0][Rounds / 2]);
            Console.WriteLine(
                FormattableString.Invariant($"{line}: median {median:F2} s, slowest {times[^1]:F2} s, {ratio:F1} times the first"));
        }
    }

    private static double Seconds(string command, string line)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(new ProcessStartInfo(command, line) { RedirectStandardOutput = true })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalSeconds : throw new IOException($"{command} {line} failed.");
    }
}

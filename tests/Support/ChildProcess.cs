using System.Collections.Concurrent;
using System.Diagnostics;

namespace Thermo.Tests;

/// <summary>A program that a test has started, and ends by its id.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly ConcurrentQueue<string> _lines = new();
    private readonly ConcurrentQueue<string> _results = new();
    private readonly Process _process;

    public ChildProcess(
        string program, IEnumerable<string> arguments, IEnumerable<(string Name, string Value)> environment, string folder = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };

        // The settings of whoever runs the tests must not point a child at their own servers.
        string[] settings = ["OTEL_", "ConnectionStrings", "Thermo", "Kestrel", "ASPNETCORE_", "RABBITMQ_", "ERL_"];
        bool IsSetting(string name) => settings.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        foreach (var name in start.Environment.Keys.Where(IsSetting).ToList())
        {
            start.Environment.Remove(name);
        }

        // Profile-guided compiling doubles the cost of a start, and pays only in a long run.
        start.Environment["DOTNET_TieredPGO"] = "0";
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => _lines.Enqueue(line.Data ?? "");
        _process.OutputDataReceived += (_, line) => _results.Enqueue(line.Data ?? "");
        _process.ErrorDataReceived += (_, line) => _lines.Enqueue(line.Data ?? "");
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', _lines);

    /// <summary>Without standard error.</summary>
    public string StandardOutput => string.Join('\n', _results);

    public async Task WaitForOutputAsync(string text)
    {
        await Wait.UntilAsync(() => _process.HasExited || Output.Contains(text), $"it prints '{text}'");
        if (_process.HasExited)
        {
            await ExitAsync();
        }

        Assert.True(Output.Contains(text), $"It ended without printing '{text}':\n{Output}");
    }

    public async Task<int> ExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Wait.Patience);
        return _process.ExitCode;
    }

    /// <summary>SIGKILL, as kill -9 sends it.</summary>
    public void Kill()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
    }

    /// <summary>Sends INT, TERM, STOP or CONT.</summary>
    public void Signal(string name)
    {
        using var kill = Process.Start("bash", ["-c", $"kill -{name} {_process.Id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }
}

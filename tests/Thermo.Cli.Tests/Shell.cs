using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.Json.Nodes;
using CsvHelper;

namespace Thermo.Cli.Tests;

internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Succeeded.Output)!;

    public Outcome Succeeded
    {
        get
        {
            Assert.True(Status == 0, Error);
            return this;
        }
    }

    /// <summary>The output as CSV, by heading.</summary>
    public ILookup<string, string> Columns
    {
        get
        {
            using var csv = new CsvReader(new StringReader(Succeeded.Output), CultureInfo.InvariantCulture);
            return csv.GetRecords<dynamic>().SelectMany(row => (IDictionary<string, object>)row)
                .ToLookup(cell => cell.Key, cell => (string)cell.Value);
        }
    }

    /// <summary>The one line that a refusal ends with.</summary>
    public string Refusal
    {
        get
        {
            Assert.NotEqual(0, Status);
            return Assert.Single(Error.Split('\n'), line => line.StartsWith("thermo: ", StringComparison.Ordinal));
        }
    }

    public double[] Numbers(string heading) => [.. Columns[heading].Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
}

/// <summary>A folder with the examples in it, and the ways to run a command there.</summary>
internal sealed class Shell : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    /// <summary>The compounds and the server of whoever runs the tests stay out of them.</summary>
    static Shell()
    {
        Environment.SetEnvironmentVariable("Thermo__DataDirectory", Path.Combine(AppContext.BaseDirectory, "no data"));
        Array.ForEach(["THERMO_SERVER", "THERMO_TOKEN", "THERMO_DATABANK"], name => Environment.SetEnvironmentVariable(name, null));
    }

    public Shell() => Directory.CreateSymbolicLink(At("examples"), TestFiles.At("examples"));

    public string At(string name) => Path.Combine(_folder.Path, name);

    public void Write(string name, string text) => File.WriteAllText(At(name), text);

    /// <summary>In this process, which is quicker. A word that begins with ~/ is a file in the folder.</summary>
    public async Task<Outcome> RunAsync(string line, CancellationToken cancellation = default)
    {
        var words = CommandLineParser.SplitCommandLine(line).Select(word => word is ['~', '/', .. var name] ? At(name) : word);
        var (output, error) = (new StringWriter(), new StringWriter());
        return new(await App.RunAsync([.. words], new(output, error), cancellation), output.ToString(), error.ToString());
    }

    /// <summary>As a user would, through bash. Ctrl-C is heard though the tests run in the background.</summary>
    public ChildProcess Start(string line, params (string, string)[] settings) => new(
        "bash",
        ["-c", $"thermo() {{ exec env --default-signal=INT dotnet \"$COMMAND\" \"$@\"; }}; {line}"],
        [("COMMAND", Path.Combine(AppContext.BaseDirectory, "Thermo.Cli.dll")), ("Thermo__DataDirectory", At("data")), .. settings],
        _folder.Path);

    public async Task<Outcome> TypeAsync(string line, params (string, string)[] settings)
    {
        using var process = Start(line, settings);
        return new(await process.ExitAsync(), process.StandardOutput, process.Output);
    }

    public void Dispose() => _folder.Dispose();
}

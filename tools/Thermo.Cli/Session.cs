using Google.Protobuf;
using Thermo.Cli.Output;
using Thermo.Frontend.Calls;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Cli;

/// <summary>One run of a command: what was typed, the service that answers, and where the answer goes.</summary>
internal sealed class Session(ParseResult parsed, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private readonly List<Warning> _warnings = [];
    private Backend? _backend;

    /// <summary>That of the process, unless a fault ends it.</summary>
    public int Status { get; set; }

    /// <summary>Those about the input, which no response has.</summary>
    public IReadOnlyList<Warning> Warnings => _warnings;

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    public UnitSystem Units => field ??= Within("--units", () => UnitSystem.Parse(Text("--units") ?? ""));

    public Backend Backend => _backend ??= Server is { } url ? Remote(url) : new LocalBackend(OwnDatabank.Of(this));

    public string? Server => Text("--server") ?? Setting("THERMO_SERVER");

    public static Option<string> Option(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    public static Option<string[]> Many(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>Those of every command that calls the service and shows a result.</summary>
    public static Symbol[] Common() =>
    [
        Option("--units", "system", "si, metric (the default) or field, and any that are to differ, as in metric,K,pressure=psia"),
        Flag("--json", "Print the API's response, in SI"),
        Option("--out", "file", "Write the result to a .csv, .xlsx or .json file; - prints CSV", "-o"),
        Option("--server", "url", "A running service to call, in place of this process (THERMO_SERVER)"),
        Option("--token", "key", "Its API key or bearer token (THERMO_TOKEN)"),
        OwnDatabank.FileOption(),
    ];

    public static Symbol[] PlotOptions() =>
    [
        Option("--plot", "file", "Draw it to a .png, .svg or .pdf file"),
        Many("--chart", "name", "What to draw, such as P-H or residuals; a wrong name lists them"),
    ];

    /// <summary>Makes a fault name the option or file that it is in.</summary>
    public static T Within<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Fault fault)
        {
            throw new Fault($"{place}: {fault.Message}");
        }
    }

    public static string? Setting(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    /// <returns>Null if it was not given, or the command has no such option.</returns>
    public string? Text(string name) => All(name) is [.., var last] ? last : null;

    public string[] All(string name) => [.. parsed.GetResult(name)?.Tokens.Select(token => token.Value) ?? []];

    public bool Has(string name) => parsed.GetResult(name) is System.CommandLine.Parsing.OptionResult { Implicit: false };

    public double? Quantity(string name, Dimension dimension) => Text(name) is { } text ? Within(name, () => dimension.Parse(text)) : null;

    public double? Number(string name) => Text(name) is { } text ? Within(name, () => Dimension.Number(text)) : null;

    public int? Count(string name) => Text(name) is not { } text ? null
        : int.TryParse(text, out var count) ? count
        : throw new Fault($"{name}: '{text}' is not a whole number.");

    /// <summary>A value of the contract's enum, as words with hyphens.</summary>
    public T Choice<T>(string name)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().Skip(1)
            .ToDictionary(value => Words.Of(value).Replace(' ', '-'), StringComparer.OrdinalIgnoreCase);
        return Text(name) is not { } text ? default
            : choices.TryGetValue(text, out var value)
            || choices.TryGetValue(text.Replace("vapor", "vapour", StringComparison.Ordinal), out value) ? value
            : throw new Fault($"{name}: '{text}' is not one of {string.Join(", ", choices.Keys)}.");
    }

    public Task<T> CallAsync<T>(IMessage request) => Backend.CallAsync<T>(request, cancellation);

    public async Task<JobResult> RunAsync(SubmitJobRequest work) => Backend.ResultOf((await RunAsync([work]))[0]);

    public Task<Job[]> RunAsync(IReadOnlyList<SubmitJobRequest> work) =>
        Screen.WithProgressAsync(terminal, work.Count, progress => Backend.RunAsync(work, progress, cancellation));

    public async Task CallAndShowAsync(IMessage request)
    {
        // A table would show what a mask leaves out as 0.
        if (!Has("--json") || Has("--out"))
        {
            Fields.Find(request, "readMask")?.Accessor.Clear(request);
        }

        if (request is SubmitJobRequest work)
        {
            await Results.ShowAsync(this, await RunAsync(work), work);
        }
        else
        {
            await Results.ShowAsync(this, await Backend.CallAsync(request, cancellation), request);
        }
    }

    public void Note(string message) => terminal.Error.WriteLine(Screen.Harmless(message));

    public void Warn(string message, string code = "INPUT")
    {
        if (!_warnings.Exists(warning => warning.Message == message))
        {
            _warnings.Add(new() { Code = code, Message = message });
            Note($"warning: {message}");
        }
    }

    public void Dispose() => _backend?.Dispose();

    private RemoteBackend Remote(string url)
    {
        if (!Uri.TryCreate(url.Contains("://", StringComparison.Ordinal) ? url : $"http://{url}", UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https"))
        {
            throw new Fault($"--server: '{url}' is not an address such as http://127.0.0.1:5080.");
        }

        return Has("--databank")
            ? throw new Fault("--databank: a service has its own files. Name this one in its Thermo__DatabankFiles.")
            : new(address, new SocketsHttpHandler { UseProxy = !address.IsLoopback, AllowAutoRedirect = false })
            {
                Token = Text("--token") ?? Setting("THERMO_TOKEN"),
            };
    }
}

using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Microsoft.Extensions.Logging;
using Thermo.Frontend.Calls;
using Thermo.Frontend.Units;

namespace Thermo.Workbench.State;

/// <summary>All that one tab is working on: its case, its forms, and what is running or has gone wrong.</summary>
internal sealed partial class Desk(RemoteBackend backend, Browser browser, ILogger<Desk> log) : IDisposable
{
    private const int MostResults = 20;
    private const int LongestKeptCase = 1 << 20;

    private readonly CancellationTokenSource _closing = new();
    private CancellationTokenSource? _running;

    public event Action? Changed;

    public RemoteBackend Backend => backend;

    public Case Case { get; private set; } = new() { Fluid = new() };

    /// <summary>The case that the last one opened, or the last fit used, took the place of.</summary>
    public Case? Earlier { get; private set; }

    public SetAside Aside { get; private set; } = new();

    public UnitSystem Units { get; set; } = new("metric");

    public CalculationForm Calculation { get; private set; } = new();

    public DiagramForm Diagram { get; private set; } = new();

    public FitForm Fit { get; set; } = new();

    /// <summary>Null until the service has answered.</summary>
    public ListModelsResponse? Models { get; private set; }

    public bool NeedsKey { get; private set; }

    /// <summary>What was typed where a number is wanted and is none, with the reason, by the field's path. The value is then NaN.</summary>
    public Dictionary<string, (string Text, string Problem)> Drafts { get; } = [];

    public Fault? Fault { get; set; }

    public bool IsBusy => _running is not null;

    /// <summary>Of the job that is running.</summary>
    public JobProgress? Progress { get; private set; }

    /// <summary>The result that each page shows.</summary>
    public Dictionary<string, SavedResult> Shown { get; } = [];

    /// <summary>Finds out whether a key is needed, and takes up the case that the tab had before a reload.</summary>
    public Task StartAsync(string? key) => AttemptAsync(async cancellation =>
    {
        backend.Token = key;
        var models = await backend.CallAsync<ListModelsResponse>(new ListModelsRequest(), cancellation);
        if (Models is null && await browser.KeptAsync("case") is { } kept)
        {
            Open(CaseFile.Read(CaseFile.Parse(Encoding.UTF8.GetBytes(kept), "The tab's case"), "The tab's case"));
        }

        (Models, NeedsKey) = (models, false);
    });

    public void Open(Case opened)
    {
        var units = opened.Units.Length > 0 ? UnitSystem.Parse(opened.Units) : Units;
        opened.Results.ToList().ForEach(result => SavedReports.Checked(result, units));
        FluidEdits.FillAmounts(opened);
        PutAway();
        (Case, Units, Calculation, Diagram) = (opened, units, new(), new());
        Drafts.Clear();
        Shown.Clear();
        opened.Results.ToList().ForEach(Show);
    }

    /// <summary>Shows a result of the case on its page, under the form as it was for it.</summary>
    public void Show(SavedResult result)
    {
        Calculation.Take(SavedReports.RequestOf(result));
        Diagram.Take(result);
        Shown[PageOf(result)] = result;
    }

    public void Use(Fluid fitted)
    {
        PutAway();
        FluidEdits.Use(Case, fitted);
    }

    public static string PageOf(SavedResult result) => CaseFile.Unpack(result.Response) switch
    {
        JobResult job => Frontend.Reports.FitOutcome.Of(job) is null ? "diagrams" : "fit",
        _ => "calculate",
    };

    /// <summary>Cut to what a label may hold.</summary>
    public static string JobLabel(string text) => string.Concat(text.EnumerateRunes().Take(60));

    public byte[] Save() => CaseFile.Write(new(Case) { Units = Units.ToString() });

    public void Redraw() => Changed?.Invoke();

    public void Clear()
    {
        Fault = null;
        Changed?.Invoke();
    }

    /// <summary>After any input. Results are too large to keep in the tab.</summary>
    public async Task TouchAsync()
    {
        Changed?.Invoke();
        var bare = new Case
        {
            Name = Case.Name,
            Fluid = Case.Fluid,
            Composition = { Case.Composition },
            Basis = Case.Basis,
            Units = Units.ToString(),
        };
        if (Models is not null && CaseFile.Write(bare) is { Length: < LongestKeptCase } file)
        {
            await browser.KeptAsync("case", Encoding.UTF8.GetString(file));
        }
    }

    /// <summary>Runs work that the user waits for and can cancel, one piece at a time.</summary>
    public async Task AttemptAsync(Func<CancellationToken, Task> work)
    {
        if (!IsBusy)
        {
            using var running = _running = CancellationTokenSource.CreateLinkedTokenSource(_closing.Token);
            Clear();
            await GuardAsync(work, running.Token);
            (_running, Progress) = (null, null);
            await TouchAsync();
        }
    }

    /// <summary>Runs a quick call, beside anything else.</summary>
    public async Task LookUpAsync(Func<CancellationToken, Task> work)
    {
        // A message that went at once and came back would move the page under the pointer.
        var old = Fault;
        await GuardAsync(work, _closing.Token);
        Fault = ReferenceEquals(Fault, old) ? null : Fault;
        Changed?.Invoke();
    }

    public void Cancel() => _running?.Cancel();

    /// <summary>Makes a call, or runs a job to its end.</summary>
    public async Task<SavedResult> SendAsync(IMessage request, CancellationToken cancellation, string label = "")
    {
        var response = request is SubmitJobRequest work
            ? await backend.RunAsync(work, Follow, cancellation)
            : await backend.CallAsync(request, cancellation);
        return new() { Request = Any.Pack(request), Response = Any.Pack(response), Label = label };
    }

    public void Follow(Job job)
    {
        Progress = job.Progress ?? new();
        Changed?.Invoke();
    }

    /// <summary>Adds a result to the case, and shows it on its page.</summary>
    public void Keep(SavedResult result)
    {
        Shown[PageOf(result)] = result;
        Case.Results.Add(result);
        if (Case.Results.Count > MostResults)
        {
            Case.Results.RemoveAt(0);
        }
    }

    /// <summary>What is wrong with the field at this path, or within it.</summary>
    public string? ProblemAt(string path) =>
        path.Length > 0 && Fault?.Field is { } field
            && ($".{field}".EndsWith($".{path}", StringComparison.Ordinal) || $".{field}".Contains($".{path}[", StringComparison.Ordinal))
            ? Fault.Problem + SiNote(field, Fault.Problem)
            : null;

    /// <summary>A job outlives its tab, as its connection goes before the cancel could.</summary>
    public void Dispose()
    {
        backend.Dispose();
        _closing.Cancel();
    }

    /// <summary>The service's figures are in SI, whatever the field shows.</summary>
    private static string SiNote(string field, string problem) =>
        Dimension.OfField(field.Split('.')[^1].Split('[')[0]) is { } dimension && problem.Any(char.IsAsciiDigit)
            ? $" That is in {dimension.Units[0].Symbol}."
            : "";

    [LoggerMessage(LogLevel.Error, "The workbench failed.")]
    private static partial void LogFailure(ILogger logger, Exception failure);

    private void PutAway() =>
        (Earlier, Aside) = (Case.Fluid.Components.Count > 0 ? new(Case) { Units = Units.ToString() } : Earlier, new());

    private async Task GuardAsync(Func<CancellationToken, Task> work, CancellationToken cancellation)
    {
        try
        {
            await work(cancellation);
        }
        catch (Fault fault)
        {
            NeedsKey = fault.Reason == "UNAUTHENTICATED";
            Fault = NeedsKey && backend.Token is null ? null : fault;
        }
        catch (IOException lost)
        {
            Fault = new(lost.Message);
        }
        catch (Exception stopped) when (stopped is OperationCanceledException or ObjectDisposedException)
        {
            // The user asked for that, or has left.
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // It would otherwise end the tab, with all that is not saved.
            LogFailure(log, failure);
            Fault = new("The workbench failed at that. The service's log has the cause, and your case is as it was.");
        }
    }
}

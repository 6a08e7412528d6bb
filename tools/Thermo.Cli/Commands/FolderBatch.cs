using System.Globalization;
using System.Text.RegularExpressions;
using Thermo.Cli.Output;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Commands;

/// <summary>A fit for each file of a folder, as one batch of jobs. A bad file costs only itself.</summary>
internal sealed partial class FolderBatch(Session session)
{
    private readonly List<Entry> _entries = [];

    public async Task AddAsync(string path, Func<Task<SubmitJobRequest>> prepare)
    {
        _entries.Add(new(Path.GetFileName(path)));
        try
        {
            _entries[^1].Work = await prepare();
            _entries[^1].Work!.Labels["file"] = _entries[^1].File;
        }
        catch (Exception fault) when (fault is Fault or IOException or UnauthorizedAccessException)
        {
            _entries[^1].Fail(fault.Message);
        }
    }

    public async Task RunAsync()
    {
        while (_entries.FindAll(entry => entry.Job is null) is [_, ..] waiting)
        {
            try
            {
                foreach (var (entry, job) in waiting.Zip(await session.RunAsync(waiting.ConvertAll(entry => entry.Work!))))
                {
                    entry.Job = job;
                }
            }
            catch (Fault fault) when (fault.Field is { } field && (waiting.Count == 1 || Culprit().IsMatch(field)))
            {
                // A batch is accepted whole or not at all.
                var index = waiting.Count == 1 ? 0 : int.Parse(Culprit().Match(field).Groups[1].Value, CultureInfo.InvariantCulture);
                waiting[index].Fail(Culprit().Replace(fault.Message, ""));
            }
        }

        Results.Show(session, new BatchSubmitJobsResponse { Jobs = { _entries.Select(entry => entry.Job) } }, Summary());
        foreach (var entry in _entries.Where(entry => entry.Job!.Result is not null))
        {
            await Results.WriteFilesAsync(session, entry.Job!.Result, entry.Work, Reporter.Of(entry.Job.Result, session.Units), entry.File);
        }

        if (_entries.Count(entry => entry.Job!.Result is null) is > 0 and var failed)
        {
            throw new Fault(Invariant($"{failed} of {_entries.Count} files have no fit. The table says why."));
        }
    }

    [GeneratedRegex(@"^requests\[([0-9]+)\]\.")]
    private static partial Regex Culprit();

    private Report Summary()
    {
        FitOutcome? Fit(Entry entry) => entry.Job!.Result is { } result ? FitOutcome.Of(result) : null;
        var names = _entries.SelectMany(entry => Fit(entry)?.Parameters ?? []).Select(parameter => parameter.Name).Distinct();
        object? Mean(Entry entry, string field, Frontend.Units.Measure measure) =>
            Fit(entry)?.Summary.After is { } after && Fields.Find(after, field)!.Accessor.GetValue(after) is ErrorStatistics errors
                ? measure.Of(errors.Mean)
                : null;
        var table = Table.Of(
            "Fits",
            _entries,
            [
                ("File", entry => entry.File),
                ("Best model", entry => entry.Job!.Result?.ModelComparison?.Models[0].Name),
                .. names.Select(
                    name =>
                        session.Units.Column<Entry>("", entry => Fit(entry)?.Parameters.FirstOrDefault(p => p.Name == name)?.Value, name)),
                .. FitReports.Errors(session.Units).Select(
                    each =>
                        ($"Mean error, {each.Measure.Heading}", (Func<Entry, object?>)(entry => Mean(entry, each.Field, each.Measure)))),
                ("Problem", entry =>
                    entry.Job!.Error?.Message ?? string.Join(' ', Fit(entry)?.Warnings.Select(warning => warning.Code) ?? [])),
            ]);
        return new("Fits", [table.Trimmed()], []);
    }

    private sealed record Entry(string File)
    {
        public SubmitJobRequest? Work { get; set; }

        public Job? Job { get; set; }

        public void Fail(string message) =>
            Job = new()
            {
                State = JobState.Failed,
                Labels = { ["file"] = File },
                Error = new() { Code = (int)Google.Rpc.Code.InvalidArgument, Message = message },
            };
    }
}

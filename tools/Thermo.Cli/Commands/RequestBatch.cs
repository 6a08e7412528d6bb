using Thermo.Cli.Output;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Commands;

/// <summary>A request file of several jobs. One that fails costs only itself.</summary>
internal static class RequestBatch
{
    public static async Task RunAsync(Session session, BatchSubmitJobsRequest batch)
    {
        foreach (var (work, label) in batch.Requests.SelectMany(_ => batch.Labels, (work, label) => (work, label)))
        {
            work.Labels.TryAdd(label.Key, label.Value);
        }

        var jobs = await session.RunAsync(batch.Requests.Count > 0 ? batch.Requests : throw new Fault("requests: is empty."));
        var done = jobs.Index().Where(each => each.Item.Result is not null)
            .Select(each => (Number: each.Index + 1, each.Item.Result, Report: Reporter.Of(each.Item.Result, session.Units))).ToList();
        var tables = done.SelectMany(
            job => job.Report.Tables.Select(table => table with { Title = Invariant($"Job {job.Number}: {table.Title}") }));
        var warnings = done.SelectMany(
            job => job.Report.Warnings.Select(each => new Warning(each) { Message = Invariant($"Job {job.Number}: {each.Message}") }));
        Results.Show(
            session,
            new BatchSubmitJobsResponse { Jobs = { jobs } },
            new("Jobs", [Stacked(done.ConvertAll(job => (job.Number, job.Report.Main))), .. tables], [.. warnings]));
        foreach (var (number, result, report) in done)
        {
            await Results.WriteFilesAsync(session, result, batch.Requests[number - 1], report, Invariant($"{number}"));
        }

        if (Array.FindIndex(jobs, job => job.Result is null) is >= 0 and var first)
        {
            var why = jobs[first].Error?.Message ?? Words.Of(jobs[first].State);
            throw new Fault(Invariant($"{jobs.Length - done.Count} of {jobs.Length} jobs have no result. Job {first + 1}: {why}"));
        }
    }

    /// <summary>A CSV file holds one table, so it gets the main tables of all jobs as one.</summary>
    private static Table Stacked(List<(int Number, Table Table)> parts)
    {
        var headings = parts.SelectMany(part => part.Table.Headings).Distinct().ToList();
        var rows = from part in parts
                   let places = headings.ConvertAll(part.Table.Headings.ToList().IndexOf)
                   from row in part.Table.Rows
                   select places.Select(k => k < 0 ? null : row[k]).Prepend(part.Number).ToArray();
        return new("All jobs", ["Job", .. headings], [.. rows]) { IsData = true };
    }
}

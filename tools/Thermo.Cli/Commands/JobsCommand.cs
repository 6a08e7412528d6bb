using Thermo.Cli.Output;
using Thermo.Frontend.Calls;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Commands;

internal static class JobsCommand
{
    private const string Server = "--server http://127.0.0.1:5080";

    public static Verb Make() => new Verb("jobs", "The jobs that a service keeps", null).With(
        new Verb("list", "The newest first", ListAsync, $"jobs list --state succeeded {Server}").With(
        [
            Session.Option("--state", "name", "queued, running, succeeded, failed or cancelled"),
            Session.Many("--label", "key=value", "Only those that have it"),
            Session.Option("--count", "number", "At most so many; by default 100"), .. Session.Common(),
        ]),
        OfOne("watch", "Follow one to its end, and show its result. Ctrl-C leaves it running.", async (session, id) =>
        {
            await session.CallAsync<Job>(new GetJobRequest { Id = id });
            var job = await Screen.WithProgressAsync(
                session.Terminal, 1, progress =>
                    ((RemoteBackend)session.Backend).WatchAsync(id, now => progress(0, now), session.Cancellation));
            await Results.ShowAsync(session, Backend.ResultOf(job), null);
        }),
        OfOne("result", "Show the result of one", async (session, id) =>
            await Results.ShowAsync(session, Backend.ResultOf(await session.CallAsync<Job>(new GetJobRequest { Id = id })), null)),
        OfOne("cancel", "Stop one", (session, id) => session.CallAndShowAsync(new CancelJobRequest { Id = id })));

    private static Verb OfOne(string name, string description, Func<Session, string, Task> run) =>
        new Verb(name, description, session => run(session, session.Text("id")!), $"jobs {name} JOB_ID {Server}").With(
            [
                new Argument<string>("id"),
                .. name == "cancel" ? [] : Session.PlotOptions().Append(Results.SaveOption()),
                .. Session.Common(),
            ]);

    private static async Task ListAsync(Session session)
    {
        var (all, count) = (new ListJobsResponse(), Math.Max(session.Count("--count") ?? 100, 1));
        var page = new ListJobsRequest { State = session.Choice<JobState>("--state"), Labels = { session.All("--label") } };
        do
        {
            page.PageSize = count - all.Jobs.Count;
            var found = await session.CallAsync<ListJobsResponse>(page);
            all.Jobs.Add(found.Jobs);
            all.NextPageToken = page.PageToken = found.NextPageToken;
        }
        while (page.PageToken.Length > 0 && all.Jobs.Count < count);
        Results.Show(session, all, Reporter.Of(all, session.Units));
    }
}

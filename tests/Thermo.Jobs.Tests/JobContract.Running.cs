using Google.Rpc;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

/// <summary>Running and sweeping.</summary>
public abstract partial class JobContract
{
    private static readonly ReadyWork UntilStopped = (report, cancellation) =>
    {
        report(new() { Fraction = 0.5, Iteration = 7 });
        cancellation.WaitHandle.WaitOne(2 * Wait.Patience);
        throw new OperationCanceledException(cancellation);
    };

    [StoreFact]
    public async Task A_job_runs_once_however_often_its_message_arrives()
    {
        var (id, runs) = (await Office.SubmitAsync(), 0);
        Assert.Equal([id], Office.Published);

        await Task.WhenAll(Enumerable.Range(0, 8).Select(
            _ => Task.Run(() => Office.RunAsync(id, (_, _) => Office.Marked(Interlocked.Increment(ref runs))))));

        var job = await Office.GetAsync(id);
        Assert.Equal((1, JobState.Succeeded, 1, 1.0, Office.Marked(1)), (runs, job.State, job.Attempts, job.Progress.Fraction, job.Result));
    }

    [StoreFact]
    public async Task A_watcher_sees_progress_and_a_cancel_reaches_the_solver()
    {
        var id = await Office.SubmitAsync();
        var (seen, run) = (new List<JobState>(), Task.CompletedTask);
        await foreach (var job in Office.Desk.WatchAsync(Office.Owner, id, default))
        {
            seen.Add(job.State);
            run = job.State == JobState.Queued ? Office.RunAsync(id, UntilStopped) : run;
            if (job is { State: JobState.Running, Progress.Iteration: 7 })
            {
                await Office.Desk.CancelAsync(Office.Owner, id);
            }
        }

        await run.WaitAsync(Wait.Patience / 2);
        Assert.Equal([JobState.Queued, JobState.Running, JobState.Cancelled], seen.Distinct());
        Assert.Equal(JobState.Cancelled, (await Office.GetAsync(id)).State);
    }

    [StoreFact]
    public async Task A_job_cancelled_in_the_queue_never_runs()
    {
        var id = await Office.SubmitAsync();
        await Office.Desk.CancelAsync(Office.Owner, id);
        await Office.RunAsync(id, (_, _) => Office.Marked(1));
        var job = await Office.GetAsync(id);
        Assert.Equal((JobState.Cancelled, 0), (job.State, job.Attempts));
    }

    [StoreFact]
    public async Task A_job_whose_message_was_lost_is_published_again_when_it_is_due()
    {
        var id = await Office.SubmitAsync();
        await Office.SweepAfterAsync(Office.Settings.RepublishDelay / 2);
        Assert.Empty(Office.Published);
        await Office.SweepAfterAsync(Office.Settings.RepublishDelay);
        Assert.Equal([id], Office.Published);
    }

    [StoreFact]
    public async Task Heartbeats_keep_a_job_for_many_leases_and_a_stop_hands_it_back()
    {
        using var stopping = new CancellationTokenSource();
        var id = await Office.SubmitAsync();
        var run = Office.RunAsync(id, UntilStopped, stopping.Token);
        for (var k = 0; k < 4; k++)
        {
            await Wait.UntilAsync(
                async () => (await Store.GetAsync(id))!.DueTime.ToDateTimeOffset() == Office.Clock.GetUtcNow() + Office.Settings.Lease,
                "a heartbeat");
            await Office.SweepAfterAsync(0.9 * Office.Settings.Lease);
            Assert.Empty(Office.Published);
        }

        await stopping.CancelAsync();
        await run;

        var job = await Office.GetAsync(id);
        Assert.Equal((JobState.Queued, 0), (job.State, job.Attempts));
        await Office.SweepAfterAsync(TimeSpan.Zero);
        Assert.Equal([id], Office.Published);
    }

    [StoreFact]
    public async Task A_worker_that_has_lost_its_lease_cannot_write_its_result()
    {
        using var thaw = new ManualResetEventSlim();
        var id = await Office.SubmitAsync();
        var frozen = Office.RunAsync(id, (_, _) => Office.Marked(thaw.Wait(Wait.Patience, CancellationToken.None) ? 1 : 0));
        await Office.UntilAsync(id, job => job.State == JobState.Running);
        await Office.ClaimAndVanishAsync(id);

        thaw.Set();
        await frozen;

        Assert.Equal(JobState.Running, (await Office.GetAsync(id)).State);
        Assert.Null(await Store.GetResultAsync(id));
    }

    [StoreFact]
    public async Task A_job_that_keeps_losing_its_worker_fails_after_its_attempts()
    {
        var id = await Office.SubmitAsync();
        for (var attempt = 1; attempt <= Office.Settings.MaxAttempts; attempt++)
        {
            Assert.Equal([id], Office.Published);
            await Office.ClaimAndVanishAsync(id);
            await Office.SweepAfterAsync(Office.Settings.Lease);
        }

        Assert.Empty(Office.Published);
        Assert.Equal("ATTEMPTS_EXHAUSTED", (await Office.GetAsync(id)).Error.GetDetail<ErrorInfo>().Reason);
    }

    [StoreFact]
    public async Task A_failure_is_final_and_a_defect_keeps_its_details_in_the_log()
    {
        var (failed, crashed) = (await Office.SubmitAsync(), await Office.SubmitAsync());
        await Office.RunAsync(failed, (_, _) => throw Errors.Invalid("points", "is wrong."));
        await Office.RunAsync(crashed, (_, _) => throw new InvalidOperationException("secret"));
        await Office.SweepAfterAsync(TimeSpan.FromHours(1));

        Assert.Empty(Office.Published);
        Assert.Equal("points: is wrong.", (await Office.GetAsync(failed)).Error.Message);
        Assert.DoesNotContain("secret", (await Office.GetAsync(crashed)).Error.Message);
    }

    [StoreFact]
    public async Task A_job_past_its_time_limit_fails_and_is_not_tried_again()
    {
        var request = Office.Fit();
        request.TimeLimitSeconds = 2;
        var id = await Office.SubmitAsync(request);
        var run = Office.RunAsync(id, UntilStopped);
        await Office.UntilAsync(id, job => job.Progress.Iteration == 7);
        Office.Clock.Advance(TimeSpan.FromSeconds(2));
        await run;
        await Office.SweepAfterAsync(TimeSpan.FromHours(1));

        Assert.Equal((int)Code.DeadlineExceeded, (await Office.GetAsync(id)).Error.Code);
        Assert.Empty(Office.Published);
    }

    [StoreFact]
    public async Task The_last_attempt_at_a_job_runs_alone_and_can_be_cancelled_while_it_waits()
    {
        (Office.Settings.Concurrency, Office.Settings.MaxAttempts) = (3, 2);
        var (before, suspect, after) = (await Office.SubmitAsync(), await Office.SubmitAsync(), await Office.SubmitAsync());
        await Office.ClaimAndVanishAsync(suspect);
        await Office.SweepAfterAsync(Office.Settings.Lease);
        using var runner = Office.Runner(UntilStopped);
        var runs = new List<Task>();
        foreach (var id in new[] { before, suspect, after })
        {
            runs.Add(runner.RunAsync(id, default));
            await Office.UntilAsync(id, job => job.State == JobState.Running);
            await Task.Delay(500);
        }

        await runner.RunAsync(suspect, default); // A second message holds up nobody.
        await Office.UntilAsync(before, job => job.Progress.Iteration == 7);
        Assert.Equal([0, 0], (await Task.WhenAll(Office.GetAsync(suspect), Office.GetAsync(after))).Select(job => job.Progress.Iteration));

        await Office.Desk.CancelAsync(Office.Owner, suspect);
        await Office.UntilAsync(after, job => job.Progress.Iteration == 7);
        await Task.WhenAll(Office.Desk.CancelAsync(Office.Owner, before), Office.Desk.CancelAsync(Office.Owner, after));
        await Task.WhenAll(runs);
    }

    [StoreFact]
    public async Task A_final_job_is_kept_for_the_retention_time_and_then_leaves_no_trace()
    {
        var id = await Office.SubmitAsync(Office.Fit("order", "plant=north"));
        await Office.RunAsync(id, (_, _) => Office.Marked(1));
        await Office.SweepAfterAsync(Office.Settings.Retention - TimeSpan.FromSeconds(1));
        Assert.Equal(Office.Marked(1), (await Office.GetAsync(id)).Result);

        await Office.SweepAfterAsync(TimeSpan.FromSeconds(1));

        Assert.Equal((int)Code.NotFound, await RefusalAsync(() => Office.GetAsync(id)));
        Assert.Empty(await Office.ListAsync(new() { Labels = { "plant=north" } }));
        Assert.Empty(await Store.DueAsync(DateTimeOffset.MaxValue, 10));
        Assert.Null(await Store.GetWorkAsync(id));
        Assert.NotEqual(id, await Office.SubmitAsync(Office.Fit("order")));
    }
}

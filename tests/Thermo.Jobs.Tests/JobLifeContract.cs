using Google.Rpc;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

/// <summary>What must hold for jobs on any store.</summary>
public abstract class JobLifeContract
{
    private static readonly ReadyWork UntilStopped = (report, cancellation) =>
    {
        report(new() { Fraction = 0.5, Iteration = 7 });
        cancellation.WaitHandle.WaitOne(Wait.Patience);
        throw new OperationCanceledException(cancellation);
    };

    private protected abstract IJobStore Store { get; }

    private Office Office => field ??= new(Store);

    [Fact]
    public async Task A_job_runs_once_however_often_its_message_arrives()
    {
        var (id, runs) = (await Office.SubmitAsync(), 0);
        Assert.Equal([id], Office.Published);

        await Task.WhenAll(Enumerable.Range(0, 8).Select(
            _ => Task.Run(() => Office.RunAsync(id, (_, _) => Office.Marked(Interlocked.Increment(ref runs))))));

        var job = await Office.Desk.GetAsync(id);
        Assert.Equal((1, JobState.Succeeded, 1, 1.0, Office.Marked(1)), (runs, job.State, job.Attempts, job.Progress.Fraction, job.Result));
    }

    [Fact]
    public async Task A_request_id_makes_one_job_and_other_work_under_it_is_refused()
    {
        var jobs = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => Task.Run(() => Office.Desk.SubmitAsync(Office.Fit("order '7'; --")))));
        Assert.Single(jobs.Select(job => job.Id).Distinct());
        Assert.Single(Office.Published);

        var other = Office.Fit("order '7'; --");
        other.BinaryFit.Points.RemoveAt(0);
        Assert.Equal(
            (int)Code.AlreadyExists, (await Assert.ThrowsAsync<StatusException>(() => Office.Desk.SubmitAsync(other))).Status.Code);
    }

    [Fact]
    public async Task Pages_hold_every_job_once_newest_first_while_more_arrive()
    {
        var ids = new List<string>();
        for (var k = 0; k < 6; k++)
        {
            ids.Insert(0, await Office.SubmitAsync());
        }

        await Office.RunAsync(ids[1], (_, _) => Office.Marked(1));
        var first = await Office.Desk.ListAsync(new() { PageSize = 3 });
        await Office.SubmitAsync();
        var second = await Office.Desk.ListAsync(new() { PageSize = 3, PageToken = first.NextPageToken });

        Assert.Equal(ids, first.Jobs.Concat(second.Jobs).Select(job => job.Id));
        Assert.Empty(second.NextPageToken);
        Assert.Equal(ids[1], Assert.Single((await Office.Desk.ListAsync(new() { State = JobState.Succeeded })).Jobs).Id);
    }

    [Fact]
    public async Task A_watcher_sees_progress_and_a_cancel_reaches_the_solver()
    {
        var id = await Office.SubmitAsync();
        var (seen, run) = (new List<JobState>(), Task.CompletedTask);
        await foreach (var job in Office.Desk.WatchAsync(id, default))
        {
            seen.Add(job.State);
            run = job.State == JobState.Queued ? Office.RunAsync(id, UntilStopped) : run;
            if (job is { State: JobState.Running, Progress.Iteration: 7 })
            {
                await Office.Desk.CancelAsync(id);
            }
        }

        await run.WaitAsync(Wait.Patience / 2);
        Assert.Equal([JobState.Queued, JobState.Running, JobState.Cancelled], seen.Distinct());
        Assert.Equal(JobState.Cancelled, (await Office.Desk.GetAsync(id)).State);
    }

    [Fact]
    public async Task A_job_cancelled_in_the_queue_never_runs()
    {
        var id = await Office.SubmitAsync();
        await Office.Desk.CancelAsync(id);
        await Office.RunAsync(id, (_, _) => Office.Marked(1));
        var job = await Office.Desk.GetAsync(id);
        Assert.Equal((JobState.Cancelled, 0), (job.State, job.Attempts));
    }

    [Fact]
    public async Task A_job_whose_message_was_lost_is_published_again_when_it_is_due()
    {
        var id = await Office.SubmitAsync();
        await Office.SweepAfterAsync(Office.Settings.RepublishDelay / 2);
        Assert.Empty(Office.Published);
        await Office.SweepAfterAsync(Office.Settings.RepublishDelay);
        Assert.Equal([id], Office.Published);
    }

    [Fact]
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

        var job = await Office.Desk.GetAsync(id);
        Assert.Equal((JobState.Queued, 0), (job.State, job.Attempts));
        await Office.SweepAfterAsync(TimeSpan.Zero);
        Assert.Equal([id], Office.Published);
    }

    [Fact]
    public async Task A_worker_that_has_lost_its_lease_cannot_write_its_result()
    {
        using var thaw = new ManualResetEventSlim();
        var id = await Office.SubmitAsync();
        var frozen = Office.RunAsync(id, (_, _) => Office.Marked(thaw.Wait(Wait.Patience, CancellationToken.None) ? 1 : 0));
        await Office.UntilAsync(id, job => job.State == JobState.Running);
        await Office.ClaimAndVanishAsync(id);

        thaw.Set();
        await frozen;

        Assert.Equal(JobState.Running, (await Office.Desk.GetAsync(id)).State);
        Assert.Null(await Store.GetResultAsync(id));
    }

    [Fact]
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
        Assert.Equal("ATTEMPTS_EXHAUSTED", (await Office.Desk.GetAsync(id)).Error.GetDetail<ErrorInfo>().Reason);
    }

    [Fact]
    public async Task A_failure_is_final_and_a_defect_keeps_its_details_in_the_log()
    {
        var (failed, crashed) = (await Office.SubmitAsync(), await Office.SubmitAsync());
        await Office.RunAsync(failed, (_, _) => throw Errors.Invalid("points", "is wrong."));
        await Office.RunAsync(crashed, (_, _) => throw new InvalidOperationException("secret"));
        await Office.SweepAfterAsync(TimeSpan.FromHours(1));

        Assert.Empty(Office.Published);
        Assert.Equal("points: is wrong.", (await Office.Desk.GetAsync(failed)).Error.Message);
        Assert.DoesNotContain("secret", (await Office.Desk.GetAsync(crashed)).Error.Message);
    }
}

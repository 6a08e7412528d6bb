using Google.Rpc;
using Thermo.Calculations;
using Thermo.Jobs.Storage;
using Thermo.V1;

namespace Thermo.Jobs.Tests;

/// <summary>What must hold for jobs on any store. This part is about submitting and listing.</summary>
public abstract partial class JobContract
{
    private const string Stranger = "key:maintenance";

    private protected abstract IJobStore Store { get; }

    private protected Office Office => field ??= new(Store);

    [StoreFact]
    public async Task A_request_id_makes_one_job_and_other_work_under_it_is_refused()
    {
        const string RequestId = "order '7'; --";
        var request = Office.Fit(RequestId);
        var ids = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => Office.SubmitAsync(request.Clone()))));

        Assert.Equal(ids.Distinct(), Office.Published);
        Assert.Single(Office.Published);
        Assert.Equal((int)Code.AlreadyExists, await RefusalAsync(() => Office.SubmitAsync(Office.Fit(RequestId))));
    }

    [StoreFact]
    public async Task A_batch_is_accepted_whole_or_not_at_all_and_may_be_sent_again()
    {
        BatchSubmitJobsRequest Batch(params IEnumerable<SubmitJobRequest> requests) =>
            new() { Requests = { requests }, Labels = { ["run"] = "7" } };
        Task<BatchSubmitJobsResponse> SubmitAsync(BatchSubmitJobsRequest batch) => Office.Submission.SubmitAsync(Office.Owner, batch);
        var batch = Batch(Enumerable.Range(0, 1000).Select(k => Office.Fit($"{k}", k == 0 ? ["run=own"] : [])));

        var jobs = (await SubmitAsync(batch.Clone())).Jobs;

        Assert.Equal(jobs, (await SubmitAsync(batch)).Jobs);
        Assert.Equal(jobs.Select(job => job.Id), Office.Published);
        Assert.Equal(jobs.Skip(1).Reverse().Select(job => job.Id), await Office.ListAsync(new() { PageSize = 1000, Labels = { "run=7" } }));
        Assert.Equal((int)Code.AlreadyExists, await RefusalAsync(() => SubmitAsync(Batch(Office.Fit("new"), Office.Fit("5")))));
        Assert.Equal(1000, (await Store.QueueAsync()).Depth);
    }

    [StoreFact]
    public async Task A_full_queue_refuses_new_work_but_not_a_repeat()
    {
        Office.Settings.MaxQueued = 2;
        var request = Office.Fit("first");
        var first = await Office.SubmitAsync(request);
        await Office.SubmitAsync();

        Assert.Equal((int)Code.ResourceExhausted, await RefusalAsync(() => Office.SubmitAsync()));
        Assert.Equal(first, await Office.SubmitAsync(request));
        Assert.Equal(first, (await Store.QueueAsync()).Oldest?.Job.Id);
        await Office.RunAsync(first, (_, _) => Office.Marked(1));
        await Office.SubmitAsync();
        Assert.Equal(2, (await Store.QueueAsync()).Depth);
    }

    [StoreFact]
    public async Task Pages_hold_every_job_once_newest_first_while_more_arrive()
    {
        var ids = new List<string>();
        for (var k = 0; k < 6; k++)
        {
            ids.Insert(0, await Office.SubmitAsync());
        }

        var first = await Office.Desk.ListAsync(Office.Owner, new() { PageSize = 3 });
        await Office.SubmitAsync();
        var second = await Office.Desk.ListAsync(Office.Owner, new() { PageSize = 3, PageToken = first.NextPageToken });

        Assert.Equal(ids, first.Jobs.Concat(second.Jobs).Select(job => job.Id));
        Assert.Empty(second.NextPageToken);
    }

    [StoreFact]
    public async Task A_list_holds_the_jobs_in_the_state_that_have_all_of_the_labels()
    {
        const string Odd = "note=a=b \"%' *é";
        var both = await Office.SubmitAsync(Office.Fit("", "plant=north", Odd));
        var done = await Office.SubmitAsync(Office.Fit("", "plant=north", Odd));
        await Office.RunAsync(done, (_, _) => Office.Marked(1));
        await Office.Submission.SubmitAsync(
            Office.Owner,
                new BatchSubmitJobsRequest { Requests = { Enumerable.Range(0, 250).Select(_ => Office.Fit("", "plant=north")) } });

        Assert.Equal([done, both], await Office.ListAsync(new() { Labels = { "plant=north", Odd } }));
        Assert.Equal([both], await Office.ListAsync(new() { Labels = { "plant=north", Odd }, State = JobState.Queued }));
        Assert.Equal([done], await Office.ListAsync(new() { State = JobState.Succeeded }));
        Assert.Empty(await Office.ListAsync(new() { Labels = { "plant=n" } }));
    }

    [StoreFact]
    public async Task Identical_work_comes_from_the_cache_and_says_so()
    {
        var request = Office.Fit();
        var (first, waiting) = (await Office.SubmitAsync(request), await Office.SubmitAsync(request));
        await Office.RunAsync(first, (_, _) => Office.Marked(1));
        await Office.RunAsync(waiting, (_, _) => Office.Marked(2));
        (request.RequestId, request.Labels["plant"]) = ("again", "south");
        var later = await Office.SubmitAsync(request);

        var jobs = await Task.WhenAll(new[] { first, waiting, later }.Select(Office.GetAsync));
        Assert.All(jobs, job => Assert.Equal(Office.Marked(1), job.Result));
        Assert.Equal([false, true, true], jobs.Select(job => job.FromCache));
        Assert.DoesNotContain(later, Office.Published);
    }

    [StoreFact]
    public async Task A_cached_result_expires_and_its_job_does_not()
    {
        Office.Settings.CacheHours = 1e-5;
        var request = Office.Fit();
        var id = await Office.SubmitAsync(request);
        await Office.RunAsync(id, (_, _) => Office.Marked(1));
        await Wait.UntilAsync(async () => !(await Office.GetAsync(await Office.SubmitAsync(request))).FromCache, "the result expires");
        Assert.Equal(Office.Marked(1), (await Office.GetAsync(id)).Result);
    }

    [StoreFact]
    public async Task A_caller_has_its_own_jobs_request_ids_and_cache()
    {
        var request = Office.Fit("order", "plant=north");
        var (finished, waiting) = (await Office.SubmitAsync(request), await Office.SubmitAsync());
        await Office.RunAsync(finished, (_, _) => Office.Marked(1));

        var own = await Office.Submission.SubmitAsync(Stranger, request);

        Assert.Equal(JobState.Queued, own.State);
        Assert.Equal([own.Id], await Office.ListAsync(new(), Stranger));
        Assert.Equal([own.Id], await Office.ListAsync(new() { Labels = { "plant=north" } }, Stranger));
        Assert.Equal((int)Code.NotFound, await RefusalAsync(() => Office.Desk.GetAsync(Stranger, finished)));
        Assert.Equal((int)Code.NotFound, await RefusalAsync(() => Office.Desk.CancelAsync(Stranger, waiting)));
        Assert.Equal(
            (int)Code.NotFound, await RefusalAsync(() => Office.Desk.WatchAsync(Stranger, waiting, default).FirstAsync().AsTask()));
        Assert.Equal(JobState.Queued, (await Office.GetAsync(waiting)).State);
    }

    [StoreFact]
    public async Task Only_its_caller_can_delete_a_job_and_only_once_it_is_final()
    {
        var id = await Office.SubmitAsync(Office.Fit("order"));
        Assert.Equal((int)Code.FailedPrecondition, await RefusalAsync(() => Office.Desk.DeleteAsync(Office.Owner, id)));
        await Office.Desk.CancelAsync(Office.Owner, id);
        Assert.Equal((int)Code.NotFound, await RefusalAsync(() => Office.Desk.DeleteAsync(Stranger, id)));
        await Office.Desk.DeleteAsync(Office.Owner, id);
        Assert.Equal([await Office.SubmitAsync(Office.Fit("order"))], await Office.ListAsync(new()));
    }

    private protected static async Task<int> RefusalAsync(Func<Task> call) =>
        (await Assert.ThrowsAnyAsync<StatusException>(call)).Status.Code;
}

using Grpc.Core;

namespace Thermo.V1;

/// <summary>Awaits jobs.</summary>
public static class JobClientExtensions
{
    /// <summary>Submits work, and awaits its result. Cancelling the wait leaves the job running.</summary>
    /// <param name="client">The client.</param>
    /// <param name="request">The work.</param>
    /// <param name="progress">Receives the job whenever it has changed.</param>
    /// <param name="options">Credentials, a deadline for the whole, and cancellation.</param>
    /// <exception cref="RpcException">The work was refused, failed or was cancelled, with the status that says why.</exception>
    public static async Task<JobResult> RunAsync(
        this JobService.JobServiceClient client, SubmitJobRequest request, IProgress<Job>? progress = null, CallOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(client);
        var accepted = await client.SubmitJobAsync(request, options).ConfigureAwait(false);
        var job = await client.WaitAsync(accepted.Id, progress, options).ConfigureAwait(false);
        return job.Result ?? throw new RpcException(
            job.Error is { } error
                ? new((StatusCode)error.Code, error.Message)
                : new(StatusCode.Cancelled, $"The job {job.Id} was cancelled."));
    }

    /// <summary>Awaits the end of a job, through restarts of the service and its store, for as long as the options allow.</summary>
    /// <param name="client">The client.</param>
    /// <param name="id">The job's id.</param>
    /// <param name="progress">Receives the job whenever it has changed.</param>
    /// <param name="options">Credentials, a deadline for the whole, and cancellation.</param>
    /// <returns>The job, which has succeeded, failed or been cancelled.</returns>
    public static async Task<Job> WaitAsync(
        this JobService.JobServiceClient client, string id, IProgress<Job>? progress = null, CallOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(client);
        while (true)
        {
            try
            {
                using var watch = client.WatchJob(new() { Id = id }, options);
                await foreach (var job in watch.ResponseStream.ReadAllAsync(options.CancellationToken).ConfigureAwait(false))
                {
                    progress?.Report(job);
                    if (job.IsFinal)
                    {
                        return job;
                    }
                }
            }
            catch (RpcException away) when (away.StatusCode == StatusCode.Unavailable)
            {
                // The job is safe in its store.
            }

            await Task.Delay(TimeSpan.FromSeconds(1), options.CancellationToken).ConfigureAwait(false);
        }
    }
}

public sealed partial class Job
{
    /// <summary>Whether it has succeeded, failed or been cancelled.</summary>
    public bool IsFinal => State is JobState.Succeeded or JobState.Failed or JobState.Cancelled;
}

using Google.Protobuf;

namespace Thermo.Frontend.Calls;

/// <summary>The API, wherever it runs. A refusal or a failure is a <see cref="Fault"/>.</summary>
internal abstract class Backend : IDisposable
{
    public abstract Task<IMessage> CallAsync(IMessage request, CancellationToken cancellation);

    /// <summary>Runs the work to its end, and cancels what is left if it is cancelled itself.</summary>
    /// <param name="work">All is accepted, or none.</param>
    /// <param name="progress">Receives the index of a job, and the job as it stands.</param>
    /// <param name="cancellation">Stops it.</param>
    public abstract Task<Job[]> RunAsync(IReadOnlyList<SubmitJobRequest> work, Action<int, Job> progress, CancellationToken cancellation);

    public abstract void Dispose();

    public static JobResult ResultOf(Job job) => job.Result ?? throw (job.Error is { } error
        ? Fault.Of(error)
        : new Fault($"The job is {Reports.Words.Of(job.State)}, and has no result."));

    public async Task<T> CallAsync<T>(IMessage request, CancellationToken cancellation) => (T)await CallAsync(request, cancellation);

    public async Task<JobResult> RunAsync(SubmitJobRequest work, Action<Job>? progress, CancellationToken cancellation) =>
        ResultOf((await RunAsync([work], (_, job) => progress?.Invoke(job), cancellation))[0]);
}

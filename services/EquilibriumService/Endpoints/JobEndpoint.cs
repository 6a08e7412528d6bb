using Google.Rpc;
using Grpc.Core;
using Thermo.Calculations;
using Thermo.Jobs;
using Thermo.Service.Access;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

internal sealed class JobEndpoint(JobSubmission submission, JobDesk desk, IHostApplicationLifetime lifetime) : JobService.JobServiceBase
{
    public override Task<Job> SubmitJob(SubmitJobRequest request, ServerCallContext context) =>
        submission.SubmitAsync(context.Caller(), request);

    public override Task<BatchSubmitJobsResponse> BatchSubmitJobs(BatchSubmitJobsRequest request, ServerCallContext context) =>
        submission.SubmitAsync(context.Caller(), request);

    public override Task<Job> GetJob(GetJobRequest request, ServerCallContext context) => desk.GetAsync(context.Caller(), request.Id);

    public override Task<ListJobsResponse> ListJobs(ListJobsRequest request, ServerCallContext context) =>
        desk.ListAsync(context.Caller(), request);

    public override Task<Job> CancelJob(CancelJobRequest request, ServerCallContext context) =>
        desk.CancelAsync(context.Caller(), request.Id);

    public override async Task WatchJob(WatchJobRequest request, IServerStreamWriter<Job> responseStream, ServerCallContext context)
    {
        // An open stream would hold up the shutdown.
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        try
        {
            await foreach (var job in desk.WatchAsync(context.Caller(), request.Id, ended.Token))
            {
                await responseStream.WriteAsync(job, context.CancellationToken);
            }
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            throw new StatusException(
                Errors.Status(Code.Unavailable, "STOPPING", "The service is stopping. The job is safe: watch it again."));
        }
    }
}

using Google.Rpc;
using Grpc.Core;
using Thermo.Calculations;
using Thermo.Jobs;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

internal sealed class JobEndpoint(JobDesk desk, IHostApplicationLifetime lifetime) : JobService.JobServiceBase
{
    public override Task<Job> SubmitJob(SubmitJobRequest request, ServerCallContext context) => desk.SubmitAsync(request);

    public override Task<Job> GetJob(GetJobRequest request, ServerCallContext context) => desk.GetAsync(request.Id);

    public override Task<ListJobsResponse> ListJobs(ListJobsRequest request, ServerCallContext context) => desk.ListAsync(request);

    public override Task<Job> CancelJob(CancelJobRequest request, ServerCallContext context) => desk.CancelAsync(request.Id);

    public override async Task WatchJob(WatchJobRequest request, IServerStreamWriter<Job> responseStream, ServerCallContext context)
    {
        // An open stream would hold up the shutdown.
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        try
        {
            await foreach (var job in desk.WatchAsync(request.Id, ended.Token))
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

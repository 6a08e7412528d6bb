using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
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

    public override async Task<Empty> DeleteJob(DeleteJobRequest request, ServerCallContext context)
    {
        await desk.DeleteAsync(context.Caller(), request.Id);
        return new();
    }

    public override Task WatchJob(WatchJobRequest request, IServerStreamWriter<Job> responseStream, ServerCallContext context) =>
        responseStream.WriteAllAsync(ended => desk.WatchAsync(context.Caller(), request.Id, ended), context, lifetime);
}

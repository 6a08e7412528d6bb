using Grpc.Core;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

internal sealed class EquilibriumEndpoint(
    FlashCalculation flashes,
    StateCalculation states,
    ActivityCalculation activities,
    SaturationCalculation saturation,
    StabilityCalculation stability,
    IHostApplicationLifetime lifetime) : EquilibriumService.EquilibriumServiceBase
{
    public override Task<FlashResponse> Flash(FlashRequest request, ServerCallContext context) =>
        Task.FromResult(flashes.Flash(request, context.CancellationToken));

    public override Task<BatchFlashResponse> BatchFlash(BatchFlashRequest request, ServerCallContext context) =>
        flashes.BatchAsync(request, context.CancellationToken);

    public override Task<StateResponse> State(StateRequest request, ServerCallContext context) =>
        Task.FromResult(states.State(request, context.CancellationToken));

    public override Task<ActivityResponse> Activity(ActivityRequest request, ServerCallContext context) =>
        Task.FromResult(activities.Activity(request));

    public override Task StreamFlash(
        IAsyncStreamReader<StreamFlashRequest> requestStream,
        IServerStreamWriter<FlashOutcome> responseStream,
        ServerCallContext context) =>
        responseStream.WriteAllAsync(ended => flashes.StreamAsync(requestStream.ReadAllAsync(ended), ended), context, lifetime);

    public override Task<SaturationResponse> Saturation(SaturationRequest request, ServerCallContext context) =>
        Task.FromResult(saturation.Saturation(request, context.CancellationToken));

    public override Task<BatchSaturationResponse> BatchSaturation(BatchSaturationRequest request, ServerCallContext context) =>
        saturation.BatchAsync(request, context.CancellationToken);

    public override Task<SolubilityResponse> Solubility(SolubilityRequest request, ServerCallContext context) =>
        Task.FromResult(saturation.Solubility(request, context.CancellationToken));

    public override Task<StabilityResponse> Stability(StabilityRequest request, ServerCallContext context) =>
        Task.FromResult(stability.Stability(request, context.CancellationToken));

    public override Task<CriticalPointsResponse> CriticalPoints(CriticalPointsRequest request, ServerCallContext context) =>
        Task.FromResult(stability.CriticalPoints(request, context.CancellationToken));

    public override Task<PingResponse> Ping(PingRequest request, ServerCallContext context) => Task.FromResult(new PingResponse());
}

using Grpc.Core;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

internal sealed class EquilibriumEndpoint(FlashCalculation flashes, StateCalculation states) : EquilibriumService.EquilibriumServiceBase
{
    public override Task<FlashResponse> Flash(FlashRequest request, ServerCallContext context) =>
        Task.FromResult(flashes.Flash(request, context.CancellationToken));

    public override Task<BatchFlashResponse> BatchFlash(BatchFlashRequest request, ServerCallContext context) =>
        flashes.BatchAsync(request, context.CancellationToken);

    public override Task<StateResponse> State(StateRequest request, ServerCallContext context) =>
        Task.FromResult(states.State(request, context.CancellationToken));
}

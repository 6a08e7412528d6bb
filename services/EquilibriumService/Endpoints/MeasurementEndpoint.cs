using Grpc.Core;
using Thermo.Calculations;
using Thermo.Calculations.Fits;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

internal sealed class MeasurementEndpoint : MeasurementService.MeasurementServiceBase
{
    public override Task<ReadMeasurementsResponse> ReadMeasurements(ReadMeasurementsRequest request, ServerCallContext context) =>
        Task.FromResult(MeasurementFiles.Read(request, context.CancellationToken));

    public override Task<CheckConsistencyResponse> CheckConsistency(CheckConsistencyRequest request, ServerCallContext context) =>
        Task.FromResult(ConsistencyCheck.Run(request, context.CancellationToken));
}

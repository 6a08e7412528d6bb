using Grpc.Core;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Service.Endpoints;

internal sealed class CatalogEndpoint : CatalogService.CatalogServiceBase
{
    public override Task<Compound> GetCompound(GetCompoundRequest request, ServerCallContext context) =>
        Task.FromResult(Catalog.GetCompound(request));

    public override Task<ListCompoundsResponse> ListCompounds(ListCompoundsRequest request, ServerCallContext context) =>
        Task.FromResult(Catalog.ListCompounds(request));

    public override Task<PurePropertiesResponse> PureProperties(PurePropertiesRequest request, ServerCallContext context) =>
        Task.FromResult(Calculations.PureProperties.Evaluate(request, context.CancellationToken));

    public override Task<CharacterizeResponse> Characterize(CharacterizeRequest request, ServerCallContext context) =>
        Task.FromResult(FluidCharacterization.Characterize(request));

    public override Task<Databank> GetDatabank(GetDatabankRequest request, ServerCallContext context) =>
        Task.FromResult(Catalog.GetDatabank());

    public override Task<ListModelsResponse> ListModels(ListModelsRequest request, ServerCallContext context) =>
        Task.FromResult(ModelList.All());
}

using Google.Rpc;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Reflection.V1;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class GrpcTests(RunningService service) : IClassFixture<RunningService>
{
    [Fact]
    public async Task A_flash_is_the_same_over_grpc_and_json()
    {
        var flash = await service.Equilibrium.FlashAsync(Samples.Flash());
        Assert.Equal([PhaseKind.Vapor, PhaseKind.Liquid, PhaseKind.Liquid], flash.Phases.Select(phase => phase.Kind));
        Assert.Equal(
            flash, FlashResponse.Parser.ParseJson((await service.CallAsync("/v1/flash", Samples.Example("flash"))).Body.ToJsonString()));
    }

    [Fact]
    public async Task An_error_carries_its_field_and_candidates()
    {
        var request = Samples.Flash();
        request.Fluid.Components[1].Id = "C4H10";
        var error = await Assert.ThrowsAsync<RpcException>(async () => await service.Equilibrium.FlashAsync(request));
        Assert.Equal(StatusCode.InvalidArgument, error.StatusCode);
        Assert.Equal("fluid.components[1].id", error.GetRpcStatus()!.GetDetail<BadRequest>().FieldViolations[0].Field);
        Assert.Equal("isobutane; n-butane", error.GetRpcStatus()!.GetDetail<ErrorInfo>().Metadata["candidates"]);
    }

    [Fact]
    public async Task An_error_about_long_names_still_fits_the_8_kB_of_headers_that_clients_accept()
    {
        var request = Samples.Flash();
        request.Fluid.Components.Add(Enumerable.Range(0, 20).Select(k => new Component { Id = "C1", Name = k + new string('烷', 190) }));
        request.Fluid.Interactions.Add(new Interaction { First = new('烯', 10_000) });
        var error = await Assert.ThrowsAsync<RpcException>(async () => await service.Equilibrium.FlashAsync(request));
        Assert.InRange(Uri.EscapeDataString(error.Status.Detail).Length + error.GetRpcStatus()!.CalculateSize() * 4 / 3, 1, 7500);
    }

    [Fact]
    public async Task The_largest_batch_is_answered()
    {
        var batch = new BatchFlashRequest { Fluid = new() { Components = { new Component { Id = "water" } } }, Composition = { 1 } };
        batch.Points.Add(Enumerable.Range(0, 100_000).Select(k => new FlashPoint { TemperatureK = 300 + k / 500.0, PressurePa = 1e5 }));
        var results = (await service.Equilibrium.BatchFlashAsync(batch)).Results;
        Assert.Equal(batch.Points.Select(point => point.TemperatureK), results.Select(result => result.Flash.TemperatureK));
    }

    [Fact]
    public async Task Compounds_come_by_pages_and_one_by_one()
    {
        var (request, names) = (new ListCompoundsRequest { PageSize = 400 }, new List<string>());
        do
        {
            var page = await service.Catalog.ListCompoundsAsync(request);
            names.AddRange(page.Compounds.Select(compound => compound.Name));
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);

        Assert.Equal(1081, names.Distinct().Count());
        Assert.All(names, name => Assert.Equal(name, service.Catalog.GetCompound(new() { Id = name }).Name));
        Assert.Equal(1081, (await service.Catalog.GetDatabankAsync(new())).CompoundCount);
    }

    [Fact]
    public async Task Every_listed_alpha_works_with_every_equation_of_state_listed_for_it()
    {
        var models = await service.Catalog.ListModelsAsync(new());
        Assert.Equal(["VDW", "RK", "SRK", "PR", "TST", "RKPR"], models.EquationsOfState.Select(model => model.Name));
        foreach (var (alpha, cubic) in models.Alphas.SelectMany(alpha => alpha.EquationsOfState, (alpha, cubic) => (alpha, cubic)))
        {
            var request = Samples.Flash();
            request.Fluid.EquationOfState = cubic;
            request.Fluid.Components[0].Alpha = new() { Name = alpha.Name, Parameters = { alpha.Parameters.Select(each => Math.Clamp(0, each.Min, each.Max)) } };
            Assert.Equal(StabilityCheck.Stable, (await service.Equilibrium.FlashAsync(request)).Diagnostics.Stability);
        }
    }

    [Fact]
    public async Task Health_and_reflection_answer()
    {
        var health = new Health.HealthClient(service.Channel);
        await Wait.UntilAsync(() => health.Check(new()).Status == HealthCheckResponse.Types.ServingStatus.Serving, "it serves");
        using var call = new ServerReflection.ServerReflectionClient(service.Channel).ServerReflectionInfo();
        await call.RequestStream.WriteAsync(new() { ListServices = "" });
        await call.RequestStream.WriteAsync(new() { FileContainingSymbol = "thermo.v1.JobService" });
        await call.RequestStream.CompleteAsync();
        var replies = await call.ResponseStream.ReadAllAsync().ToListAsync();
        Assert.Contains(replies[0].ListServicesResponse.Service, each => each.Name == "thermo.v1.EquilibriumService");
        Assert.NotEmpty(replies[1].FileDescriptorResponse.FileDescriptorProto);
    }
}

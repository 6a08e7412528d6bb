using Grpc.Core;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class StreamTests(RunningService service) : IClassFixture<RunningService>
{
    private static StreamFlashRequest Setup =>
        new() { Setup = new() { Fluid = Samples.Flash().Fluid, Composition = { Samples.Flash().Composition } } };

    [Fact]
    public async Task Each_point_is_answered_before_the_next_is_sent_and_a_bad_one_fails_alone()
    {
        using var call = service.Equilibrium.StreamFlash();
        await call.RequestStream.WriteAsync(Setup);
        async Task<FlashOutcome> AskAsync(FlashPoint point)
        {
            await call.RequestStream.WriteAsync(new() { Point = point });
            Assert.True(await call.ResponseStream.MoveNext().WaitAsync(Wait.Patience));
            return call.ResponseStream.Current;
        }

        var first = (await AskAsync(new() { TemperatureK = 300, PressurePa = 3e6 })).Flash;
        Assert.Equal(await service.Equilibrium.FlashAsync(Samples.Flash()), first);
        Assert.StartsWith("points[1].pressurePa: is missing", (await AskAsync(new() { TemperatureK = 300 })).Error.Message);
        var third = (await AskAsync(new() { PressurePa = 3e6, EnthalpyJPerMol = first.EnthalpyJPerMol })).Flash;
        Near.Equal(300, third.TemperatureK, 1e-9);
        Assert.Empty(third.Interactions);
        await call.RequestStream.CompleteAsync();
        Assert.False(await call.ResponseStream.MoveNext());
    }

    [Fact]
    public async Task A_caller_that_does_not_read_is_held_back_and_then_gets_every_answer_in_order()
    {
        const int Count = 100_000;
        using var call = service.Equilibrium.StreamFlash();
        var sent = 0;
        var sending = Task.Run(async () =>
        {
            await call.RequestStream.WriteAsync(Setup);
            for (; sent < Count; Interlocked.Increment(ref sent))
            {
                await call.RequestStream.WriteAsync(
                    new() { Point = new() { TemperatureK = 600 + sent / 1e3, PressurePa = 1e5, Composition = { 1, 0, 0 } } });
            }

            await call.RequestStream.CompleteAsync();
        });
        for (var before = -1; sent < 100 || before != sent; await Task.Delay(1000))
        {
            before = sent;
        }

        Assert.InRange(sent, 100, Count / 2);
        var temperatures = await call.ResponseStream.ReadAllAsync().Select(outcome => outcome.Flash.TemperatureK).ToListAsync();
        await sending;
        Assert.Equal(Enumerable.Range(0, Count).Select(k => 600 + k / 1e3), temperatures);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_stream_without_its_setup_or_with_two_is_refused(bool twice)
    {
        using var call = service.Equilibrium.StreamFlash();
        await call.RequestStream.WriteAsync(twice ? Setup : new() { Point = new() });
        await (twice ? call.RequestStream.WriteAsync(Setup) : Task.CompletedTask);
        Assert.StartsWith("setup:", (await Assert.ThrowsAsync<RpcException>(() => call.ResponseStream.MoveNext())).Status.Detail);
    }
}

using Thermo.Calculations.Mapping;
using Thermo.Engine.Tests.Support;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>Seeded points in the window of each fluid in tests/data/fluids.</summary>
[Trait("Category", "Sweep")]
public class SampleFluidTests
{
    public static TheoryData<string> Names => [.. TestFiles.Names("tests/data/fluids")];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_specification_leads_back_to_the_same_state(string name) =>
        Run(name, 30, (sample, _) => RoundTrips.BySpecification(sample));

    [Theory]
    [MemberData(nameof(Names))]
    public void Boundaries_are_where_flashes_change_and_none_is_left_out(string name) =>
        Run(name, 6, (sample, seed) => RoundTrips.OfBoundaries(sample, isIsotherm: seed % 2 == 0, scanPoints: 1000));

    private static void Run(string name, int seeds, Func<RandomCase, int, IEnumerable<string?>> check)
    {
        var file = TestFiles.Json($"tests/data/fluids/{name}.json");
        var fluid = FluidMapping.ToEngine(Requests.Parse<FlashRequest>(Requests.FluidOf(file)).Fluid);
        var (feed, t, p) =
            (file["composition"].Numbers(), file["window"]!["temperatureK"].Numbers(), file["window"]!["pressurePa"].Numbers());
        Sweep.Run(name == "oil-50" ? seeds / 3 : seeds, seed =>
        {
            var random = new Random(seed * 7919);
            return check(
                new(fluid, feed, double.Lerp(t[0], t[1], random.NextDouble()), double.Lerp(p[0], p[1], random.NextDouble())), seed);
        });
    }
}

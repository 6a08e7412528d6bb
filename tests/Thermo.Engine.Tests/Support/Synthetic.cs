using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;

namespace Thermo.Engine.Tests.Support;

/// <summary>Exact data of a binary, made by flashes. A fit takes another route to them, through its own saturation points.</summary>
internal static class Synthetic
{
    public static FluidDefinition Pair(string first, string second, double kij = 0, double lij = 0) =>
        Fluid.Of(first, second).Definition with { Interactions = [new(first, second) { Kij = kij, Lij = lij }] };

    public static FluidDefinition Solution(string first, string second, string model, Dictionary<string, double>? values = null) =>
        Fluid.Of(first, second).Definition with
        {
            ActivityModel = new(model) { Pairs = values is null ? [] : [new(first, second) { Parameters = values }] },
        };

    /// <summary>Up to 15 of the tie lines that flashes over a range of pressures meet.</summary>
    public static MeasuredPoint[] TieLines(FluidDefinition definition, double temperatureK)
    {
        var fluid = Fluid.Of(definition);
        var all = (
            from step in Enumerable.Range(0, 200)
            let pressurePa = 1e4 * Math.Pow(2000, step / 199.0)
            let result = Enumerable.Range(1, 19).Select(k => fluid.Flash([k, 20 - k], temperatureK, pressurePa))
                .FirstOrDefault(r => r.VaporFraction is > 0 and < 1)
            where result is not null
            select Of(result)).ToList();
        Assert.True(all.Count >= 4);
        return [.. all.Where((_, k) => (all.Count - 1 - k) % (1 + all.Count / 15) == 0)];
    }

    /// <summary>Tie lines evenly across the compositions, each of a feed that has just begun to boil.</summary>
    public static MeasuredPoint[] Series(FluidDefinition definition, double? temperatureK = null, double? pressurePa = null, int count = 12)
    {
        var (fluid, boiling) =
            (Fluid.Of(definition), new FlashSpecification { TemperatureK = temperatureK, PressurePa = pressurePa, VaporFraction = 0.02 });
        return [.. Enumerable.Range(0, count).Select(k => Of(fluid.Flash([k + 0.5, count - k - 0.5], boiling)))];
    }

    /// <summary>With normal errors of these standard deviations, which are not stated.</summary>
    public static MeasuredPoint[] Noisy(IEnumerable<MeasuredPoint> exact, Uncertainty noise, Random random) =>
    [
        .. exact.Select(point => point with
        {
            TemperatureK = point.TemperatureK + (noise.TemperatureK ?? 0) * RandomCase.Normal(random),
            PressurePa = point.PressurePa * Math.Exp((noise.RelativePressure ?? 0) * RandomCase.Normal(random)),
            X1 = point.X1 + (noise.X1 ?? 0) * RandomCase.Normal(random),
            Y1 = point.Y1 + (noise.Y1 ?? 0) * RandomCase.Normal(random),
        }),
    ];

    public static FitResult Fit(FluidDefinition fluid, IEnumerable<MeasuredPoint> points, params string[] parameters) =>
        new BinaryFit(fluid, [.. points], new() { Parameters = parameters }).Run(null, default);

    public static IEnumerable<string> Codes(this FitResult result) => result.Warnings.Select(warning => warning.Code);

    private static MeasuredPoint Of(FlashResult result) => new(
        result.TemperatureK,
        result.PressurePa,
        Assert.Single(result.Phases, phase => phase.Kind == PhaseKind.Liquid).Composition[0],
        result.Phases.Single(phase => phase.Kind == PhaseKind.Vapor).Composition[0]);
}

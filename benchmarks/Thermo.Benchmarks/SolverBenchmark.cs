using System.Text.Json;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Benchmarks;

/// <summary>
/// ln φ with all its derivatives, the P-H flash and the bubble pressure of each fluid, on one thread and every point cold.
/// </summary>
internal static class SolverBenchmark
{
    private const int Temperatures = 20;

    public static void Run(IReadOnlyList<FluidFile> files)
    {
        var works =
            files.Select(file => new[] { Fugacities(file), Enthalpies(file), Bubbles(file, maxPhases: 2), Bubbles(file, null) }).ToList();
        var ms = Timing.BestMs([.. works.SelectMany(each => each).Select(each => each.Work)]);
        foreach (var (k, file) in files.Index())
        {
            var us = works[k].Select((each, j) => 1000 * ms[4 * k + j] / each.Count).ToList();
            Console.WriteLine($$"""
                {"fluid": {{JsonSerializer.Serialize(file.Name)}}, "lnPhiUs": {{us[0]:F3}}, "enthalpyFlashUs": {{us[1]:F1}}, "quickBubbleUs": {{us[2]:F1}}, "bubbleUs": {{us[3]:F1}}}
                """);
        }
    }

    private static (Action Work, int Count) Fugacities(FluidFile file)
    {
        var (evaluator, points) = (file.Fluid.CreateFugacityEvaluator(), file.Grid(40));
        return (() => Array.ForEach(points, point => evaluator.Evaluate(file.Composition, point.T, point.P, Root.Liquid)), points.Length);
    }

    private static (Action Work, int Count) Enthalpies(FluidFile file)
    {
        var states = Array.ConvertAll(file.Grid(12), point => file.Fluid.Flash(file.Composition, point.T, point.P));
        var cases = Array.ConvertAll(states, state =>
            (Given: new FlashSpecification { PressurePa = state.PressurePa, EnthalpyJPerMol = state.EnthalpyJPerMol }, state.TemperatureK));
        return (() => Array.ForEach(cases, each => Check(file.Fluid.Flash(file.Composition, each.Given).TemperatureK, each.TemperatureK)), cases.Length);
    }

    /// <summary>Over the part of the window in which the feed as one liquid has a bubble point, less its last 2 %.</summary>
    private static (Action Work, int Count) Bubbles(FluidFile file, int? maxPhases)
    {
        SaturationQuery At(double t) => new() { TemperatureK = t, Kind = SaturationKind.Bubble, MaxPhases = maxPhases };
        var (coldestK, hottestK) = (file.TemperaturesK[0], file.TemperaturesK[0]);
        while (file.Fluid.Saturation(file.Composition, At(1.005 * hottestK) with { MaxPhases = 2 }).Points
            is [{ Equilibrium.Diagnostics.Stability: StabilityCheck.FeedOnly }])
        {
            hottestK *= 1.005;
        }

        var queries = Enumerable.Range(0, Temperatures)
            .Select(k => At(double.Lerp(coldestK, 0.98 * hottestK, k / (Temperatures - 1.0)))).ToArray();
        if (maxPhases is null)
        {
            Console.Error.WriteLine($"{file.Name}: bubble points from {coldestK} to {0.98 * hottestK} K");
        }

        return (() => Array.ForEach(queries, query => file.Fluid.Saturation(file.Composition, query)), queries.Length);
    }

    private static void Check(double foundK, double temperatureK)
    {
        if (!(Math.Abs(foundK / temperatureK - 1) < 1e-8))
        {
            throw new InvalidDataException($"A flash gave {foundK} K, not {temperatureK} K.");
        }
    }
}

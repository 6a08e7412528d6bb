using System.Text.Json.Nodes;
using Thermo.Calculations.Mapping;
using Thermo.Engine.Tests.Support;
using Thermo.V1;
using Envelope = Thermo.Engine.Diagrams.Envelope;
using TernaryDiagram = Thermo.Engine.Diagrams.TernaryDiagram;

namespace Thermo.Calculations.Tests;

/// <summary>Diagrams of the sample and reference fluids, and the jobs as callers send them.</summary>
public class DiagramWorkTests
{
    private const string Pair = """{"fluid": {"components": [{"id": "ethane"}, {"id": "n-heptane"}]}}""";

    [Theory]
    [MemberData(nameof(SampleFluidTests.Names), MemberType = typeof(SampleFluidTests))]
    public void The_envelope_of_a_sample_fluid_is_where_flashes_change_in_its_window(string name)
    {
        var file = TestFiles.Json($"tests/data/fluids/{name}.json");
        var (fluid, feed) = (FluidOf(file), file["composition"].Numbers());
        var (t, p) = (file["window"]!["temperatureK"].Numbers(), file["window"]!["pressurePa"].Numbers());
        var envelope = new Envelope(fluid, feed, default).Trace();
        var covered = DiagramJudge.Covers(fluid, feed, envelope, new(t[0], t[1], p[0], p[1]), steps: 40).ToList();
        Assert.NotEmpty(covered);
        Assert.All(
            [.. DiagramJudge.IsWhole(envelope), .. DiagramJudge.Separates(fluid, feed, envelope, every: 3), .. covered], Assert.Null);
    }

    [Theory]
    [InlineData("natural-gas-7")]
    [InlineData("sour-gas-5")]
    [InlineData("methane-co2-h2s")]
    [InlineData("water-hydrocarbons-6")]
    public void An_envelope_passes_through_the_reference_points(string name)
    {
        var file = TestFiles.Reference(name);
        var cases = file["cases"]!.AsArray().Where(each => (string?)each!["call"] == "saturation").ToList();
        var envelope = new Envelope(FluidOf(file), cases[0]!["request"]!["composition"].Numbers(), default).Trace();
        Assert.All(cases.SelectMany(each => each!["expected"]!["points"]!.AsArray()), point => Assert.InRange(
            DiagramJudge.Distance(
                envelope.Curves.Where(curve => curve.Points[0].Phases.Count == point!["phases"]!.AsArray().Count),
                (double)point!["temperatureK"]!,
                (double)point["pressurePa"]!),
            0,
            5e-4));
    }

    [Theory]
    [InlineData("acetonitrile-toluene-cyclohexane", 3)]
    [InlineData("cyclohexane-benzene-nitromethane", 1)]
    [InlineData("water-acetonitrile-acrylonitrile", 1)]
    public void A_ternary_has_its_regions_and_the_reference_tie_lines(string name, int regions)
    {
        var file = TestFiles.Reference(name);
        var splits = file["cases"]!.AsArray()
            .Where(each => (string?)each!["call"] == "flash" && each["expected"]!["phases"]!.AsArray().Count == 2);
        var isotherm = splits.GroupBy(each => (double)each!["request"]!["temperatureK"]!).MaxBy(group => group.Count())!;
        var diagram = new TernaryDiagram(FluidOf(file), isotherm.Key, 101_325).Trace();
        Assert.Equal(Enumerable.Repeat(Engine.Diagrams.CurveKind.LiquidLiquid, regions), diagram.Curves.Select(curve => curve.Kind));
        Assert.All(isotherm, each => Assert.InRange(
            DiagramJudge.DistanceOfTieLine(
                diagram, isotherm.Key, 101_325, [.. each!["expected"]!["phases"]!.AsArray().Select(p => p!["composition"].Numbers())]),
            0,
            2e-3));
    }

    [Fact]
    public void Natural_gas_has_its_critical_point_and_the_properties_of_a_state_along_its_envelope()
    {
        var file = TestFiles.Json("tests/data/fluids/natural-gas-7.json");
        var request = Requests.Parse<V1.Envelope>(Requests.FluidOf(file), $$"""{"composition": {{file["composition"]}}}""");
        var envelope = new SubmitJobRequest { Envelope = request }.Run().Envelope;
        var (critical, point) = (Assert.Single(envelope.CriticalPoints), envelope.Cricondentherm);
        Near.Equal([203.125, 58.878e5], [critical.TemperatureK, critical.PressurePa], 1e-5);

        var state = new StateRequest
        {
            Fluid = request.Fluid,
            Composition = { request.Composition },
            TemperatureK = point.TemperatureK,
            PressurePa = point.PressurePa,
        }.Run();
        Near.Equal(
            [state.EnthalpyJPerMol, state.EntropyJPerMolK, state.GibbsEnergyJPerMol],
            [point.EnthalpyJPerMol, point.EntropyJPerMolK, point.GibbsEnergyJPerMol],
            1e-8);
        Assert.Equal((0, V1.PhaseKind.Liquid), (point.Phases[0].Fraction, point.Phases[0].Kind));
    }

    [Fact]
    public void A_binary_diagram_has_the_activity_coefficients_of_the_modified_Raoult_law()
    {
        var request = Requests.Parse<V1.BinaryDiagram>("""
            {"fluid": {"components": [{"id": "ethanol"}, {"id": "water"}], "activityModel": {"name": "nrtl"}}, "temperatureK": 340}
            """);
        var points = new SubmitJobRequest { BinaryDiagram = request }.Run().BinaryDiagram.Curves[0].Points;
        var ethanolPa = points.Single(point => point.Phases[1].Composition[0] == 1).PressurePa;
        Assert.All(points, point => Near.Equal(
            point.Phases[0].Composition[0] * point.PressurePa,
            point.Phases[1].Composition[0] * point.Phases[1].ActivityCoefficients[0] * ethanolPa,
            1e-6));
    }

    [Theory]
    [InlineData("envelope", """{"composition": [1]}""", "composition", "2")]
    [InlineData("envelope", """{"composition": [1, 1], "vaporFractions": [0.5, 1]}""", "vaporFractions[1]", "but is 1")]
    [InlineData("envelope", """{"composition": [1, 1], "maxPhases": 1}""", "maxPhases", "at least 2")]
    [InlineData("envelope", """{"composition": [1, 1], "range": {"minTemperatureK": 900}}""", "range", "is empty")]
    [InlineData("pureDiagram", "{}", "fluid.components", "of 1")]
    [InlineData("binaryDiagram", "{}", "temperatureK", "exactly one")]
    [InlineData("binaryDiagram", """{"temperatureK": 300, "range": {"maxTemperatureK": 400}}""", "range", "pressures on an isotherm")]
    [InlineData("ternaryDiagram", """{"temperatureK": 300}""", "pressurePa", "missing")]
    [InlineData("globalDiagram", """{"fluid": {"components": [{"id": "C2"}, {"id": "C3"}], "activityModel": {"name": "ideal"}}}""",
        "fluid", "γ-φ")]
    public void A_bad_diagram_is_refused(string kind, string change, string field, string words)
    {
        var work = JsonNode.Parse(Pair)!.AsObject();
        JsonNode.Parse(change)!.AsObject().ToList().ForEach(each => work[each.Key] = each.Value!.DeepClone());
        BadInputTests.AssertRefused(
            () => JobWork.Prepare(Requests.Parse<SubmitJobRequest>($$"""{"{{kind}}": {{work}}}""")), $"{kind}.{field}", words);
    }

    private static Engine.Fluid FluidOf(JsonNode file) =>
        FluidMapping.ToEngine(Requests.Parse<FlashRequest>(Requests.FluidOf(file)).Fluid);
}

using Thermo.Engine.Diagrams;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Diagrams;

/// <summary>Diagrams of random mixtures are whole, and agree with flashes.</summary>
[Trait("Category", "Sweep")]
public class RandomDiagramTests
{
    public static TheoryData<string> Kinds => ["Databank", "Plant", "GammaPhi", "ExcessGibbs", "OtherCubics", "Asymmetric"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void An_envelope_is_where_flashes_change(string kind) => Sweep.Run(kind == "Databank" ? 200 : 10, seed =>
    {
        var (fluid, feed, _, _) = Sample(kind, seed);
        var envelope = new Envelope(fluid, feed, default).Trace();
        return
        [
            .. DiagramJudge.IsWhole(envelope),
            .. DiagramJudge.Separates(fluid, feed, envelope, every: 7),
            .. DiagramJudge.Covers(fluid, feed, envelope, envelope.Frame, steps: 14),
        ];
    });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Binaries_and_ternaries_have_the_tie_lines_of_flashes_and_no_others(string kind) => Sweep.Run(24, seed =>
    {
        var sample = Sample(kind, seed);
        var (fluid, temperatureK, pressurePa) = (sample.First(3 - seed % 2) ?? sample.Fluid, sample.TemperatureK, sample.PressurePa);
        IDiagramPlan plan = fluid.Definition.Components.Count == 3 ? new TernaryDiagram(fluid, temperatureK, pressurePa)
            : seed % 4 < 2 ? new BinaryDiagram(fluid, temperatureK, null, default)
            : new BinaryDiagram(fluid, null, pressurePa, default);
        var diagram = plan.Trace();
        return
        [
            .. DiagramJudge.IsWhole(diagram),
            .. DiagramJudge.TieLinesAreStable(fluid, diagram, every: 5),
            .. DiagramJudge.HasEveryTieLine(fluid, diagram, new(seed), feeds: 100),
        ];
    });

    [Theory]
    [InlineData("Plant")]
    [InlineData("RandomKij")]
    public void The_lines_of_a_global_diagram_meet_at_their_end_points(string kind) => Sweep.Run(20, seed =>
    {
        var diagram = new GlobalDiagram(Sample(kind, seed).First(2)!, default).Trace();
        return [.. DiagramJudge.IsWhole(diagram), .. DiagramJudge.EndsMeet(diagram)];
    });

    [Theory]
    [InlineData("Databank")]
    [InlineData("Plant")]
    public void A_close_up_of_an_envelope_is_where_flashes_change(string kind) => Sweep.Run(12, seed =>
    {
        var (fluid, feed, _, _) = Sample(kind, seed);
        var points = new Envelope(fluid, feed, default).Trace().Curves.SelectMany(curve => curve.Points).ToList();
        var (middle, factor) = (points[new Random(seed).Next(points.Count)], 1 + Math.Pow(10, -2 - seed % 2));
        var (t, p) = (middle.TemperatureK, middle.PressurePa);
        var envelope = new Envelope(fluid, feed, new(t / factor, t * factor, p / Math.Pow(factor, 8), p * Math.Pow(factor, 8))).Trace();
        return
        [
            envelope.Curves.Count > 0 ? null : $"No curve passes {t} K, {p} Pa.",
            .. DiagramJudge.IsWhole(envelope),
            .. DiagramJudge.Covers(fluid, feed, envelope, envelope.Frame, steps: 5),
        ];
    });

    private static RandomCase Sample(string kind, int seed) =>
        Enum.TryParse<MixtureKind>(kind, out var mixture)
            ? RandomCase.Of(mixture, seed)
            : RandomModel.Of(Enum.Parse<ModelKind>(kind), seed);
}

using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

public class PoreTests
{
    private static readonly string[] Hydrocarbons =
        ["methane", "ethane", "propane", "n-butane", "n-hexane", "n-decane", "toluene", "nitrogen", "CO2"];
    private static readonly Fluid Oil = Shifted("methane", "propane", "n-hexane", "n-hexadecane");
    private static readonly double[] Feed = [0.4, 0.15, 0.15, 0.3];

    private static Fluid Shifted(params string[] ids) =>
        Fluid.Of(Fluid.Of(ids).Definition with { VolumeTranslation = VolumeTranslation.Databank });

    private static FlashResult Bubble(Fluid fluid, double[] feed, double temperatureK, Pore? pore)
    {
        var query = new SaturationQuery { TemperatureK = temperatureK, Kind = SaturationKind.Bubble, Pore = pore };
        return Assert.Single(fluid.Saturation(feed, query).Points).Equilibrium;
    }

    [Fact]
    public void A_very_wide_pore_gives_the_bulk_result()
    {
        var (bulk, wide) = (Oil.Flash(Feed, 350, 5e6), Oil.Flash(Feed, 350, 5e6, new() { Pore = new(1) }));
        Near.Equal(bulk.VaporFraction, wide.VaporFraction, 1e-8);
        Near.Equal(bulk.Phases[0].KValuesOver(bulk.Phases[1]), wide.Phases[0].KValuesOver(wide.Phases[1]), 1e-8);
        Near.Equal(Bubble(Oil, Feed, 350, null).PressurePa, Bubble(Oil, Feed, 350, new(1)).PressurePa, 1e-8);
        Near.Equal(bulk.VaporFraction, Oil.Flash(Feed, 350, 5e6, new() { Pore = new(1e-8) { ContactAngleDeg = 90 } }).VaporFraction, 1e-9);
    }

    [Theory]
    [InlineData(1e-7, 0)]
    [InlineData(1e-8, 0)]
    [InlineData(1e-8, 60)]
    [InlineData(1e-8, 140)]
    public void A_pure_fluid_follows_Kelvin(double radiusM, double angleDeg)
    {
        var hexane = Shifted("n-hexane");
        var (bulk, held) = (Bubble(hexane, [1], 280, null), Bubble(hexane, [1], 280, new(radiusM) { ContactAngleDeg = angleDeg }));
        var capillaryPa = 2 * bulk.Interfaces()[0].TensionNPerM * Math.Cos(angleDeg * Math.PI / 180) / radiusM;
        Near.Equal(capillaryPa, held.Phases[0].PressurePa - held.Phases[1].PressurePa, 1e-8);
        Near.Equal(
            -capillaryPa * bulk.Phases[1].MolarVolumeM3PerMol / (PhysicalConstants.R * 280),
            Math.Log(held.PressurePa / bulk.PressurePa),
            0.012);

        var between = hexane.Flash(
            [1], 280, (bulk.PressurePa + held.PressurePa) / 2, new() { Pore = new(radiusM) { ContactAngleDeg = angleDeg } });
        Assert.Equal(angleDeg < 90 ? PhaseKind.Liquid : PhaseKind.Vapor, Assert.Single(between.Phases).Kind);
    }

    [Fact]
    public void A_liquid_that_does_not_wet_stands_above_the_pressure_of_its_vapour()
    {
        var pore = new Pore(1e-8) { ContactAngleDeg = 180 };
        var liquid = Assert.Single(Shifted("n-hexane").Flash([1], 280, 1e6, new() { Pore = pore }).Phases);
        Near.Equal(1e6 + 2 * 0.0199 / 1e-8, liquid.PressurePa, 0.05);
    }

    [Fact]
    public void An_oil_boils_at_a_lower_pressure_as_the_pore_narrows()
    {
        var points = ((Pore?[])[null, new(1e-6), new(1e-7), new(1e-8), new(5e-9)]).Select(pore => Bubble(Oil, Feed, 350, pore)).ToList();
        foreach (var (wider, narrower) in points.Zip(points.Skip(1)))
        {
            Assert.True(narrower.PressurePa < wider.PressurePa);
            Assert.True(narrower.Phases.Min(phase => phase.PressurePa) < wider.Phases.Min(phase => phase.PressurePa));
        }

        var tolman = Bubble(Oil, Feed, 350, new(1e-8) { TolmanLengthM = 1e-9 });
        Near.Equal(points[3].CapillaryPressurePa / 1.2, tolman.CapillaryPressurePa, 0.02);
        Near.Equal(2 * tolman.Interfaces()[0].TensionNPerM / 1e-8, tolman.CapillaryPressurePa, 1e-7);
    }

    [Theory]
    [InlineData(TensionMethod.Miqueu, 0.04)]
    [InlineData(TensionMethod.Parachor, 0.08)]
    [InlineData(TensionMethod.Danesh, 0.25)]
    public void Tensions_are_near_the_measured_ones(TensionMethod method, double error)
    {
        foreach (var name in (string[])["n-heptane", "benzene", "n-decane"])
        {
            var found = Bubble(Shifted(name), [1], 298, null).Interfaces(new(method))[0];
            Near.Equal(PureCompound.Of(name).SurfaceTensionNPerM(298).Value, found.TensionNPerM, error);
        }
    }

    [Theory]
    [InlineData("water", 0.0720, true)]
    [InlineData("ethanol", 0.0220, true)]
    [InlineData("n-heptane", 0.0197, false)]
    public void Miqueu_warns_where_it_misses_the_measured_tension(string name, double measuredNPerM, bool associates)
    {
        var found = Bubble(Shifted(name), [1], 298.15, null).Interfaces()[0];
        Assert.Equal(associates, Math.Abs(found.TensionNPerM / measuredNPerM - 1) > 0.15);
        Assert.Equal(associates, found.Warnings.Any(warning => warning.Code == "TENSION_FAR_FROM_DATA"));
    }

    [Fact]
    public void A_missing_parachor_is_estimated_and_says_so()
    {
        var known = Shifted("methane", "n-decane");
        var components = known.Definition.Components.Select(each => each with { Compound = each.Compound with { Parachor = null } });
        var lacking = Fluid.Of(known.Definition with { Components = [.. components] });
        var estimate = Assert.Single(lacking.Flash([1, 1], 310, 5e6).Interfaces());
        Near.Equal(known.Flash([1, 1], 310, 5e6).Interfaces()[0].TensionNPerM, estimate.TensionNPerM, 0.15);
        Assert.Equal("ESTIMATED_PARACHOR", Assert.Single(estimate.Warnings).Code);
    }

    [Fact]
    public void What_a_pore_cannot_hold_is_refused()
    {
        string Cause(Fluid fluid, double[] feed, double t, double p, double radiusM) =>
            Assert.Throws<CalculationException>(() => fluid.Flash(feed, t, p, new() { Pore = new(radiusM) })).Message;
        Assert.Contains("third", Cause(Fluid.Of("methane", "n-hexane", "water"), [1, 1, 1], 300, 3e6, 1e-8));
        Assert.Contains("tears", Cause(Shifted("n-decane"), [1], 500, 3e5, 5e-10));
        Assert.Equal("pore", Assert.Throws<InvalidInputException>(
            () => Oil.Flash(Feed, new FlashSpecification { PressurePa = 1e6, VaporFraction = 0.5 }, new() { Pore = new(1e-8) })).Field);
    }

    /// <summary>Each phase is worked out anew from its volume, and the tension from the parachors.</summary>
    [Fact]
    [Trait("Category", "Sweep")]
    public void Every_split_meets_Laplace_and_every_boundary_parts_two_states() => Sweep.Run(40, seed =>
    {
        var random = new Random(seed);
        var fluid = Shifted(RandomCase.Pick(random, Hydrocarbons, 2, 5));
        double[] feed = [.. fluid.Definition.Components.Select(_ => RandomCase.LogBetween(random, 0.01, 1))];
        var meanCriticalK = feed.Select((z, i) => z * fluid.Resolved.Components[i].Constants.TemperatureK).Sum() / feed.Sum();
        var t = RandomCase.Between(random, 0.75, 1.25) * meanCriticalK;
        var pore = new Pore(seed % 4 == 0 ? 0.01 : RandomCase.LogBetween(random, 5e-9, 1e-6)) { ContactAngleDeg = seed % 3 * 60 };
        var query = new SaturationQuery { TemperatureK = t, From = 1e-3, To = 1e8 };
        var (bulk, held) = (fluid.Saturation(feed, query).Points, fluid.Saturation(feed, query with { Pore = pore }));
        if (bulk.Any(point => point.Equilibrium.Phases.Count > 2))
        {
            return [];
        }

        FlashResult At(double p) => fluid.Flash(feed, t, p, new() { Pore = pore });
        string? Fault(FlashResult result)
        {
            PhaseState Anew(Phase phase) => fluid.StateAtTemperatureAndVolume([.. phase.Composition], t, phase.MolarVolumeM3PerMol);
            var (first, last) = (Anew(result.Phases[0]), Anew(result.Phases[^1]));
            double Excess(int i) => last.Composition[i] / last.MolarVolumeM3PerMol - first.Composition[i] / first.MolarVolumeM3PerMol;
            var contrast = 1e-6 * fluid.Resolved.Components.Select((each, i) => each.Compound.Parachor!.Value * Excess(i)).Sum();
            var tension = 1e-3 * Math.Pow(contrast, 4);
            var laplacePa = Math.Sign(contrast) * 2 * tension * Math.Cos(pore.ContactAngleDeg * Math.PI / 180) / pore.RadiusM;
            var meetsLaplace = Math.Abs(first.PressurePa - last.PressurePa - laplacePa) < 0.1;
            var hasEqualFugacities = first.FugacitiesPa.Zip(last.FugacitiesPa).All(f => Math.Abs(f.First / f.Second - 1) < 1e-6);
            return meetsLaplace && hasEqualFugacities ? null : $"No equilibrium at {t} K and {result.PressurePa} Pa.";
        }

        var pressures = held.Points.Select(point => point.Equilibrium.PressurePa).ToList();
        var isAsInBulk = bulk.Count == pressures.Count
            && bulk.Zip(pressures).All(pair => Math.Abs(pair.First.Equilibrium.PressurePa / pair.Second - 1) < 1e-5);
        var hasLostBoundary = bulk.Count >= 2 && pressures.Count < 2 && pore.ContactAngleDeg <= 90;
        bool Parts(double p) => At(p * (1 - 1e-6)).Phases.Count != At(p * (1 + 1e-6)).Phases.Count;
        return
        [
            .. held.Warnings.Select(warning => warning.Message),
            pore.RadiusM < 0.01 || isAsInBulk ? null : $"The wide pore has {string.Join(", ", pressures)} Pa at {t} K.",
            hasLostBoundary ? $"The pore has only {pressures.Count} boundaries at {t} K." : null,
            .. held.Points.Select(point => Fault(point.Equilibrium)),
            .. pressures.Zip(pressures.Skip(1), (a, b) => Fault(At((a + b) / 2))),
            .. pressures.Select(p => Parts(p) ? null : $"Nothing changes at {t} K and {p} Pa."),
        ];
    });
}

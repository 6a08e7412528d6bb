using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

public class SaturationTests
{
    [Theory]
    [MemberData(nameof(SpecifiedFlashTests.Kinds), MemberType = typeof(SpecifiedFlashTests))]
    [Trait("Category", "Sweep")]
    public void Boundaries_are_where_flashes_change_and_none_is_left_out(MixtureKind kind) =>
        Sweep.Run(40, seed => RoundTrips.OfBoundaries(RandomCase.Of(kind, seed), isIsotherm: seed % 2 == 0, scanPoints: 1000));

    [Fact]
    public void Each_bubble_pressure_of_methane_and_ethane_is_found_or_does_not_exist()
    {
        var (fluid, found) = (Fluid.Of("methane", "ethane"), 0);
        for (var percent = 1; percent <= 30; percent++)
        {
            // An isotherm has a bubble point exactly when it is colder than the critical point.
            double[] feed = [percent, 100 - percent];
            var points = fluid.Saturation(feed, new() { TemperatureK = 280, Kind = SaturationKind.Bubble }).Points;
            Assert.Equal(fluid.CriticalPoints(feed).Single(point => point.IsStable).State.TemperatureK > 280 ? 1 : 0, points.Count);
            foreach (var pressurePa in points.Select(point => point.Equilibrium.PressurePa))
            {
                Assert.Equal(
                    [2, 1],
                    [fluid.Flash(feed, 280, pressurePa * 0.9999).Phases.Count, fluid.Flash(feed, 280, pressurePa * 1.0001).Phases.Count]);
                found++;
            }
        }

        Assert.True(found > 25);
    }

    [Theory]
    [InlineData(0.4)]
    [InlineData(0.99)]
    [InlineData(0.999999)]
    public void A_pure_substance_boils_up_to_its_critical_point_as_clapeyron_says(double reducedTemperature)
    {
        var (fluid, tc) = (Fluid.Of("propane"), Databank.Find("propane").CriticalTemperatureK!.Value);
        FlashResult At(double t) => Assert.Single(fluid.Saturation([1], new() { TemperatureK = t }).Points).Equilibrium;
        var (t, point) = (reducedTemperature * tc, At(reducedTemperature * tc));
        var (vapor, liquid) = (point.Phases[0], point.Phases[1]);

        Assert.Equal((PhaseKind.Vapor, 0, 1), (vapor.Kind, vapor.Fraction, liquid.Fraction));
        var slope =
            (vapor.State.EnthalpyJPerMol - liquid.State.EnthalpyJPerMol) / (t * (vapor.MolarVolumeM3PerMol - liquid.MolarVolumeM3PerMol));
        Near.Equal(slope, Near.Slope(each => At(each).PressurePa, t, 1e-4), 1e-4);
        Near.Equal(t, Assert.Single(fluid.Saturation([1], new() { PressurePa = point.PressurePa }).Points).Equilibrium.TemperatureK, 1e-10);
        Assert.Empty(fluid.Saturation([1], new() { TemperatureK = tc * (2 - reducedTemperature) }).Points);
    }

    [Fact]
    public void Both_dew_points_are_found_to_within_a_millikelvin_of_the_cricondentherm()
    {
        var (fluid, feed) = (Fluid.Of("methane", "n-hexane"), new[] { 0.97, 0.03 });
        IEnumerable<double> DewTemperatures(double p) =>
            fluid.Saturation(feed, new() { PressurePa = p, From = 250 }).Points.Select(x => x.Equilibrium.TemperatureK);
        var hottest = Enumerable.Range(50, 50).SelectMany(bar => DewTemperatures(bar * 1e5)).Max();

        var points = fluid.Saturation(feed, new() { TemperatureK = hottest - 1e-3 }).Points;

        Assert.Equal([(SaturationKind.Dew, false), (SaturationKind.Dew, true)], points.Select(point => (point.Kind, point.IsRetrograde)));
        Assert.InRange(points[1].Equilibrium.PressurePa / points[0].Equilibrium.PressurePa, 1, 1.05);
    }

    [Theory]
    [InlineData(0.9, true)]
    [InlineData(0.1, false)]
    public void Whichever_of_water_and_oil_really_condenses_first_is_the_dew(double water, bool waterIsFirst)
    {
        var (fluid, feed) = (Fluid.Of("water", "n-octane", "n-hexane"), new[] { water, (1 - water) / 2, (1 - water) / 2 });
        var points = fluid.Saturation(feed, new() { PressurePa = 1e5, From = 280 }).Points;
        Assert.Equal(
            [SaturationKind.ThreePhaseBubble, SaturationKind.ThreePhaseDew, SaturationKind.Dew], points.Select(point => point.Kind));
        Assert.Equal(waterIsFirst, points[^1].Equilibrium.Phases[^1].Composition[0] > 0.9);
    }

    [Fact]
    public void A_second_liquid_appears_at_a_cloud_point()
    {
        var points = Fluid.Of("n-hexane", "water").Saturation([0.999, 0.001], new() { PressurePa = 1e6, From = 250 }).Points;
        Assert.Equal([SaturationKind.Cloud, SaturationKind.Bubble, SaturationKind.Dew], points.Select(point => point.Kind));
    }

    [Fact]
    public void Components_of_zero_amount_change_no_boundary_and_no_critical_point()
    {
        var (with, without) = (Fluid.Of("helium", "methane", "nC30", "propane"), Fluid.Of("methane", "propane"));
        static double[] Numbers(Fluid fluid, double[] feed) =>
        [
            .. fluid.Saturation(feed, new() { PressurePa = 2e6 }).Points.Select(point => point.Equilibrium.TemperatureK),
            .. fluid.CriticalPoints(feed).Select(point => point.State.TemperatureK),
            fluid.Flash(feed, new FlashSpecification { PressurePa = 2e6, EnthalpyJPerMol = -8000 }).TemperatureK,
        ];
        Near.Equal(Numbers(without, [1, 1]), Numbers(with, [0, 1, 0, 1]), 1e-12);
    }

    /// <summary>Liquids that hardly mix boil at the sum of their vapour pressures. As one liquid they would boil at far more.</summary>
    [Fact]
    public void The_quick_mode_has_the_bubble_point_of_one_liquid_and_says_that_it_is_not_tested()
    {
        var (fluid, query) = (Fluid.Of("n-hexane", "water"), new SaturationQuery { TemperatureK = 330, Kind = SaturationKind.Bubble });
        FlashResult Boiling(double[] feed, int? maxPhases) =>
            Assert.Single(fluid.Saturation(feed, query with { MaxPhases = maxPhases }).Points).Equilibrium;
        var (stable, quick) = (Boiling([0.98, 0.02], null), Boiling([0.98, 0.02], 2));

        Near.Equal(Boiling([1, 0], null).PressurePa + Boiling([0, 1], null).PressurePa, stable.PressurePa, 0.02);
        Assert.Equal((3, StabilityCheck.Stable), (stable.Phases.Count, stable.Diagnostics.Stability));
        Assert.Equal((2, StabilityCheck.FeedOnly), (quick.Phases.Count, quick.Diagnostics.Stability));
        Near.Equal(quick.Phases[0].State.FugacitiesPa, quick.Phases[1].State.FugacitiesPa, 1e-9);
        Near.Equal(Boiling([0.9999, 0.0001], null).PressurePa, Boiling([0.9999, 0.0001], 2).PressurePa, 1e-9);
        Assert.Equal(
            "maxPhases",
            Assert.Throws<InvalidInputException>(() => fluid.Saturation([1, 1], query with { Kind = null, MaxPhases = 2 })).Field);
    }

    /// <summary>Just above the critical temperature the feed's limit of stability looks like a bubble point to Newton's method.</summary>
    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-4)]
    public void The_quick_mode_has_no_bubble_point_past_the_critical_point(double excess)
    {
        var (fluid, feed) = (Fluid.Of("hydrogen", "isobutane").With(Cubic.SoaveRedlichKwong), new[] { 0.5709, 0.4291 });
        var query = new SaturationQuery { TemperatureK = Assert.Single(fluid.CriticalPoints(feed)).State.TemperatureK * (1 + excess) };
        Assert.Equal([SaturationKind.Dew, SaturationKind.Dew], fluid.Saturation(feed, query).Points.Select(point => point.Kind));
        Assert.Empty(fluid.Saturation(feed, query with { Kind = SaturationKind.Bubble, MaxPhases = 2 }).Points);
    }

    [Fact]
    public void A_vapour_fraction_too_near_a_critical_point_to_resolve_is_not_made_up_of_three_phases()
    {
        var (fluid, feed) = (Fluid.Of("methane", "propane", "n-pentane"), new[] { 0.8, 0.15, 0.05 });
        FlashResult At(double temperatureK) =>
            fluid.Flash(feed, new FlashSpecification { TemperatureK = temperatureK, VaporFraction = 0.5 });
        Assert.Equal(2, At(265).Phases.Count);
        Assert.Equal(Failure.NotConverged, Assert.Throws<CalculationException>(() => At(265.2)).Failure);
    }
}

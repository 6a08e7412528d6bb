using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Equilibrium;

[Trait("Category", "Sweep")]
public class StabilityTests
{
    [Fact]
    public void Stationary_points_are_stationary_by_an_independent_model_and_the_verdict_is_the_flashs() => Sweep.Run(600, seed =>
    {
        var sample = RandomCase.Of(seed % 2 == 0 ? MixtureKind.Plant : MixtureKind.Compressible, seed);
        var result = sample.Fluid.Stability(sample.Feed, sample.TemperatureK, sample.PressurePa);
        var model = new PlainCubic(sample.Fluid, sample.TemperatureK, sample.PressurePa);
        var plane = model.LnPhi(sample.Feed, Root.Stable).Zip(sample.Feed, (lnPhi, z) => lnPhi + Math.Log(z)).ToArray();

        // At a stationary point every component lies the same distance from the plane.
        bool IsStationary(IReadOnlyList<double> w, double distance, Root root) =>
            model.LnPhi(w, root).Select((lnPhi, i) => w[i] < 1e-290 ? 0 : lnPhi + Math.Log(w[i]) - plane[i] - distance)
                .All(gap => Math.Abs(gap) < 1e-7);
        var isRight = result.IsStable == (sample.Flash().Phases.Count == 1) && result.StationaryPoints.All(point =>
            IsStationary(point.Composition, point.TangentPlaneDistance, Root.Liquid)
                || IsStationary(point.Composition, point.TangentPlaneDistance, Root.Vapor));
        return [isRight ? null : sample.ToString()];
    });

    [Fact]
    public void A_feed_of_gas_oil_and_water_has_a_gas_and_a_water_below_its_plane()
    {
        var points = Fluid.Of("methane", "n-decane", "water").Stability([1, 1, 1], 300, 1e6).StationaryPoints;
        Assert.Contains(points, point => point is { Composition: [> 0.8, _, _], TangentPlaneDistance: < 0 });
        Assert.Contains(points, point => point is { Composition: [_, _, > 0.99], TangentPlaneDistance: < 0 });
        Assert.Equal(points.OrderBy(point => point.TangentPlaneDistance), points);
    }

    [Fact]
    public void A_pure_substance_has_its_own_critical_point()
    {
        var (compound, point) = (Databank.Find("CO2"), Assert.Single(Fluid.Of("CO2").CriticalPoints([1])));
        Near.Equal(
            [compound.CriticalTemperatureK!.Value, compound.CriticalPressurePa!.Value],
            [point.State.TemperatureK, point.State.PressurePa],
            1e-8);
        Assert.True(point.IsStable);
    }

    /// <summary>A mixture of type III: its critical line is broken, so that some compositions have no point and others several.</summary>
    [Fact]
    public void Methane_and_hydrogen_sulfide_have_no_critical_point_or_several()
    {
        var fluid = Fluid.Of("methane", "hydrogen sulfide").With(Cubic.SoaveRedlichKwong)
            .WithInteractions(new Interaction("C1", "H2S") { Kij = 0.08 });
        var all = Enumerable.Range(1, 199).Select(k => fluid.CriticalPoints([k, 200 - k])).ToList();
        Assert.Contains(all, points => points.Count == 0);
        Assert.Contains(all, points => points.Count(point => point.IsStable) == 2);
        Assert.Contains(all, points => points.Any(point => !point.IsStable));
    }

    [Fact]
    public void A_stable_critical_point_is_a_phase_boundary_whose_two_phases_are_alike() => Sweep.Run(150, seed =>
    {
        var sample = RandomCase.Of(MixtureKind.Plant, seed);
        sample = sample with { Feed = [.. sample.Feed.Select(z => z + 0.05)] };
        return sample.Fluid.CriticalPoints(sample.Feed).Where(point => point.IsStable).Select(point =>
        {
            var (t, p) = (point.State.TemperatureK, point.State.PressurePa);

            // Near an azeotrope the two-phase region ends there in a cusp, which only a slightly colder isotherm crosses.
            var isotherm = new SaturationQuery { TemperatureK = t, From = 0.9 * p, To = 1.1 * p };
            SaturationQuery[] lines =
                [isotherm, isotherm with { TemperatureK = t * (1 - 3e-5) }, new() { PressurePa = p, From = 0.98 * t, To = 1.02 * t }];
            var isFound =
                lines.SelectMany(line => sample.Fluid.Saturation(sample.Feed, line).Points, (_, each) => each.Equilibrium).Any(edge =>
                Math.Abs(edge.TemperatureK / t - 1) + Math.Abs(edge.PressurePa / p - 1) < 1e-3
                && edge.Phases[0].MolarVolumeM3PerMol < 1.1 * edge.Phases[1].MolarVolumeM3PerMol);
            return isFound ? null : $"{t} K, {p} Pa: {sample}";
        });
    });
}

using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.Cubics;

namespace Thermo.Engine.Tests.Models;

public class CubicTests
{
    [Theory]
    [InlineData("VDW", 27.0 / 64, 0.125, 0.375)]
    [InlineData("RK", 0.427480233540, 0.086640349965, 1.0 / 3)]
    [InlineData("SRK", 0.427480233540, 0.086640349965, 1.0 / 3)]
    [InlineData("PR", 0.457235528921, 0.077796073904, 0.3074013087)]
    [InlineData("TST", 343.0 / 729, 2.0 / 27, 8.0 / 27)]
    public void A_cubic_has_its_published_constants_and_passes_through_the_critical_point(
        string name, double omegaA, double omegaB, double zc)
    {
        var (cubic, methane) = (ModelCatalog.Cubics.Named(name, ""), Databank.Find("methane"));
        Near.Equal([omegaA, omegaB], [cubic.Shape!.Value.OmegaA, cubic.Shape.Value.OmegaB], 1e-11);
        var state = Fluid.Of("methane").With(cubic).State([1], methane.CriticalTemperatureK!.Value, methane.CriticalPressurePa!.Value);
        Near.Equal(zc, state.Compressibility, 1e-4);
    }

    [Fact]
    public void Roots_are_found_to_full_precision_however_far_apart()
    {
        var random = new Random(1);
        for (var k = 0; k < 20_000; k++)
        {
            // A cubic with three chosen roots, for the e1 = e2 of van der Waals: e² is their product, and 1 − 2e their sum.
            var smallest = Math.Pow(10, -1.5 - 12 * random.NextDouble());
            var middle = smallest * Math.Pow(0.1 / smallest, 0.1 + 0.9 * random.NextDouble());
            var root = Math.Sqrt(smallest * middle + 1 - smallest - middle) - Math.Sqrt(smallest * middle);
            var (largest, e) = (root * root, root * Math.Sqrt(smallest * middle));
            var a = smallest * middle + (smallest + middle) * largest + 2 * e - e * e;

            var (low, high) = CubicRoots.FreeVolumes(a, e, e);
            Near.Equal([smallest, largest], [low, high], 1e-9);
        }
    }

    /// <summary>The steam tables give 3,536.8 Pa at 300 K. The default alphas are 15 % or more too low.</summary>
    [Theory]
    [InlineData("PR", "prsv", 0.01)]
    [InlineData("SRK", "mathias", 0.03)]
    public void A_fitted_alpha_from_the_databank_gives_the_vapor_pressure_of_water(string cubic, string alpha, double tolerance)
    {
        var water = Fluid.Of(new FluidDefinition
        {
            EquationOfState = ModelCatalog.Cubics.Named(cubic, ""),
            Components = [new(Databank.Find("water")) { Alpha = new(alpha) }],
        });
        Assert.Equal(1, water.Flash([1], 300, 3536.8 * (1 - tolerance)).VaporFraction);
        Assert.Equal(0, water.Flash([1], 300, 3536.8 * (1 + tolerance)).VaporFraction);
    }

    [Fact]
    public void A_custom_cubic_with_the_u_and_w_of_peng_and_robinson_is_theirs()
    {
        var known = Fluid.Of("methane", "n-decane").WithInteractions(new Interaction("methane", "n-decane") { Kij = 0.04 });
        var slopes = known.CubicParameters([1, 1], 300)!.Components.Select(each => each.AlphaFunction);
        var custom = Fluid.Of(known.Definition with
        {
            EquationOfState = Cubic.Custom(u: 2, w: -1),
            Components = [.. known.Definition.Components.Zip(slopes, (component, alpha) => component with { Alpha = alpha })],
        });
        Near.Equal(known.Flash([1, 1], 350, 5e6).Phases[1].Composition, custom.Flash([1, 1], 350, 5e6).Phases[1].Composition, 1e-9);
    }

    /// <summary>Tc = (Ωa/Ωb)/θc and Pc ∝ Tc/b, at a constant α.</summary>
    [Fact]
    public void A_custom_cubic_s_own_omegas_move_its_critical_point()
    {
        var argon = Databank.Find("argon");
        var fluid = Fluid.Of(new FluidDefinition
        {
            EquationOfState = Cubic.Custom(0, 0, omegaA: 1.1 * 27 / 64, omegaB: 0.125),
            Components = [new(argon) { Alpha = new("constant") }],
        });
        var point = Assert.Single(fluid.CriticalPoints([1])).State;
        Near.Equal(
            [1.1 * argon.CriticalTemperatureK!.Value, 1.1 * argon.CriticalPressurePa!.Value], [point.TemperatureK, point.PressurePa], 1e-7);
    }

    /// <summary>The handbook densities at 298.15 K, in kg/m³. Without a shift SRK is 8 to 25 % too low.</summary>
    [Theory]
    [InlineData("water", VolumeTranslation.Databank, 997.05, 0.005)]
    [InlineData("n-hexane", VolumeTranslation.Databank, 654.8, 0.005)]
    [InlineData("n-hexane", VolumeTranslation.Rackett, 654.8, 0.03)]
    public void A_volume_shift_mends_a_liquid_s_density(string id, VolumeTranslation translation, double density, double tolerance)
    {
        foreach (var cubic in new[] { Cubic.SoaveRedlichKwong, Cubic.PengRobinson })
        {
            var fluid = Fluid.Of(Fluid.Of(id).Definition with { EquationOfState = cubic, VolumeTranslation = translation });
            Near.Equal(density, fluid.State([1], 298.15, 1e5).DensityKgPerM3, tolerance);
        }
    }

    [Fact]
    public void A_volume_shift_moves_no_equilibrium_critical_point_or_entropy()
    {
        var plain = Fluid.Of("methane", "carbon dioxide", "n-decane");
        double[] Numbers(Fluid fluid) =>
        [
            .. fluid.Flash([5, 2, 3], 350, 1e7).Phases.SelectMany(phase => phase.Composition.Append(phase.State.EntropyJPerMolK!.Value)),
            .. fluid.CriticalPoints([5, 2, 3]).SelectMany(point => new[] { point.State.TemperatureK, point.State.PressurePa }),
        ];
        Near.Equal(Numbers(plain), Numbers(Fluid.Of(plain.Definition with { VolumeTranslation = VolumeTranslation.Databank })), 1e-7);
    }
}

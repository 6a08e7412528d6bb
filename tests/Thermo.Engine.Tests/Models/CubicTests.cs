using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Tests.Models;

public class CubicTests
{
    [Theory]
    [InlineData("VDW", 27.0 / 64, 0.125, 0.375)]
    [InlineData("RK", 0.427480233540, 0.086640349965, 1.0 / 3)]
    [InlineData("SRK", 0.427480233540, 0.086640349965, 1.0 / 3)]
    [InlineData("PR", 0.457235528921, 0.077796073904, 0.3074013087)]
    public void A_cubic_has_its_published_constants_and_passes_through_the_critical_point(
        string name, double omegaA, double omegaB, double zc)
    {
        var (cubic, methane) = (ModelCatalog.Cubics.Named(name, ""), Databank.Find("methane"));
        Near.Equal([omegaA, omegaB], [cubic.OmegaA, cubic.OmegaB], 1e-11);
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

    [Fact]
    public void Every_alpha_is_1_at_the_critical_point_from_both_sides()
    {
        foreach (var model in ModelCatalog.Alphas)
        {
            var alpha = Create(model, model.Cubics?[0] ?? Cubic.PengRobinson, 0.3, [.. model.Parameters.Select(_ => 0.1)]);
            Near.Equal([1, 1], [alpha.Root(1 - 1e-12).Value, alpha.Root(1 + 1e-12).Value], 1e-10, what: model.Name);
        }
    }

    [Fact]
    public void The_two_branches_of_the_mathias_alpha_have_one_slope_at_the_critical_point()
    {
        var alpha = Create(MathiasAlpha.Model, Cubic.SoaveRedlichKwong, 0.344, [0.1277]);
        Near.Equal(alpha.Root(Jet.Variable(1)).First, alpha.Root(Jet.Variable(1 + 1e-12)).First, 1e-9);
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

    private static AlphaFunction Create(AlphaModel model, Cubic cubic, double omega, double[] parameters) =>
        model.Create(new(cubic, omega, parameters));
}

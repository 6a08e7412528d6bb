using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;
using Thermo.Engine.Tests.Support;

namespace Thermo.Engine.Tests.Models;

public class AlphaTests
{
    /// <summary>
    /// The values are those of the Python package thermo 0.6.1, at ω = 0.3. Above Tc it has only the functions that keep one form; gceos is
    /// given the κ that make it PRSV2.
    /// </summary>
    [Theory]
    [InlineData("twu", "PR", new[] { 0.3865, 0.872, 1.9693 }, 1.489956789573022, 0.6790221002911859)]
    [InlineData("soave-1984", "PR", new[] { 0.70428, 0.22243 }, 1.498914181818182, 0.6547365714285714)]
    [InlineData("melhem", "PR", new[] { 0.8893, 0.0151 }, 1.493605626885121, 0.7010240237220402)]
    [InlineData("mathias-copeman", "SRK", new[] { 1.0783, -0.5832, 0.5462 }, 1.5602468274344978, 0.6439071193477043)]
    [InlineData("adachi-lu", "VDW", new[] { 1, 0.4 }, 1.5135612484362082, 0.6918309709189365)]
    [InlineData("twu-generalized", "PR", new double[0], 1.4693899824988403, 0.7584294714319486)]
    [InlineData("twu-generalized", "SRK", new double[0], 1.5392966014579492, 0.7074859038248913)]
    [InlineData("androulakis", "PR", new[] { 1.3, 0.2, 0.4 }, 1.4631440794323927, null)]
    [InlineData("yu-lu", "PR", new[] { 0.53, -0.45, 0.31 }, 1.4768070264441524, null)]
    [InlineData("mathias", "TST", new[] { 0.1277, 1 }, 1.561901060633626, null)]
    [InlineData("prsv2", "SRK", new[] { -0.06635, 0.0199, 0.443, 0.87 }, 1.4890710029573504, null)]
    [InlineData("gceos", "PR", new[] { 0.57, 1, 0, 0, -0.06635, 0.0199 * 0.443, 0.0199, 0.5, 0 }, 1.4890710029573504, null)]
    public void An_alpha_agrees_with_another_program(string name, string cubic, double[] parameters, double cold, double? hot)
    {
        var fluid = Own(cubic, new(name, parameters), omega: 0.3);
        double Alpha(double reducedTemperature) => fluid.CubicParameters([1], 500 * reducedTemperature)!.Components[0].Alpha;
        Near.Equal(cold, Alpha(0.55), 1e-12);
        if (hot is not null)
        {
            Near.Equal(hot, Alpha(1.4), 1e-12);
        }
    }

    /// <summary>The definition of ω. Each correlation was made to meet it, within 0.004 for its own cubic; rkpr is solved to.</summary>
    [Theory]
    [InlineData("SRK", "soave", 0.004)]
    [InlineData("SRK", "graboski-daubert", 0.004)]
    [InlineData("PR", "peng-robinson", 0.004)]
    [InlineData("PR", "peng-robinson-1978", 0.004)]
    [InlineData("SRK", "twu-generalized", 0.004)]
    [InlineData("PR", "twu-generalized", 0.004)]
    [InlineData("TST", "twu-generalized", 0.004)]
    [InlineData("RKPR", "rkpr", 1e-9)]
    [InlineData("VDW", "rkpr", 1e-9)]
    public void An_alpha_of_the_acentric_factor_gives_it_back(string cubic, string name, double tolerance) =>
        Assert.All([0, 0.2, 0.5], omega =>
    {
        var point = Assert.Single(Own(cubic, new(name), omega).Saturation([1], new() { TemperatureK = 350 }).Points);
        Near.Equal(omega, -1 - Math.Log10(point.Equilibrium.PressurePa / 4e6), 0, tolerance);
    });

    /// <summary>PRSV's slope jumps by design, and the hydrogen form is not meant for the critical point.</summary>
    [Fact]
    public void Every_alpha_is_1_at_the_critical_point_with_one_slope_from_both_sides() =>
        Assert.All(ModelCatalog.Alphas.Where(model => model.Name != "hydrogen"), model =>
        {
            var root = model.Create([.. SampleModels.Parameters(model), .. SampleModels.Constants(model)], 0.3);
            var (below, above) = (root(Jet.Variable(1 - 1e-12)), root(Jet.Variable(1 + 1e-12)));
            Near.Equal([1, 1], [below.Value, above.Value], 1e-10, what: model.Name);
            Assert.Equal(model.Name is "prsv" or "prsv2" or "gceos", Math.Abs(below.First - above.First) > 1e-5);
        });

    /// <summary>Soave's α of hydrogen passes through 0 and rises again, which is why it has a form of its own.</summary>
    [Fact]
    public void The_hydrogen_form_stays_physical_however_hot()
    {
        var hydrogen = Databank.Find("hydrogen");
        var soave = new FluidDefinition { EquationOfState = Cubic.SoaveRedlichKwong, Components = [new(hydrogen)] };
        var own = Fluid.Of(soave with { Components = [new(hydrogen) { Alpha = new("hydrogen") }] });
        bool Warns(Fluid fluid) => fluid.Flash([1], 4000, 1e5).Warnings.Any(warning => warning.Code == "UNPHYSICAL_ALPHA");
        Assert.Equal((true, false), (Warns(Fluid.Of(soave)), Warns(own)));
        Near.Equal(
            1.202 * Math.Exp(-3.0288), own.CubicParameters([1], 10 * hydrogen.CriticalTemperatureK!.Value)!.Components[0].Alpha, 1e-12);
    }

    [Theory]
    [InlineData("peng-robinson", new double[0], 2000, 3000)] // Past its minimum it rises.
    [InlineData("soave-1984", new[] { 0.7, 0.22 }, 900, 1300)] // It turns negative.
    [InlineData("mathias-copeman", new[] { 0.8, -1.5, 3 }, 200, 480)] // It is concave.
    public void An_alpha_that_is_not_physical_gives_a_warning(string name, double[] parameters, double soundK, double unsoundK)
    {
        var fluid = Own("PR", new(name, parameters), omega: 0.3);
        bool Warns(double temperatureK) => fluid.Flash([1], temperatureK, 1e5).Warnings.Any(warning => warning.Code == "UNPHYSICAL_ALPHA");
        Assert.Equal((false, true), (Warns(soundK), Warns(unsoundK)));
    }

    /// <summary>The jump in the slope of α makes the enthalpy jump at Tc, up or down with the sign of κ1.</summary>
    [Fact]
    public void At_the_kink_of_prsv_an_enthalpy_has_two_states_or_none()
    {
        var water = Databank.Find("water");
        var tc = water.CriticalTemperatureK!.Value;
        FlashResult InTheJump(double kappa1)
        {
            var fluid = Fluid.Of(new FluidDefinition { Components = [new(water) { Alpha = new("prsv", kappa1) }] });
            var enthalpy = (fluid.Flash([1], tc - 1e-9, 5e7).EnthalpyJPerMol + fluid.Flash([1], tc + 1e-9, 5e7).EnthalpyJPerMol) / 2;
            var result = fluid.Flash([1], new FlashSpecification { PressurePa = 5e7, EnthalpyJPerMol = enthalpy });
            Assert.All(result.Alternatives.Prepend(result), state => Near.Equal(enthalpy, state.EnthalpyJPerMol, 1e-9));
            return result;
        }

        var twice = InTheJump(0.07);
        Assert.True(twice.TemperatureK > tc && Assert.Single(twice.Alternatives).TemperatureK < tc);
        Assert.Contains(twice.Warnings, warning => warning.Code == "OTHER_SOLUTIONS");
        Assert.Equal(Failure.NoSuchPoint, Assert.Throws<CalculationException>(() => InTheJump(-0.07)).Failure);
    }

    private static Fluid Own(string cubic, Alpha alpha, double omega)
    {
        var compound = new Compound
        {
            Name = "own",
            CriticalTemperatureK = 500,
            CriticalPressurePa = 4e6,
            AcentricFactor = omega,
            CriticalVolumeM3PerMol = 2.8e-4,
        };
        return Fluid.Of(
            new FluidDefinition { EquationOfState = ModelCatalog.Cubics.Named(cubic, ""), Components = [new(compound) { Alpha = alpha }] });
    }
}

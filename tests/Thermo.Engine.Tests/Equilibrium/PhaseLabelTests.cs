using Thermo.Engine.Equilibrium;

namespace Thermo.Engine.Tests.Equilibrium;

public class PhaseLabelTests
{
    [Theory]
    [InlineData("V", 300, 1e5, "methane", 1)]
    [InlineData("V", 300, 5e7, "methane", 1)]
    [InlineData("V", 300, 1e8, "hydrogen", 1)]
    [InlineData("V", 400, 1e5, "water", 1)]
    [InlineData("L", 300, 1e5, "water", 1)]
    [InlineData("L", 290, 1e7, "carbon dioxide", 1)]
    [InlineData("L", 400, 9.5e6, "ethane", 0.77, "n-heptane", 0.23)]
    [InlineData("VL", 420, 8.7e6, "ethane", 0.77, "n-heptane", 0.23)]
    [InlineData("L", 380, 6e7, "methane", 0.6, "n-hexadecane", 0.4)]
    [InlineData("LV", 370, 4e7, "methane", 0.9, "nC24", 0.1)]
    [InlineData("LL", 300, 1e5, "n-hexane", 1, "water", 1)]
    [InlineData("LL", 380, 6e7, "methane", 0.6, "n-hexadecane", 0.4, "water", 1)]
    [InlineData("LL", 380, 3e7, "methane", 0.6, "n-decane", 0.4, "water", 0.1)]
    [InlineData("LL", 400, 1.95e7, "methane", 0.6, "n-heptane", 0.4, "water", 0.1)]
    [InlineData("LL", 313, 1.8e7, "carbon dioxide", 0.93, "n-hexadecane", 0.07)]
    [InlineData("VL", 300, 3e7, "methane", 1, "water", 1)]
    [InlineData("LL", 170, 5e6, "methane", 1, "hydrogen sulfide", 1)]
    [InlineData("VLL", 300, 1e6, "methane", 1, "n-hexane", 1, "water", 1)]
    public void Phases_are_called_what_an_engineer_would_call_them(
        string kinds, double temperatureK, double pressurePa, params object[] feed)
    {
        var fluid = Fluid.Of(feed.OfType<string>());
        var result = fluid.Flash([.. feed.Where(item => item is not string).Select(Convert.ToDouble)], temperatureK, pressurePa);
        Assert.Equal(kinds, string.Concat(result.Phases.Select(phase => phase.Kind.ToString()[0])));
        Assert.Equal(result.Phases.Where(phase => phase.Kind == PhaseKind.Vapor).Sum(phase => phase.Fraction), result.VaporFraction);
    }

    [Fact]
    public void Without_molar_masses_the_gas_over_an_oil_is_still_the_vapor()
    {
        var definition = Fluid.Of("methane", "nC24").Definition;
        var massless = definition.Components.Select(
            component => component with { Compound = component.Compound with { MolarMassKgPerMol = null } });
        var phases = Fluid.Of(definition with { Components = [.. massless] }).Flash([0.9, 0.1], 370, 4e7).Phases;
        Assert.Equal([PhaseKind.Liquid, PhaseKind.Vapor], phases.Select(phase => phase.Kind));
        Assert.Null(phases[0].State.DensityKgPerM3);
    }
}

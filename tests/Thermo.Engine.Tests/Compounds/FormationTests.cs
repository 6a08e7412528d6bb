using Thermo.Engine.Compounds;

namespace Thermo.Engine.Tests.Compounds;

/// <summary>Expected values are from the NIST-JANAF tables (Chase 1998), in kJ/mol.</summary>
public class FormationTests
{
    /// <summary>The tolerance is for the databank's values at 298.15 K: its methane is 0.35 kJ/mol from JANAF's.</summary>
    [Theory]
    [InlineData("methane", 1000, -89.849, 19.492, 247.549, 0.7)]
    [InlineData("water", 1000, -247.857, -192.590, 232.738, 0.15)]
    [InlineData("carbon dioxide", 1000, -394.623, -395.886, 269.299, 0.15)]
    [InlineData("ammonia", 600, -51.374, 15.879, 220.615, 0.3)]
    public void The_databank_gives_the_tables_values(string id, double t, double enthalpy, double gibbs, double entropy, double tolerance)
    {
        var compound = PureCompound.Of(id);
        Near.Equal(1000 * enthalpy, compound.FormationEnthalpyJPerMol(t).Value, 0, 1000 * tolerance);
        Near.Equal(1000 * gibbs, compound.FormationGibbsEnergyJPerMol(t).Value, 0, 1000 * tolerance);
        Near.Equal(1000 * (enthalpy - gibbs) / t, compound.FormationEntropyJPerMolK(t).Value, 0, tolerance * 2);
        Near.Equal(entropy, compound.AbsoluteEntropyJPerMolK(t).Value, 0.003);
    }

    /// <summary>Each starts from JANAF's own values at 298.15 K, so that only the change with temperature is judged.</summary>
    [Theory]
    [InlineData("H2S", -20.502, 205.757, 400, -24.549, -37.343)]
    [InlineData("H2S", -20.502, 205.757, 600, -30.470, -42.399)]
    [InlineData("H2S", -20.502, 205.757, 1000, -90.024, -40.984)]
    [InlineData("SO2", -296.842, 248.212, 100, -294.559, -296.878)]
    [InlineData("CO2", -393.522, 213.795, 100, -393.208, -393.683)]
    [InlineData("HBr", -36.443, 198.699, 100, -28.622, -37.581)]
    [InlineData("HBr", -36.443, 198.699, 400, -52.261, -56.108)]
    [InlineData("HI", 26.359, 206.589, 400, 16.987, -6.428)]
    [InlineData("HI", 26.359, 206.589, 1000, -6.754, -14.006)]
    [InlineData("HF", -272.546, 173.780, 1000, -274.552, -278.443)]
    public void The_elements_melt_and_boil(
        string id, double standardEnthalpy, double standardEntropy, double t, double enthalpy, double gibbs)
    {
        var compound = PureCompound.Of(
            Databank.Find(id) with { FormationEnthalpyJPerMol = 1000 * standardEnthalpy, AbsoluteEntropyJPerMolK = standardEntropy });
        Near.Equal(1000 * enthalpy, compound.FormationEnthalpyJPerMol(t).Value, 0, 400);
        Near.Equal(1000 * gibbs, compound.FormationGibbsEnergyJPerMol(t).Value, 0, 200);
        Assert.True(t > 200 || compound.FormationGibbsEnergyJPerMol(t).IsExtrapolated);
    }

    [Theory]
    [InlineData("Si", 2000, 94.754, 96.222)]
    [InlineData("Si", 4500, 543.206, 226.976)]
    [InlineData("P", 2000, 102.896, 143.096)]
    [InlineData("B", 2000, 41.828, 47.866)]
    [InlineData("Cl", 2000, 63.512 / 2, 293.033 / 2)]
    public void A_mole_of_atoms_has_the_tables_enthalpy_and_entropy(string symbol, double t, double enthalpy, double entropy)
    {
        var rise = ReferenceElement.Of(symbol)!.At(t);
        Near.Equal(1000 * enthalpy, rise.Enthalpy, 0.005);
        Near.Equal(entropy, Elements.Entropy(symbol) + rise.Entropy, 0.005);
    }

    [Fact]
    public void An_element_has_none_where_it_is_the_reference_state()
    {
        Assert.Equal(0, PureCompound.Of("oxygen").FormationGibbsEnergyJPerMol(1500).Value);
        Assert.Equal(0, PureCompound.Of("bromine").FormationEnthalpyJPerMol(400).Value);
        Near.Equal(3126, PureCompound.Of("bromine").FormationGibbsEnergyJPerMol(298.15).Value, 0, 30);
        Assert.True(PureCompound.Of("ozone").FormationEnthalpyJPerMol(400).Value > 1e5);
    }

    /// <summary>Phases in equilibrium have one Gibbs energy. The bound allows for a boiling point and polynomials of two sources.</summary>
    [Fact]
    public void The_Gibbs_energy_of_an_element_has_no_jump_between_its_ranges() => Assert.All(
        TestFiles.Json("shared/Thermo.Engine/Compounds/Data/elements.json").AsArray(),
        range =>
        {
            var (symbol, t) = ((string)range!["symbol"]!, (double)range["maxK"]!);
            var (below, above) = (ReferenceElement.Of(symbol)!.At(t - 1e-6), ReferenceElement.Of(symbol)!.At(t + 1e-6));
            Near.Equal(below.Enthalpy / t - below.Entropy, above.Enthalpy / t - above.Entropy, 0, 0.3, $"G/T of {symbol} at {t} K");
            Assert.NotNull(Elements.Entropy(symbol));
        });

    [Fact]
    public void What_is_lacking_is_named()
    {
        var methane = Databank.Find("methane");
        var bare = PureCompound.Of(new Compound { Name = "own", FormationEnthalpyJPerMol = -1e5 });
        Assert.Equal(-1e5, bare.FormationEnthalpyJPerMol(298.15).Value);
        Assert.Contains(Correlation.IdealGasHeatCapacity, bare.FormationEnthalpyJPerMol(500).Problem);
        Assert.Contains("absoluteEntropyJPerMolK", bare.FormationGibbsEnergyJPerMol(298.15).Problem);
        Assert.Contains("formula", PureCompound.Of(methane with { Formula = null }).FormationEnthalpyJPerMol(500).Problem);
        Assert.Contains("element Se", PureCompound.Of(methane with { Formula = "H2Se" }).FormationEnthalpyJPerMol(500).Problem);
    }
}

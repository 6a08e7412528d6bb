using System.Globalization;
using Thermo.Engine.Compounds;

namespace Thermo.Engine.Tests.Compounds;

public class DatabankTests
{
    [Theory]
    [InlineData("bromine", "Br2")]
    [InlineData("  Carbon-Dioxide ", "CO2")]
    [InlineData("co2", "CO2")]
    [InlineData("CO₂", "CO2")]
    [InlineData("7732-18-5", "H2O")]
    [InlineData("xlyofnoqvpjjnp-uhfffaoysa-n", "H2O")]
    [InlineData("HIDROGENO", "H2")]
    [InlineData("hidro\u0301geno", "H2")]
    [InlineData("n\u2011butane\u00a0", "C4H10")]
    [InlineData("SiCl4", "Cl4Si")]
    public void A_compound_is_found_however_its_id_is_typed(string id, string formula) =>
        Assert.Equal(formula, Databank.Find(id).Identity!.Formula);

    [Fact]
    public void Look_up_does_not_depend_on_the_culture()
    {
        CultureInfo.CurrentCulture = new("tr-TR");
        Assert.Equal("nitrogen", Databank.Find("NITROGEN").Name);
    }

    [Theory]
    [InlineData("C4H10", "isobutane", "n-butane")]
    [InlineData("xylene", "o-xylene", "p-xylene")]
    [InlineData("butanol", "1-butanol", "2-butanol")]
    [InlineData("2-butene", "cis-2-butene", "trans-2-butene")]
    [InlineData("metahne", "methane")]
    [InlineData("CH3CH2CH3", "propane")]
    public void An_ambiguous_or_unknown_id_gives_candidates_and_no_guess(string id, params string[] candidates) =>
        Assert.Empty(candidates.Except(Assert.Throws<InvalidInputException>(() => Databank.Find(id)).Candidates));

    [Fact]
    public void An_empty_or_endless_id_is_refused_with_a_short_message() => Assert.All(
        ["", " - ", new string('C', 1_000_000)],
        id => Assert.InRange(Assert.Throws<InvalidInputException>(() => Databank.Find(id)).Message.Length, 1, 300));

    [Fact]
    public void Every_compound_of_the_file_is_found_by_each_of_its_ids_and_has_its_constants()
    {
        var rows = TestFiles.Json("shared/Thermo.Engine/Compounds/Data/compounds.json").AsArray();
        Assert.Equal(1081, Databank.Search().Count);
        foreach (var row in rows)
        {
            var ids = row!["synonyms"]!.AsArray().Concat([row["name"], row["cas"], row["inchiKey"]]).Select(id => (string)id!);
            var compound = Assert.Single(ids.Select(Databank.Find).Distinct());
            Assert.Equal(((string?)row["name"], (double?)row["criticalPressurePa"]), (compound.Name, compound.CriticalPressurePa));
            Assert.Equal(1, Fluid.Of(compound.Name).Flash([1], 1.5 * compound.CriticalTemperatureK!.Value, 1e5).VaporFraction);
        }
    }

    [Fact]
    public void A_compound_is_parsed_only_when_it_is_asked_for()
    {
        var index = new CompoundIndex(DatabankFiles.ReadCompounds());
        Assert.NotEmpty(index.Search("meth"));
        Assert.Equal("water", index.Match("H2O").Single().Compound.Name);
        Assert.Equal("water", Assert.Single(index.Entries, entry => entry.IsParsed).Identity.Name);
    }

    [Fact]
    public void Search_puts_the_exact_match_first_and_keeps_to_a_family()
    {
        Assert.Equal("ethane", Databank.Search("ethane")[0].Name);
        Assert.Equal(28, Databank.Families.Count);
        Assert.Equal(32, Databank.Search(family: "N-Alkanes").Count);
        Assert.All(Databank.Search("butan", "alcohols"), found => Assert.Equal("alcohols", found.Family));
        Assert.Contains("alcohols", Assert.Throws<InvalidInputException>(() => Databank.Search(family: "booze")).Message);
    }

    [Fact]
    public void The_notice_comes_with_the_data() => Assert.Contains("Artistic-2.0", Databank.Notice);
}

using System.Text;
using System.Text.Json.Nodes;
using Thermo.Engine.Compounds;
using Thermo.Engine.Compounds.Loading;

namespace Thermo.Engine.Tests.Compounds;

/// <summary>No test here puts what it loads to use in the process, so none can disturb another.</summary>
public class DatabankLoaderTests
{
    private const string Cut =
        """{"name": "cut", "molarMassKgPerMol": 0.1, "criticalTemperatureK": 500, "criticalPressurePa": 3e6, "acentricFactor": 0.3}""";

    private static readonly string Sample = File.ReadAllText(TestFiles.At("tests/data/databank/plant.json"));

    private static readonly DatabankContent Plant = Load(Sample);

    public static TheoryData<string, byte[]> Savings => new()
    {
        { "a mark and CRLF", Encoding.UTF8.GetBytes('\uFEFF' + Sample.ReplaceLineEndings("\r\n")) },
        { "UTF-16", Encoding.Unicode.GetBytes('\uFEFF' + Sample) },
        { "UTF-16 without a mark", Encoding.BigEndianUnicode.GetBytes(Sample) },
        { "UTF-32", Encoding.UTF32.GetBytes('\uFEFF' + Sample) },
        { "comments and commas", Encoding.UTF8.GetBytes("// Ours\n" + Sample.Replace("0.47}]", "0.47, /* fixed */},]")) },
        { "numbers and a null", Encoding.UTF8.GetBytes(Sample.Replace("2424000", "2.424E+6, \"cas\": null").Replace(": 8", ": 8.0")) },
        { "no-break spaces", Encoding.UTF8.GetBytes(Sample.Replace("North C7+", "North\u00A0C7+ ")) },
        { "one line, backwards", Encoding.UTF8.GetBytes(Reversed(JsonNode.Parse(Sample))!.ToJsonString()) },
    };

    [Fact]
    public void A_pseudo_component_needs_no_registry_ids_and_shows_its_file()
    {
        var cut = Find(Plant, "PETROLE NORD");
        Assert.Equal(("North C7+", "", "0.json", "0.json"), (cut.Name, cut.Identity!.Cas, cut.Identity.File, cut.Origin!.ConstantsSource));
        Assert.Equal(new Dictionary<string, int> { ["1"] = 2, ["2"] = 8 }, cut.Groups["original"]);
        Assert.Equal((0.04, 1.2e-5), (cut.Origin.FittedAlpha("PR", "prsv")![0], cut.Origin.FittedVolumeShift("PR")));
        Near.Equal(760, PureCompound.Of(cut).LiquidDensityKgPerM3(300).Value, 1e-14);
        Assert.Empty(Plant.Compounds.Match(""));
        Assert.Empty(Databank.Identify("North C7+"));
    }

    [Theory]
    [InlineData("Нефть С7+", "нефть с7+")]
    [InlineData("北原油", "北 原油")]
    public void A_name_may_be_in_any_script(string name, string id) =>
        Assert.Equal(name, Find(Load(Sample.Replace("North C7+", name)), id).Name);

    [Fact]
    public void A_replacement_keeps_the_ids_and_pairs_of_the_built_in_compound_and_none_of_its_figures()
    {
        var decane = Assert.Single("plant decane;n-decane;nC10;124-18-5".Split(';').Select(id => Find(Plant, id)).Distinct());
        Assert.Equal((617.6, "C10H22", 0), (decane.CriticalTemperatureK, decane.Formula, decane.Correlations.Count));
        Assert.NotNull(Plant.Pairs.Kij(decane.Identity!.PairKey, "124-38-9"));
        Assert.Equal(["n-decane"], Plant.Files[0].ReplacedCompounds);
        Assert.Equal(1082, Plant.Compounds.Entries.Count);
    }

    [Fact]
    public void Pairs_keep_their_order_and_take_the_place_of_built_in_ones()
    {
        var (cut, ethanol) = (Find(Plant, "North C7+").Identity!, Find(Plant, "ethanol").Identity!);
        var nrtl = Plant.Pairs.Activity("nrtl", ethanol.PairKey, cut.PairKey)!;
        Assert.Equal((true, false, 600), (nrtl.IsFirst(cut), nrtl.IsFirst(ethanol), nrtl.Parameters["b12K"].GetDouble()));
        Assert.Equal("0.json: laboratory", Plant.Pairs.Kij(cut.PairKey, "124-38-9")!.Source);
        Assert.Equal(0.021, Plant.Pairs.Kij("74-84-0", "74-82-8")!.SoaveRedlichKwong);
        Assert.NotEqual(0.021, DatabankContent.BuiltIn.Pairs.Kij("74-84-0", "74-82-8")!.SoaveRedlichKwong);
        Assert.Equal(["kij of methane with ethane", "wilson of water with ethanol"], Plant.Files[0].ReplacedPairs);
    }

    [Fact]
    public void A_loaded_isomer_leaves_a_formula_its_meaning()
    {
        var content = Load($"[{Changed("""{"formula": "OH2"}""")}, {Changed("""{"name": "other", "formula": "UF6"}""")}]");
        Assert.Equal(("water", "other"), (Find(content, "H2O").Name, Find(content, "UF6").Name));
        Assert.Contains(content.Compounds.Search("H2O"), entry => entry.Identity.Name == "cut");
    }

    [Fact]
    public void The_databanks_own_files_load()
    {
        var compounds = TestFiles.Json("shared/Thermo.Engine/Compounds/Data/compounds.json").AsArray();
        compounds.ToList().ForEach(compound => compound!["replaces"] = (string?)compound["cas"]);
        var pairs = File.ReadAllText(TestFiles.At("shared/Thermo.Engine/Compounds/Data/interactions.json"));
        var content = Load(pairs, compounds.ToJsonString());
        Assert.Equal((2771 + 286 + 247 + 229, 1081), (content.Files[0].ReplacedPairs.Count(), content.Files[1].ReplacedCompounds.Count()));
        Assert.Equal(Databank.Find("water").AbsoluteEntropyJPerMolK, Find(content, "water").AbsoluteEntropyJPerMolK);
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_file_holds_the_same_however_it_was_saved(string how, byte[] bytes)
    {
        var content = DatabankLoader.Load([new(how, bytes)]);
        Assert.Equal((Plant.Digest, 2424000), (content.Digest, Find(content, "pétrole nord").CriticalPressurePa));
    }

    [Fact]
    public void A_digest_changes_only_for_the_fluids_that_a_change_touches()
    {
        var changed = Load(Sample.Replace("0.11,", "0.111,"));
        Assert.NotEqual(Plant.Digest, changed.Digest);
        Assert.NotEqual(Plant.DigestOf(["CO2", "North C7+"]), changed.DigestOf(["CO2", "North C7+"]));
        Assert.Equal(Plant.DigestOf(["methane", "North C7+"]), changed.DigestOf(["pétrole nord", "CH4"]));
        Assert.Equal(("", ""), (Plant.DigestOf(["methane", "CO2"]), Load("{}", "[]").Digest));
        Assert.NotEmpty(Plant.DigestOf(["n-decane"]));
    }

    [Theory]
    [InlineData("""{"criticalTemperature": 1}""", "criticalTemperature: is not a known field. Is it criticalTemperatureK?")]
    [InlineData("""{"colour": null}""", "colour: is not one of the fields name, replaces")]
    [InlineData("""{"acentricFactor": null}""", "acentricFactor: is missing")]
    [InlineData("""{"criticalPressurePa": 30}""", "criticalPressurePa: must be from 1000")]
    [InlineData("""{"criticalPressurePa": "3,5"}""", "criticalPressurePa: must be a number, but is the text '3,5'")]
    [InlineData("""{"normalBoilingPointK": 600}""", "normalBoilingPointK: must be below the critical temperature")]
    [InlineData("""{"name": " - "}""", "name: is blank")]
    [InlineData("""{"name": "a\nb"}""", "name: holds a control character")]
    [InlineData("""{"name": "Methane"}""", "name: 'Methane' already means the built-in methane. Choose another, or add \"replaces\"")]
    [InlineData("""{"synonyms": ["mine", "SiCl4"]}""", "synonyms[1]: 'SiCl4' already means the built-in")]
    [InlineData("""{"cas": "7732-18-5"}""", "cas: '7732-18-5' already means the built-in water")]
    [InlineData("""{"cas": "7732-18-4"}""", "cas: '7732-18-4' is not a CAS number")]
    [InlineData("""{"inchiKey": "none"}""", "inchiKey: 'NONE' is not an InChIKey")]
    [InlineData("""{"formula": "C7+"}""", "formula: 'C7+' is not a formula")]
    [InlineData("""{"replaces": "xylene"}""", "replaces: 'xylene' is not the name of a compound in the databank. Candidates")]
    [InlineData("""{"replaces": "water", "cas": "74-82-8"}""", "cas: is '74-82-8', but the compound that this replaces has")]
    [InlineData("""{"replaces": "water", "name": "ethanol"}""", "name: 'ethanol' already means the built-in ethanol")]
    [InlineData("""{"uniquac": {"r": 2}}""", "uniquac.q: is missing")]
    [InlineData("""{"groups": {"unifac": {}}}""", "groups.unifac: is not one of the fields original")]
    [InlineData("""{"groups": {"psrk": {"9999": 1}}}""", "groups.psrk.9999: is not a group of psrk")]
    [InlineData("""{"groups": {"original": {"CHO": 1}}}""", "groups.original.CHO: fits the subgroups 20; 26")]
    [InlineData("""{"groups": {"original": {"1": 1, "CH3": 1}}}""", "groups.original.CH3: is a group that is given twice")]
    [InlineData("""{"groups": {"ppr78": {"CH3": 1.5}}}""", "groups.ppr78.CH3: must be a whole number")]
    [InlineData("""{"fitted": {"PR": {"twu": [1]}}}""", "fitted.PR.twu: takes 3 parameters, but 1")]
    [InlineData("""{"fitted": {"SRK": {"volumeShiftM3PerMol": 5}}}""", "fitted.SRK.volumeShiftM3PerMol: must be from")]
    [InlineData("""{"correlations": {"vapourPressurePa": {}}}""", "correlations.vapourPressurePa: is not a known field. Is it vaporP")]
    [InlineData("""{"correlations": {"vaporPressurePa": {"form": "x", "coefficients": []}}}""", "correlations.vaporPressurePa.form: 'x'")]
    [InlineData("""{"formationGibbsEnergyJPerMol": 0, "absoluteEntropyJPerMolK": 1}""", "absoluteEntropyJPerMolK: and formationGibbs")]
    public void A_bad_compound_is_refused_with_its_file_line_and_field(string change, string message) =>
        Assert.StartsWith($"0.json, line 2, compounds[0].{message}", Refusal($"{{\"compounds\": [\n{Changed(change)}]}}"));

    [Theory]
    [InlineData(" ", ": is empty")]
    [InlineData("{\n\"kij\": [}", ", line 2, column 9: is not valid JSON")]
    [InlineData("7", ", line 1: must be an object, but is '7'")]
    [InlineData("[null]", ", line 1, [0]: must be an object")]
    [InlineData("""[{"name": "\ud800"}]""", ", line 1, [0].name: holds a \\u escape")]
    [InlineData("""[{"\ud800": 1}]""", ", line 1, [0]: holds a \\u escape")]
    [InlineData("""{"version": 2, "solids": []}""", ", line 1, version: is 2, and this release reads up to 1")]
    [InlineData("""{"NRTL": []}""", ", line 1, NRTL: is not a known field. Is it nrtl?")]
    [InlineData("""{"kij": [], "kij": []}""", ", line 1, kij: is given twice")]
    [InlineData("""{"kij": {}}""", ", line 1, kij: must be an array")]
    [InlineData("""{"kij": [{"first": "CO2", "second": "metane"}]}""", ", line 1, kij[0].second: 'metane' is not the name")]
    [InlineData("""{"kij": [{"first": "CO2", "second": "124-38-9"}]}""", ", line 1, kij[0]: 'carbon dioxide' with 'carbon dioxide' is not")]
    [InlineData("""{"kij": [{"first": "CO2", "second": "N2", "PR": 0}]}""", ", line 1, kij[0].SRK: is missing")]
    [InlineData("{\"kij\": [{\"first\": \"CO2\", \"second\": \"N2\",\n\n\"PR\": 12}]}", ", line 3, kij[0].PR: must be from -3 to 3")]
    [InlineData("""{"uniquac": [{"first": "CO2", "second": "N2", "b12K": 1e999}]}""", ", line 1, uniquac[0].b12K: is too large")]
    public void A_bad_file_is_refused_with_the_place_and_the_cause(string json, string message) =>
        Assert.StartsWith($"0.json{message}", Refusal(json));

    [Fact]
    public void No_file_may_overrule_another()
    {
        const string Pair = """{"kij": [{"first": "ethane", "second": "methane", "PR": 0, "SRK": 0}]}""";
        Assert.Equal("1.json, line 1, [0].name: 'cut' already means 'cut', of 0.json, [0].", Refusal($"[{Cut}]", $"[{Cut}]"));
        Assert.EndsWith("'ethane' with 'methane' is already given in 0.json, kij[1].", Refusal(Sample, Pair));
        Assert.Contains("'nC10' already means 'plant decane'", Refusal(Sample, $"[{Changed("""{"replaces": "nC10"}""")}]"));
    }

    [Fact]
    public void A_code_page_is_not_guessed() => Assert.StartsWith(
        "a.json, line 6: has the byte 0xE9, which is not UTF-8",
        Assert.Throws<InvalidInputException>(() => DatabankLoader.Load([new("a.json", Encoding.Latin1.GetBytes(Sample))])).Message);

    private static DatabankContent Load(params string[] files) =>
        DatabankLoader.Load([.. files.Select((json, k) => new DatabankFile($"{k}.json", Encoding.UTF8.GetBytes(json)))]);

    private static string Refusal(params string[] files) => Assert.Throws<InvalidInputException>(() => Load(files)).Message;

    private static Compound Find(DatabankContent content, string id) => Assert.Single(content.Compounds.Match(id)).Compound;

    private static string Changed(string fields)
    {
        var compound = JsonNode.Parse(Cut)!;
        JsonNode.Parse(fields)!.AsObject().ToList().ForEach(field => compound[field.Key] = field.Value?.DeepClone());
        return compound.ToJsonString();
    }

    private static JsonNode? Reversed(JsonNode? node) => node switch
    {
        JsonObject fields => new JsonObject(fields.Reverse().Select(field => KeyValuePair.Create(field.Key, Reversed(field.Value)))),
        JsonArray items => new JsonArray([.. items.Select(Reversed)]),
        _ => node?.DeepClone(),
    };
}

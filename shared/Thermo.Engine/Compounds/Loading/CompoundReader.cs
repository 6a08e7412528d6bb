using System.Text.Json;

namespace Thermo.Engine.Compounds.Loading;

/// <summary>Reads and checks all of a loaded compound but its names.</summary>
internal static class CompoundReader
{
    private const string VolumeShift = "volumeShiftM3PerMol";

    /// <summary>For each alpha function that a compound can have fitted: how many parameters, and the largest size of one.</summary>
    private static readonly Dictionary<string, (int Count, double Limit)> Alphas = new()
    {
        ["mathias"] = (1, 2),
        ["prsv"] = (1, 2),
        ["twu"] = (3, 50),
        ["mathias-copeman"] = (3, 50),
    };

    public static IReadOnlyList<string> Fields { get; } =
    [
        .. IdentityReader.Fields, "molarMassKgPerMol", "criticalTemperatureK", "criticalPressurePa", "acentricFactor", "constantsSource",
        "criticalVolumeM3PerMol", "normalBoilingPointK", "meltingPointK", "triplePointTemperatureK", "triplePointPressurePa",
        "fusionEnthalpyJPerMol", "formationEnthalpyJPerMol", "formationGibbsEnergyJPerMol", "absoluteEntropyJPerMolK", "parachor",
        "uniquac", "groups", "fitted", "correlations",
    ];

    public static DatabankEntry Read(FileValue json, CompoundIdentity identity)
    {
        double? Temperature(string name) => json.Optional(name)?.Number(Require.MinTemperatureK, Require.MaxTemperatureK);
        var record = new DatabankRecord(
            json["molarMassKgPerMol"].Number(),
            json["criticalTemperatureK"].Number(),
            json["criticalPressurePa"].Number(),
            json["acentricFactor"].Number(),
            json.OptionalText("constantsSource") ?? identity.File!,
            json.Optional("criticalVolumeM3PerMol")?.Number(),
            Temperature("normalBoilingPointK"),
            Temperature("meltingPointK"),
            Temperature("triplePointTemperatureK"),
            json.Optional("triplePointPressurePa")?.Number(Require.MinPressurePa, Require.MaxPressurePa),
            json.Optional("fusionEnthalpyJPerMol")?.Number(0, 1e7),
            json.Optional("formationEnthalpyJPerMol")?.Number(),
            json.Optional("formationGibbsEnergyJPerMol")?.Number(-1e9, 1e9),
            json.Optional("parachor")?.Number(1, 1e5),
            json.Optional("uniquac")?.WithOnly("r", "q") is { } size ? new(size["r"].Number(), size["q"].Number()) : null,
            json.Optional("groups")?.WithOnly(GroupTables.Schemes).Members().ToDictionary(each => each.Name, Groups),
            json.Optional("fitted")?.WithOnly("PR", "SRK").Members().ToDictionary(each => each.Name, each => Fitted(each.Value)),
            json.Optional("correlations")?.WithOnly(Quantity.Properties).Members()
                .ToDictionary(each => each.Name, each => ReadCorrelation(each.Value, identity.File!)),
            json.Optional("absoluteEntropyJPerMolK")?.Number());
        var entry = new DatabankEntry(identity, record, json.Digest);
        Check(json, record, entry.Compound);
        return entry;
    }

    private static void Check(FileValue json, DatabankRecord record, Compound compound)
    {
        if (record is { FormationGibbsEnergyJPerMol: not null, AbsoluteEntropyJPerMolK: not null })
        {
            throw json["absoluteEntropyJPerMolK"].Fault("and formationGibbsEnergyJPerMol follow from each other, so give only one.");
        }

        if (record.AbsoluteEntropyJPerMolK is null && compound.AbsoluteEntropyJPerMolK < 0)
        {
            throw json["formationGibbsEnergyJPerMol"].Fault("gives a negative absolute entropy. Check it and formationEnthalpyJPerMol.");
        }

        compound.ValidateConstants();
        if (record.NormalBoilingPointK >= record.CriticalTemperatureK)
        {
            throw json["normalBoilingPointK"].Fault(Invariant($"must be below the critical temperature, {record.CriticalTemperatureK} K."));
        }

        PropertyCurve.ValidateAll(compound);
    }

    private static Correlation ReadCorrelation(FileValue json, string fileName) => new()
    {
        Form = json.WithOnly("form", "coefficients", "unit", "minK", "maxK", "reducingTemperatureK", "source")["form"].Text(),
        Coefficients = [.. json["coefficients"].Items().Select(item => item.Number())],
        Unit = json.OptionalText("unit"),
        MinK = json.Optional("minK")?.Number(),
        MaxK = json.Optional("maxK")?.Number(),
        ReducingTemperatureK = json.Optional("reducingTemperatureK")?.Number(),
        Source = json.OptionalText("source") ?? fileName,
    };

    private static Dictionary<string, JsonElement> Fitted(FileValue json)
    {
        json.WithOnly([.. Alphas.Keys, VolumeShift]).Optional(VolumeShift)?.Number(-0.01, 0.01);
        foreach (var (name, value) in json.Members().Where(member => member.Name != VolumeShift))
        {
            var (count, limit) = Alphas[name];
            if (value.Items().Select(item => item.Number(-limit, limit)).ToList() is var given && given.Count != count)
            {
                throw value.Fault(Invariant($"takes {count} parameters, but {given.Count} are given."));
            }
        }

        return json.Members().ToDictionary(member => member.Name, member => member.Value.Json.Clone());
    }

    /// <summary>Keyed as the built-in compounds are: by UNIFAC's numbers and PPR78's names.</summary>
    private static Dictionary<string, int> Groups((string Scheme, FileValue Json) given)
    {
        List<(string Key, string Name)> known = given.Scheme == GroupTables.Ppr78Scheme
            ? [.. GroupTables.Ppr78.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct().Select(name => (name, name))]
            : [.. GroupTables.Unifac(given.Scheme).Subgroups.Select(group => (Invariant($"{group.Id}"), group.Name))];
        var counts = new Dictionary<string, int>();
        foreach (var (name, count) in given.Json.Members())
        {
            var key = known.FindAll(group => group.Key == name || group.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) switch
            {
                [var group] => group.Key,
                [] => throw count.Fault($"is not a group of {given.Scheme}, which has {Require.List(known.Select(group => group.Name))}."),
                var several => throw count.Fault($"fits the subgroups {Require.List(several.Select(each => each.Key))}. Give its number."),
            };
            if (!counts.TryAdd(key, count.Integer(1, 1000)))
            {
                throw count.Fault("is a group that is given twice.");
            }
        }

        return counts.Count > 0 ? counts : throw given.Json.Fault("has no groups. Leave it out if they are unknown.");
    }
}

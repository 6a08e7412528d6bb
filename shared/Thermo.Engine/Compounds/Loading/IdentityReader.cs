using System.Text.RegularExpressions;

namespace Thermo.Engine.Compounds.Loading;

/// <summary>Reads the names of loaded compounds, and sees to it that no id comes to mean two.</summary>
internal sealed partial class IdentityReader(CompoundIndex builtIn)
{
    private const string DefaultFamily = "unclassified";

    /// <summary>For the key of each loaded id, the compound that has it and where that stands.</summary>
    private readonly Dictionary<string, (CompoundIdentity Owner, string Place)> _taken = [];

    private readonly Dictionary<string, string> _families =
        builtIn.Entries.Select(entry => entry.Identity.Family).Distinct().ToDictionary(CompoundNames.Key);

    public static IReadOnlyList<string> Fields { get; } =
        ["name", "replaces", "cas", "formula", "family", "synonyms", "smiles", "inchiKey"];

    /// <summary>One that replaces a built-in compound keeps every id of that, so that requests and pairs still find it.</summary>
    public CompoundIdentity Read(FileValue record, string fileName, string place)
    {
        var old = record.OptionalText("replaces") is null ? null : Find(builtIn, record["replaces"]);
        var name = Name(record["name"]);
        var synonyms = record.Optional("synonyms")?.Items().ToList() ?? [];
        string[] names = [name, .. synonyms.Select(Name), .. old?.Synonyms.Prepend(old.Name) ?? []];
        var formula = record.OptionalText("formula") is { } text ? CompoundNames.RequireFormula(text, "formula") : null;
        var family = record.OptionalText("family") is null ? old?.Family ?? DefaultFamily : Name(record["family"]);
        _families.TryAdd(CompoundNames.Key(family), family);
        var identity = new CompoundIdentity
        {
            Name = name,
            Cas = Kept(record, "cas", Cas(record), old?.Cas),
            InchiKey = Kept(record, "inchiKey", InchiKey(record), old?.InchiKey),
            Formula = Kept(record, "formula", formula, old?.Formula),
            Family = _families[CompoundNames.Key(family)],
            Smiles = record.OptionalText("smiles") ?? old?.Smiles ?? "",
            Synonyms = [.. names.DistinctBy(CompoundNames.Key).Skip(1)],
            File = fileName,
            Replaces = old,
        };

        if (old is not null)
        {
            Claim(old.Cas, record["replaces"], identity, place);
        }

        var ids = new[] { record["name"], record.Optional("cas"), record.Optional("inchiKey") }.OfType<FileValue>().Concat(synonyms);
        foreach (var id in ids.Where(id => id.Text().Length > 0))
        {
            Claim(id.Text(), id, identity, place);
        }

        return identity;
    }

    /// <summary>The one compound that an id in a file means.</summary>
    public static CompoundIdentity Find(CompoundIndex index, FileValue id)
    {
        var text = id.Text();
        try
        {
            return index.Single(text, "Check its spelling, or add the compound.").Identity;
        }
        catch (InvalidInputException unknown)
        {
            throw id.Fault(unknown.Problem);
        }
    }

    private static string Name(FileValue value) =>
        value.Text(CompoundIndex.LongestId) is var name && CompoundNames.Key(name).Length > 0 ? name : throw value.Fault("is blank.");

    private static string Kept(FileValue record, string field, string? given, string? old) => old is null || given is null || given == old
        ? given ?? old ?? ""
        : throw record[field].Fault($"is {Require.Quote(given)}, but the compound that this replaces has {Require.Quote(old)}.");

    /// <summary>The last digit is the sum of the others, each times its place from the right, modulo 10.</summary>
    private static string? Cas(FileValue record)
    {
        var cas = record.OptionalText("cas");
        return cas is null || (CasShape().IsMatch(cas)
            && cas.Where(char.IsAsciiDigit).Reverse().Select((digit, place) => place * (digit - '0')).Sum() % 10 == cas[^1] - '0')
            ? cas
            : throw record["cas"].Fault($"{Require.Quote(cas)} is not a CAS number with the right check digit. It may be left out.");
    }

    private static string? InchiKey(FileValue record)
    {
        var key = record.OptionalText("inchiKey")?.ToUpperInvariant();
        return key is null || InchiKeyShape().IsMatch(key)
            ? key
            : throw record["inchiKey"].Fault($"{Require.Quote(key)} is not an InChIKey of 14, 10 and 1 letters. It may be left out.");
    }

    [GeneratedRegex("^[1-9][0-9]{1,6}-[0-9]{2}-[0-9]$")]
    private static partial Regex CasShape();

    [GeneratedRegex("^[A-Z]{14}-[A-Z]{10}-[A-Z]$")]
    private static partial Regex InchiKeyShape();

    private void Claim(string id, FileValue field, CompoundIdentity identity, string place)
    {
        var matches = builtIn.Match(id).Select(entry => entry.Identity).ToList();
        if (matches.Count > 0 && (matches is not [var only] || only != identity.Replaces))
        {
            var advice = identity.Replaces is null && matches.Count == 1
                ? $"Choose another, or add \"replaces\": \"{matches[0].Name}\" to take its place."
                : "Choose another.";
            throw field.Fault($"{Require.Quote(id)} already means the built-in {Require.List(matches.Select(m => m.Name))}. {advice}");
        }

        var key = CompoundNames.Key(id);
        if (!_taken.TryAdd(key, (identity, place)) && _taken[key] is var (owner, ownerPlace) && owner != identity)
        {
            throw field.Fault($"{Require.Quote(field.Text())} already means {Require.Quote(owner.Name)}, of {ownerPlace}.");
        }
    }
}

namespace Thermo.Engine.Compounds;

/// <summary>Finds entries by any of their names.</summary>
internal sealed class CompoundIndex(IReadOnlyList<DatabankEntry> entries)
{
    /// <summary>Well above the longest name. Longer text matches nothing and is not looked at.</summary>
    public const int LongestId = 200;

    private const int MostSuggestions = 20;

    private readonly ILookup<string, DatabankEntry> _byKey = entries
        .SelectMany(entry => Keys(entry).Distinct(), (entry, key) => (entry, key))
        .ToLookup(pair => pair.key, pair => pair.entry);

    public IReadOnlyList<DatabankEntry> Entries => entries;

    /// <summary>The entries that the id means exactly. Only a formula can mean several.</summary>
    public List<DatabankEntry> Match(string id)
    {
        if (id.Length > LongestId)
        {
            return [];
        }

        var found = _byKey[CompoundNames.Key(id)].ToList();
        return found.Count == 0 && CompoundNames.ParseFormula(id) is { IsStructural: false } formula
            ? [.. WithFormula(formula.Hill)]
            : found;
    }

    /// <summary>Exact matches, then the names that hold the text: shortest first, as those hold least besides.</summary>
    public IEnumerable<DatabankEntry> Search(string text)
    {
        if (text.Length > LongestId)
        {
            return [];
        }

        var key = CompoundNames.Key(text);
        var isomers = CompoundNames.ParseFormula(text) is { } formula ? WithFormula(formula.Hill) : [];
        var partial = Ranked(name => name.Contains(key, StringComparison.Ordinal) ? name.Length : int.MaxValue, int.MaxValue - 1);
        return Match(text).Concat(isomers).Concat(partial).Distinct();
    }

    /// <summary>What an id that matches nothing may have meant: a part of a name, or a misspelling.</summary>
    public IEnumerable<DatabankEntry> Suggest(string id)
    {
        var key = id.Length > LongestId ? "" : CompoundNames.Key(id);
        var misspelt = Ranked(name => CompoundNames.EditDistance(key, name), Math.Min(3, (key.Length + 1) / 4));
        return key.Length == 0 ? [] : Search(id).Concat(misspelt).Distinct().Take(MostSuggestions);
    }

    private static IEnumerable<string> Keys(DatabankEntry entry) =>
        entry.NameKeys.Concat(new[] { entry.Identity.Cas, entry.Identity.InchiKey, entry.Identity.Formula }.Select(CompoundNames.Key));

    private IEnumerable<DatabankEntry> WithFormula(string hill) =>
        _byKey[CompoundNames.Key(hill)].Where(entry => entry.Identity.Formula == hill);

    private IEnumerable<DatabankEntry> Ranked(Func<string, int> cost, int highestCost) => entries
        .Select(entry => (entry, Cost: entry.NameKeys.Min(cost)))
        .Where(ranked => ranked.Cost <= highestCost)
        .OrderBy(ranked => ranked.Cost)
        .Select(ranked => ranked.entry);
}

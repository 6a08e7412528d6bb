namespace Thermo.Engine.Compounds;

/// <summary>Finds entries by any of their names.</summary>
internal sealed class CompoundIndex(IReadOnlyList<DatabankEntry> entries)
{
    /// <summary>Well above the longest name. Longer text matches nothing and is not looked at.</summary>
    public const int LongestId = 200;

    private const int MostSuggestions = 20;

    private readonly ILookup<string, DatabankEntry> _byKey = entries
        .SelectMany(entry => Keys(entry).Where(key => key.Length > 0).Distinct(), (entry, key) => (entry, key))
        .ToLookup(pair => pair.key, pair => pair.entry);

    public IReadOnlyList<DatabankEntry> Entries => entries;

    /// <summary>The entries that the id means exactly. Only a formula can mean several.</summary>
    public List<DatabankEntry> Match(string id)
    {
        if (id.Length > LongestId)
        {
            return [];
        }

        var key = CompoundNames.Key(id);
        var found = _byKey[key].ToList();
        if (found.Count == 0 && CompoundNames.ParseFormula(id) is { IsStructural: false } formula)
        {
            found.AddRange(WithFormula(formula.Hill));
        }

        // A loaded isomer must not make ambiguous what meant one compound: a built-in one, or else the one of that name.
        return found.Count < 2 ? found
            : found.FindAll(entry => entry.Identity is { File: null } or { Replaces: not null }) is [_] builtIn ? builtIn
            : found.FindAll(entry => entry.Identity.File is not null && entry.NameKeys.Contains(key)) is [_] named ? named
            : found;
    }

    /// <param name="id">What must mean exactly one entry.</param>
    /// <param name="advice">What to tell of an id that is like none.</param>
    public DatabankEntry Single(string id, string advice)
    {
        var matches = Match(id);
        if (matches.Count == 1)
        {
            return matches[0];
        }

        List<string> candidates = [.. (matches.Count > 0 ? matches : Suggest(id)).Select(entry => entry.Identity.Name)];
        var problem = matches.Count > 0 ? "fits several compounds" : "is not the name of a compound in the databank";
        advice = candidates.Count > 0 ? $"Candidates: {Require.List(candidates)}." : advice;
        throw new InvalidInputException("id", $"{Require.Quote(id)} {problem}. {advice}") { Candidates = candidates };
    }

    /// <summary>A copy with these at its end, or in the places of those that they replace.</summary>
    public CompoundIndex With(IReadOnlyList<DatabankEntry> loaded)
    {
        var byReplaced = loaded.ToLookup(entry => entry.Identity.Replaces);
        return new([.. entries.Select(entry => byReplaced[entry.Identity].FirstOrDefault(entry)), .. byReplaced[null]]);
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

namespace Thermo.Engine.Compounds;

/// <summary>The compounds and binary parameters that come with the engine.</summary>
public static class Databank
{
    private static readonly Lazy<CompoundIndex> Index = new(() => new(DatabankFiles.ReadCompounds()));

    private static readonly Lazy<PairIndex> Pairs = new(() => new(DatabankFiles.ReadInteractions()));

    /// <summary>The sources and licences of the data. It goes wherever the data go.</summary>
    public static string Notice => DatabankFiles.ReadNotice();

    /// <summary>The families of compounds, such as <c>alcohols</c>, in alphabetical order.</summary>
    public static IReadOnlyList<string> Families =>
        [.. Index.Value.Entries.Select(entry => entry.Identity.Family).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>
    /// The compound with this name, synonym, formula, CAS number or InChIKey. Letter case, accents, spaces and hyphens do
    /// not matter.
    /// </summary>
    /// <exception cref="InvalidInputException">It is unknown or ambiguous. The exception lists the candidates.</exception>
    public static Compound Find(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        var matches = Index.Value.Match(id);
        if (matches.Count == 1)
        {
            return matches[0].Compound;
        }

        List<string> candidates = [.. (matches.Count > 0 ? matches : Index.Value.Suggest(id)).Select(entry => entry.Identity.Name)];
        var problem = matches.Count > 0 ? "fits several compounds" : "is not the name of a compound in the databank";
        var advice = candidates.Count > 0 ? $"Candidates: {Require.List(candidates)}." : "Define it by its name and constants.";
        throw new InvalidInputException("id", $"{Require.Quote(id)} {problem}. {advice}") { Candidates = candidates };
    }

    /// <summary>Lists compounds, the best matches first.</summary>
    /// <param name="text">An id, or a part of a name. Null or blank lists all.</param>
    /// <param name="family">One of <see cref="Families"/>. Null or blank takes all.</param>
    public static IReadOnlyList<CompoundIdentity> Search(string? text = null, string? family = null)
    {
        var found = string.IsNullOrWhiteSpace(text) ? Index.Value.Entries : Index.Value.Search(text);
        var identities = found.Select(entry => entry.Identity);
        if (string.IsNullOrWhiteSpace(family))
        {
            return [.. identities];
        }

        var (families, key) = (Families, CompoundNames.Key(family));
        var wanted = families.FirstOrDefault(name => CompoundNames.Key(name) == key)
            ?? throw new InvalidInputException("family", $"{Require.Quote(family)} is not one of {string.Join(", ", families)}.");
        return [.. identities.Where(identity => identity.Family == wanted)];
    }

    /// <summary>Every compound that the id means exactly.</summary>
    internal static IEnumerable<CompoundIdentity> Identify(string id) => Index.Value.Match(id).Select(entry => entry.Identity);

    internal static KijRecord? Kij(CompoundIdentity first, CompoundIdentity second) => Pairs.Value.Kij(first.Cas, second.Cas);

    /// <summary>The record names the two in its own order.</summary>
    internal static ActivityRecord? ActivityPair(string model, CompoundIdentity first, CompoundIdentity second) =>
        Pairs.Value.Activity(model, first.Cas, second.Cas);

    internal static bool IsEstimate(string? source) => source?.EndsWith("-estimate", StringComparison.Ordinal) ?? false;
}

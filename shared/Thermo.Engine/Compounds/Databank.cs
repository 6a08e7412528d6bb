using Thermo.Engine.Compounds.Loading;

namespace Thermo.Engine.Compounds;

/// <summary>The compounds and binary parameters that come with the engine, and any that the host has loaded.</summary>
public static class Databank
{
    private static volatile DatabankContent? _loaded;

    /// <summary>The sources and licences of the data. It goes wherever the data go.</summary>
    public static string Notice => DatabankFiles.ReadNotice();

    /// <summary>The families of compounds, such as <c>alcohols</c>, in alphabetical order.</summary>
    public static IReadOnlyList<string> Families =>
        [.. Content.Compounds.Entries.Select(entry => entry.Identity.Family).Distinct().Order(StringComparer.Ordinal)];

    internal static IReadOnlyList<LoadedFile> Files => _loaded?.Files ?? [];

    /// <inheritdoc cref="DatabankContent.Digest"/>
    internal static string Digest => _loaded?.Digest ?? "";

    private static DatabankContent Content => _loaded ?? DatabankContent.BuiltIn;

    /// <summary>
    /// The compound with this name, synonym, formula, CAS number or InChIKey. Letter case, accents, spaces and hyphens do
    /// not matter.
    /// </summary>
    /// <exception cref="InvalidInputException">It is unknown or ambiguous. The exception lists the candidates.</exception>
    public static Compound Find(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return Content.Compounds.Single(id, "Define it by its name and constants.").Compound;
    }

    /// <summary>Lists compounds, the best matches first.</summary>
    /// <param name="text">An id, or a part of a name. Null or blank lists all.</param>
    /// <param name="family">One of <see cref="Families"/>. Null or blank takes all.</param>
    public static IReadOnlyList<CompoundIdentity> Search(string? text = null, string? family = null)
    {
        var found = string.IsNullOrWhiteSpace(text) ? Content.Compounds.Entries : Content.Compounds.Search(text);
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

    /// <summary>For a host as it starts, since fluids keep what they have looked up. A test uses the content itself.</summary>
    internal static void Use(DatabankContent content) => _loaded = content;

    /// <inheritdoc cref="DatabankContent.DigestOf"/>
    internal static string DigestOf(IEnumerable<string> ids) => _loaded?.DigestOf(ids) ?? "";

    /// <summary>Every compound that the id means exactly.</summary>
    internal static IEnumerable<CompoundIdentity> Identify(string id) => Content.Compounds.Match(id).Select(entry => entry.Identity);

    internal static KijRecord? Kij(CompoundIdentity first, CompoundIdentity second) =>
        Content.Pairs.Kij(first.PairKey, second.PairKey);

    /// <summary>The record names the two in its own order, which <see cref="ActivityRecord.IsFirst"/> tells.</summary>
    internal static ActivityRecord? ActivityPair(string model, CompoundIdentity first, CompoundIdentity second) =>
        Content.Pairs.Activity(model, first.PairKey, second.PairKey);

    /// <summary>
    /// Whether a pair with this source is a built-in one, made before an operator's record replaced one of its compounds.
    /// </summary>
    internal static bool IsOutdated(string? source, Compound first, Compound second) =>
        (first.Identity?.Replaces ?? second.Identity?.Replaces) is not null
        && !Files.Any(file => source?.StartsWith(file.Name, StringComparison.Ordinal) is true);

    internal static bool IsEstimate(string? source) => source?.EndsWith("-estimate", StringComparison.Ordinal) ?? false;
}

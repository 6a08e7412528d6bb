using Thermo.Engine.Compounds.Loading;

namespace Thermo.Engine.Compounds;

/// <summary>The built-in compounds and pairs, with those of any loaded files. It never changes.</summary>
internal sealed class DatabankContent(CompoundIndex compounds, Func<PairIndex> readPairs, IReadOnlyList<LoadedFile> files)
{
    private static readonly Lazy<DatabankContent> Embedded =
        new(() => new(new(DatabankFiles.ReadCompounds()), () => new(DatabankFiles.ReadInteractions()), []));

    private readonly Lazy<PairIndex> _pairs = new(readPairs);

    private readonly ILookup<CompoundIdentity, LoadedPair> _loadedPairs = files.SelectMany(file => file.Pairs).ToLookup(pair => pair.First);

    public static DatabankContent BuiltIn => Embedded.Value;

    public CompoundIndex Compounds => compounds;

    public PairIndex Pairs => _pairs.Value;

    public IReadOnlyList<LoadedFile> Files => files;

    /// <summary>Stands for all that is loaded; empty if nothing is.</summary>
    public string Digest { get; } = ContentDigest.OfSet(files.Select(file => file.Digest).Where(digest => digest.Length > 0));

    /// <summary>Stands for the loaded records that a fluid of these ids could use; empty if there are none.</summary>
    public string DigestOf(IEnumerable<string> ids)
    {
        var entries = Digest.Length == 0 ? [] : ids.SelectMany(compounds.Match).ToList();
        var identities = entries.Select(entry => entry.Identity).ToHashSet();
        var pairs = identities.SelectMany(first => _loadedPairs[first]).Where(pair => identities.Contains(pair.Second));
        return ContentDigest.OfSet(entries.Select(entry => entry.Digest).Concat(pairs.Select(pair => pair.Digest)));
    }
}

namespace Thermo.Engine.Compounds.Loading;

/// <summary>An operator's file, as the host has read it.</summary>
/// <param name="Path">For messages. Callers see only its last part.</param>
/// <param name="Content">Its bytes.</param>
internal sealed record DatabankFile(string Path, ReadOnlyMemory<byte> Content);

/// <summary>What a file has brought to the databank.</summary>
internal sealed class LoadedFile(string name)
{
    public string Name => name;

    public List<DatabankEntry> Compounds { get; } = [];

    public List<LoadedPair> Pairs { get; } = [];

    /// <summary>Differs with what it holds, but not with its name or layout.</summary>
    public string Digest => ContentDigest.OfSet(Compounds.Select(entry => entry.Digest).Concat(Pairs.Select(pair => pair.Digest)));

    /// <summary>The built-in names of the compounds that it takes the place of.</summary>
    public IEnumerable<string> ReplacedCompounds => Compounds.Select(entry => entry.Identity.Replaces?.Name).OfType<string>();

    public IEnumerable<string> ReplacedPairs => Pairs.Where(pair => pair.Replaces).Select(pair => pair.ToString());
}

/// <summary>One record of a file's lists of pairs. It has either a kij or an activity model's parameters.</summary>
internal sealed record LoadedPair(string List, CompoundIdentity First, CompoundIdentity Second, string Digest)
{
    public KijRecord? Kij { get; init; }

    public ActivityRecord? Activity { get; init; }

    /// <summary>Whether the built-in list has this pair too.</summary>
    public bool Replaces { get; init; }

    public override string ToString() => $"{List} of {First.Name} with {Second.Name}";
}

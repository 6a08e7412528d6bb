namespace Thermo.Engine.Compounds;

/// <summary>The names by which the databank knows a compound. One that a loaded compound lacks is empty.</summary>
public sealed class CompoundIdentity
{
    internal CompoundIdentity()
    {
    }

    /// <summary>The preferred name.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The CAS registry number.</summary>
    public string Cas { get; internal set; } = "";

    /// <summary>The formula in Hill order.</summary>
    public string Formula { get; internal set; } = "";

    /// <summary>One of <see cref="Databank.Families"/>.</summary>
    public string Family { get; internal set; } = "";

    /// <summary>Other names; may be empty.</summary>
    public IReadOnlyList<string> Synonyms { get; internal set; } = [];

    /// <summary>The structure as SMILES.</summary>
    public string Smiles { get; internal set; } = "";

    /// <summary>The standard InChIKey.</summary>
    public string InchiKey { get; internal set; } = "";

    /// <summary>The name of the operator's file that it was loaded from; null if it is built in.</summary>
    internal string? File { get; init; }

    /// <summary>The built-in compound whose place it takes.</summary>
    internal CompoundIdentity? Replaces { get; init; }

    /// <summary>What the records of pairs call it: its CAS number, or its name if it has none.</summary>
    internal string PairKey => Cas.Length > 0 ? Cas : Name;

    /// <inheritdoc/>
    public override string ToString() => Name;
}

namespace Thermo.Measurements;

/// <summary>A compound as the caller's databank has it.</summary>
internal sealed record KnownCompound(string Name, double? MolarMassKgPerMol);

/// <summary>What every step of reading one file needs.</summary>
internal sealed record ReadContext(Hints Hints, Func<string, KnownCompound?> Identify, Account Account, CancellationToken Cancellation)
{
    public string PreferredName(string name) => name.Length == 0 ? "" : Identify(name)?.Name ?? name;

    /// <summary>The place in hints.compounds of the compound with this name, or -1.</summary>
    public int HintedPlace(string name)
    {
        var key = Spelling.Key(PreferredName(name));
        return key.Length == 0 ? -1 : Hints.Given.Compounds.ToList().FindIndex(hinted => Spelling.Key(PreferredName(hinted)) == key);
    }

    public bool IsCompound(string name) => Identify(name) is not null || HintedPlace(name) >= 0;
}

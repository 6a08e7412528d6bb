using System.Text.Json;

namespace Thermo.Engine.Compounds;

/// <summary>One compound's line. Its names are read at once, for the index; the rest when it is first asked for.</summary>
internal sealed class DatabankEntry
{
    private readonly Lazy<Compound> _compound;

    public DatabankEntry(ReadOnlyMemory<byte> line)
        : this(ReadIdentity(line.Span), () => JsonSerializer.Deserialize(line.Span, DatabankJson.Default.DatabankRecord)!)
    {
    }

    /// <summary>For a compound of an operator's file, which is read in full at once.</summary>
    public DatabankEntry(CompoundIdentity identity, DatabankRecord record, string digest)
        : this(identity, () => record) => Digest = digest;

    private DatabankEntry(CompoundIdentity identity, Func<DatabankRecord> read)
    {
        Identity = identity;
        NameKeys = [.. Identity.Synonyms.Prepend(Identity.Name).Select(CompoundNames.Key)];
        _compound = new(() => ToCompound(read()));
    }

    public CompoundIdentity Identity { get; }

    /// <summary>Its name and synonyms, as <see cref="CompoundNames.Key"/> writes them.</summary>
    public IReadOnlyList<string> NameKeys { get; }

    /// <summary>Stands for a loaded record; null for a built-in one.</summary>
    public string? Digest { get; }

    public Compound Compound => _compound.Value;

    public bool IsParsed => _compound.IsValueCreated;

    /// <summary>The names lead each line, so reading stops at the first field that is not one.</summary>
    private static CompoundIdentity ReadIdentity(ReadOnlySpan<byte> line)
    {
        var identity = new CompoundIdentity();
        var reader = new Utf8JsonReader(line);
        reader.Read();
        while (reader.Read() && reader.GetString() is var field && reader.Read())
        {
            switch (field)
            {
                case "name": identity.Name = reader.GetString()!; break;
                case "cas": identity.Cas = reader.GetString()!; break;
                case "formula": identity.Formula = reader.GetString()!; break;
                case "family": identity.Family = reader.GetString()!; break;
                case "synonyms": identity.Synonyms = ReadStrings(ref reader).AsReadOnly(); break;
                case "smiles": identity.Smiles = reader.GetString()!; break;
                case "inchiKey": identity.InchiKey = reader.GetString()!; break;
                default: return identity;
            }
        }

        return identity;
    }

    private static List<string> ReadStrings(ref Utf8JsonReader reader)
    {
        var strings = new List<string>();
        while (reader.Read() && reader.TokenType == JsonTokenType.String)
        {
            strings.Add(reader.GetString()!);
        }

        return strings;
    }

    private Compound ToCompound(DatabankRecord record)
    {
        return new Compound
        {
            Name = Identity.Name,
            Identity = Identity,
            Origin = record,
            Formula = Identity.Formula.Length > 0 ? Identity.Formula : null,
            MolarMassKgPerMol = record.MolarMassKgPerMol,
            CriticalTemperatureK = record.CriticalTemperatureK,
            CriticalPressurePa = record.CriticalPressurePa,
            AcentricFactor = record.AcentricFactor,
            CriticalVolumeM3PerMol = record.CriticalVolumeM3PerMol,
            Parachor = record.Parachor,
            Uniquac = record.Uniquac,
            Groups = (record.Groups ?? [])
                .ToDictionary(scheme => scheme.Key, IReadOnlyDictionary<string, int> (scheme) => scheme.Value.AsReadOnly()).AsReadOnly(),
            FormationEnthalpyJPerMol = record.FormationEnthalpyJPerMol,
            AbsoluteEntropyJPerMolK = record.AbsoluteEntropyJPerMolK ?? Elements.Entropy(Identity.Formula)
                + (record.FormationEnthalpyJPerMol - record.FormationGibbsEnergyJPerMol) / IdealGasHeatCapacity.ReferenceTemperatureK,
            Correlations = (record.Correlations ?? []).AsReadOnly(),
        };
    }
}

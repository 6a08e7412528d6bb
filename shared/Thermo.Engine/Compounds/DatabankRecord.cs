using System.Text.Json;
using System.Text.Json.Serialization;

namespace Thermo.Engine.Compounds;

/// <summary>One line of compounds.json, less its names.</summary>
internal sealed record DatabankRecord(
    double MolarMassKgPerMol,
    double CriticalTemperatureK,
    double CriticalPressurePa,
    double AcentricFactor,
    string ConstantsSource,
    double? CriticalVolumeM3PerMol,
    double? NormalBoilingPointK,
    double? MeltingPointK,
    double? TriplePointTemperatureK,
    double? TriplePointPressurePa,
    double? FusionEnthalpyJPerMol,
    double? FormationEnthalpyJPerMol,
    double? FormationGibbsEnergyJPerMol,
    double? Parachor,
    UniquacSize? Uniquac,
    Dictionary<string, Dictionary<string, int>>? Groups,
    Dictionary<string, Dictionary<string, JsonElement>>? Fitted,
    Dictionary<string, Correlation>? Correlations,
    double? AbsoluteEntropyJPerMolK)
{
    /// <summary>The parameters of an alpha function, fitted to the vapour pressure with this cubic; null if there are none.</summary>
    public double[]? FittedAlpha(string cubic, string alpha) =>
        Fitted?.GetValueOrDefault(cubic)?.GetValueOrDefault(alpha) is { ValueKind: JsonValueKind.Array } values
            ? [.. values.EnumerateArray().Select(value => value.GetDouble())]
            : null;

    /// <summary>Péneloux's c, fitted to the liquid density with this cubic; null if there is none.</summary>
    public double? FittedVolumeShift(string cubic) =>
        Fitted?.GetValueOrDefault(cubic)?.GetValueOrDefault("volumeShiftM3PerMol") is { ValueKind: JsonValueKind.Number } value
            ? value.GetDouble()
            : null;
}

/// <summary>One kij of interactions.json. It names each compound by its <see cref="CompoundIdentity.PairKey"/>.</summary>
internal sealed record KijRecord(
    string First,
    string Second,
    [property: JsonPropertyName("PR")] double PengRobinson,
    [property: JsonPropertyName("SRK")] double SoaveRedlichKwong,
    string Source);

/// <summary>One pair of an activity model in interactions.json. Its other fields are the model's parameters, by their names.</summary>
internal sealed record ActivityRecord(string First, string Second, string Source)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Parameters { get; set; } = [];

    /// <summary>Whether this compound is the 1 of the parameters' names. A loaded compound may have no CAS number to compare.</summary>
    public bool IsFirst(CompoundIdentity compound) => compound.PairKey == First;
}

internal sealed record InteractionsFile(KijRecord[] Kij, ActivityRecord[] Nrtl, ActivityRecord[] Wilson, ActivityRecord[] Uniquac)
{
    public IEnumerable<(string Model, ActivityRecord[] Pairs)> ActivityLists => [("nrtl", Nrtl), ("wilson", Wilson), ("uniquac", Uniquac)];
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(DatabankRecord))]
[JsonSerializable(typeof(InteractionsFile))]
internal sealed partial class DatabankJson : JsonSerializerContext;

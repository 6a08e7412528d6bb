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
    Dictionary<string, Dictionary<string, JsonElement>>? Fitted,
    Dictionary<string, Correlation>? Correlations)
{
    /// <summary>The parameters of an alpha function, fitted to the vapour pressure with this cubic; null if there are none.</summary>
    public double[]? FittedAlpha(string cubic, string alpha) =>
        Fitted?.GetValueOrDefault(cubic)?.GetValueOrDefault(alpha) is { ValueKind: JsonValueKind.Array } values
            ? [.. values.EnumerateArray().Select(value => value.GetDouble())]
            : null;
}

/// <summary>One kij of interactions.json. The compounds are CAS numbers.</summary>
internal sealed record KijRecord(
    string First,
    string Second,
    [property: JsonPropertyName("PR")] double PengRobinson,
    [property: JsonPropertyName("SRK")] double SoaveRedlichKwong,
    string Source);

internal sealed record InteractionsFile(KijRecord[] Kij);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(DatabankRecord))]
[JsonSerializable(typeof(InteractionsFile))]
internal sealed partial class DatabankJson : JsonSerializerContext;

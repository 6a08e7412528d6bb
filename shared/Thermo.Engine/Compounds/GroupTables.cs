using System.Text.Json;
using System.Text.Json.Serialization;

namespace Thermo.Engine.Compounds;

/// <summary>The published parameters of the group-contribution methods. A pair of groups that is not listed has none.</summary>
internal static class GroupTables
{
    public const string Ppr78Scheme = "ppr78";

    private static readonly Lazy<Dictionary<string, UnifacTable>> UnifacTables =
        new(() => JsonSerializer.Deserialize(DatabankFiles.Read("unifac.json"), GroupJson.Default.DictionaryStringUnifacTable)!);

    private static readonly Lazy<Ppr78Record[]> Ppr78Table =
        new(() => JsonSerializer.Deserialize(DatabankFiles.Read("ppr78.json"), GroupJson.Default.Ppr78RecordArray)!);

    /// <summary>The keys of <see cref="Compound.Groups"/>.</summary>
    public static IReadOnlyList<string> Schemes { get; } = ["original", "dortmund", "psrk", Ppr78Scheme];

    public static IReadOnlyList<Ppr78Record> Ppr78 => Ppr78Table.Value;

    public static UnifacTable Unifac(string scheme) => UnifacTables.Value[scheme];
}

/// <param name="Subgroups">What molecules are made of.</param>
/// <param name="Interactions">[m, n, a, b, c] between main groups: ψmn = exp(−(a + bT + cT²)/T).</param>
internal sealed record UnifacTable(SubgroupRecord[] Subgroups, double[][] Interactions);

internal sealed record SubgroupRecord(int Id, string Name, int MainGroup, string MainGroupName, double R, double Q);

internal sealed record Ppr78Record(
    string First, string Second, [property: JsonPropertyName("aMPa")] double AMPa, [property: JsonPropertyName("bMPa")] double BMPa);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Dictionary<string, UnifacTable>))]
[JsonSerializable(typeof(Ppr78Record[]))]
internal sealed partial class GroupJson : JsonSerializerContext;

using System.Text;
using Google.Protobuf;

namespace Thermo.Measurements.Tests;

/// <summary>Reads made-up files, with a databank of two compounds whose molar masses are round.</summary>
internal static class Files
{
    /// <param name="text">The file.</param>
    /// <param name="hints">The members of a JSON object, with ' for ".</param>
    public static ReadMeasurementsResponse Read(string text, string hints = "") => Read(Encoding.UTF8.GetBytes(text), hints);

    public static ReadMeasurementsResponse Read(byte[] content, string hints = "") => MeasurementReader.Read(
        new() { FileName = "data/run.csv", Content = ByteString.CopyFrom(content), Hints = Parse<ReadingHints>(hints) },
        Identify,
        CancellationToken.None);

    public static string Refusal(string text, string hints = "") => Refusal(Encoding.UTF8.GetBytes(text), hints);

    public static string Refusal(byte[] content, string hints = "")
    {
        var fault = Assert.Throws<UnreadableException>(() => Read(content, hints));
        return $"{fault.Field}: {fault.Message}";
    }

    public static T Parse<T>(string members)
        where T : IMessage, new() => JsonParser.Default.Parse<T>($"{{{members.Replace('\'', '"')}}}");

    public static MeasuredPoint Point(this ReadMeasurementsResponse response) => Assert.Single(Assert.Single(response.DataSets).Points);

    public static IEnumerable<string> Codes(this ReadMeasurementsResponse response) => response.Warnings.Select(warning => warning.Code);

    private static KnownCompound? Identify(string id) => id.ToLowerInvariant() switch
    {
        "ethanol" or "etanol" or "64-17-5" => new("ethanol", 0.046),
        "water" or "agua" or "h2o" or "xlyofnoqvpjjnp-uhfffaoysa-n" => new("water", 0.018),
        _ => null,
    };
}

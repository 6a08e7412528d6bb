using System.Text;
using System.Text.Json;

namespace Thermo.Engine.Compounds;

/// <summary>Reads the data files that are embedded in the assembly.</summary>
internal static class DatabankFiles
{
    public static string ReadNotice() => Encoding.UTF8.GetString(Read("NOTICE.md"));

    /// <summary>compounds.json is an array with one compound on each line.</summary>
    public static List<DatabankEntry> ReadCompounds()
    {
        var bytes = Read("compounds.json");
        var entries = new List<DatabankEntry>();
        foreach (var range in new ReadOnlySpan<byte>(bytes).Split((byte)'\n'))
        {
            var line = bytes.AsMemory(range).TrimEnd(",\r"u8);
            if (line.Span.StartsWith((byte)'{'))
            {
                entries.Add(new(line));
            }
        }

        return entries;
    }

    public static InteractionsFile ReadInteractions() =>
        JsonSerializer.Deserialize(Read("interactions.json"), DatabankJson.Default.InteractionsFile)!;

    public static byte[] Read(string name)
    {
        using var stream = typeof(DatabankFiles).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}

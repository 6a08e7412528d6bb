using System.Security.Cryptography;
using System.Text;

namespace Thermo.Engine.Compounds.Loading;

internal static class ContentDigest
{
    /// <summary>32 hex digits that stand for these texts in this order.</summary>
    public static string Of(IEnumerable<string> texts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(texts.Select(text => text + '\n')))), 0, 16);

    /// <summary>The same for other digests in any order; empty if there are none.</summary>
    public static string OfSet(IEnumerable<string?> digests) =>
        digests.OfType<string>().Distinct().Order(StringComparer.Ordinal).ToList() is { Count: > 0 } all ? Of(all) : "";
}

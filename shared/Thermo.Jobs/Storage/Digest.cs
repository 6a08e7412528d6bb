using System.Security.Cryptography;
using System.Text;

namespace Thermo.Jobs.Storage;

internal static class Digest
{
    /// <summary>32 hex digits that stand for some texts in a key, so that no caller's text can reach another's keys.</summary>
    public static string Of(params IEnumerable<string> texts) => Convert.ToHexStringLower(
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(texts.Select(text => Invariant($"{text.Length}:{text}"))))), 0, 16);
}

using System.Globalization;
using System.Text;

namespace Thermo.Measurements;

/// <summary>Evens out the ways in which one thing is typed.</summary>
internal static class Spelling
{
    private const int LongestQuote = 50;

    // Unicode normalisation does nothing in a host without ICU.
    private const string Fancy = "áéíóúüñÁÉÍÓÚÜÑ⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃ᵣ\u212A";
    private const string Simple = "aeiouunAEIOUUN0123456789-0123rK";

    /// <summary>Mends blanks, dashes and full-width forms. Superscripts stay, since a footnote's mark is not a digit.</summary>
    public static string Clean(string text) => Ascii.IsValid(text) ? text.Trim() : string.Concat(text
        .Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format)
        .Select(c => c switch
        {
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            '−' or '–' or '—' or '‐' or '‑' => '-',
            '′' or '’' or '‘' or '´' => '\'',
            '″' or '”' or '“' => '"',
            'º' or '˚' => '°',
            _ => char.IsWhiteSpace(c) ? ' ' : c,
        })).Trim();

    /// <summary>Also drops accents, and lowers superscripts and subscripts to the line.</summary>
    public static string Plain(string text) => Ascii.IsValid(text) ? text.Trim() : string.Concat(Clean(text)
        .Replace("℃", "°C", StringComparison.Ordinal)
        .Replace("℉", "°F", StringComparison.Ordinal)
        .Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark)
        .Select(c => Fancy.IndexOf(c) is >= 0 and var k ? Simple[k] : c));

    /// <summary>Letters and digits alone, in lower case.</summary>
    public static string Key(string text) => string.Concat(Plain(text).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static string Quote(string text) => $"'{Cut(text, LongestQuote).ReplaceLineEndings(" ")}'";

    public static string Cut(string text, int length) =>
        text.Length <= length ? text : $"{text[..(length - (char.IsHighSurrogate(text[length - 2]) ? 2 : 1))]}…";
}

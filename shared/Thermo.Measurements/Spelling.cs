using System.Globalization;
using System.Text;

namespace Thermo.Measurements;

/// <summary>Evens out the ways in which one thing is typed.</summary>
internal static class Spelling
{
    private const int LongestQuote = 50;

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
    public static string Plain(string text)
    {
        // Normalize throws on half a surrogate pair, and on this noncharacter.
        var whole = string.Concat(Clean(text).Where(c => !char.IsSurrogate(c) && c != '\uFFFE'));
        return Clean(string.Concat(
            whole.Normalize(NormalizationForm.FormKD).Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark)));
    }

    /// <summary>Letters and digits alone, in lower case.</summary>
    public static string Key(string text) => string.Concat(Plain(text).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static string Quote(string text) => $"'{Cut(text, LongestQuote).ReplaceLineEndings(" ")}'";

    public static string Cut(string text, int length) =>
        text.Length <= length ? text : $"{text[..(length - (char.IsHighSurrogate(text[length - 2]) ? 2 : 1))]}…";
}

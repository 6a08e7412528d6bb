using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Thermo.Engine.Compounds;

/// <summary>How what people type is compared with the databank's names.</summary>
internal static partial class CompoundNames
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿ₀₁₂₃₄₅₆₇₈₉";
    private const string Plain = "aaaaaaceeeeiiiinooooouuuuyy0123456789";

    /// <summary>The text without letter case, accents, spaces or hyphens. It needs no culture data, so it is the same everywhere.</summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var character in text.ToLowerInvariant())
        {
            var ignored = char.IsWhiteSpace(character) || char.GetUnicodeCategory(character)
                is UnicodeCategory.DashPunctuation or UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;
            if (!ignored)
            {
                var accent = char.IsAscii(character) ? -1 : Accented.IndexOf(character);
                key.Append(accent < 0 ? character : Plain[accent]);
            }
        }

        return key.ToString();
    }

    /// <summary>
    /// The Hill formula of text such as SF6 or C2H5OH; null if it is no formula. One that repeats an element spells out a
    /// structure, which the sum formula does not identify.
    /// </summary>
    public static (string Hill, bool IsStructural)? ParseFormula(string text)
    {
        if (Atoms(text) is not { } written)
        {
            return null;
        }

        var atoms = written.GroupBy(atom => atom.Symbol, atom => atom.Count).ToDictionary(group => group.Key, group => group.Sum());
        var hill = atoms
            .OrderBy(atom => !atoms.ContainsKey("C") ? 2 : atom.Key switch { "C" => 0, "H" => 1, _ => 2 })
            .ThenBy(atom => atom.Key, StringComparer.Ordinal)
            .Select(atom => atom.Value == 1 ? atom.Key : Invariant($"{atom.Key}{atom.Value}"));
        return (string.Concat(hill), atoms.Count < written.Count);
    }

    /// <summary>The Hill formula of what a caller gives as a compound's formula.</summary>
    public static string RequireFormula(string text, string field) =>
        (text.Length <= CompoundIndex.LongestId ? ParseFormula(text)?.Hill : null) ?? throw new InvalidInputException(
            field, $"{Require.Quote(text)} is not a formula such as C2H6O: symbols and whole counts up to 999, without brackets.");

    /// <summary>The symbols and counts of a formula as it is written; null if it is no formula.</summary>
    public static List<(string Symbol, int Count)>? Atoms(string text) => Formula().Match(text.Trim()) is { Success: true } match
        ? [.. match.Groups["symbol"].Captures.Zip(match.Groups["count"].Captures, (symbol, count) =>
            (symbol.Value, count.Length == 0 ? 1 : int.Parse(count.Value, CultureInfo.InvariantCulture)))]
        : null;

    /// <summary>The number of letters to insert, delete or change to turn one key into the other (Levenshtein).</summary>
    public static int EditDistance(string a, string b)
    {
        Span<int> row = stackalloc int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
        {
            row[j] = j;
        }

        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var changed = diagonal + (letter == b[j - 1] ? 0 : 1);
                (diagonal, row[j]) = (row[j], Math.Min(changed, Math.Min(row[j], row[j - 1]) + 1));
            }
        }

        return row[b.Length];
    }

    [GeneratedRegex(@"^(?:(?<symbol>[A-Z][a-z]?)(?<count>[0-9]{0,3}))+$")]
    private static partial Regex Formula();
}

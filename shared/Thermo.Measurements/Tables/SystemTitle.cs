using System.Text.RegularExpressions;

namespace Thermo.Measurements.Tables;

/// <summary>The numbered compounds of a title, as journals write them: "VLE of ethanol (1) + water (2)".</summary>
internal static partial class SystemTitle
{
    private const int LongestTitle = 500;

    /// <returns>Compounds 1 and 2, with "" for one that is not known; null if the title numbers no pair.</returns>
    public static string[]? In(string title, ReadContext context)
    {
        if (Pair().Matches(Spelling.Cut(title, LongestTitle)) is not [var match] || title.Contains("(3)", StringComparison.Ordinal))
        {
            return null;
        }

        // The first name starts the title, or follows a word or mark that introduces it.
        var lead = match.Groups["first"].Value;
        var first = Introduction().Matches(lead).Select(each => lead[(each.Index + each.Length)..].Trim()).FirstOrDefault(IsKnown);
        var second = match.Groups["second"].Value.Trim();
        string[] names = [context.PreferredName(first ?? ""), IsKnown(second) ? context.PreferredName(second) : ""];
        return (match.Groups["one"].Value, match.Groups["other"].Value) switch
        {
            ("1", "2") => names,
            ("2", "1") => [names[1], names[0]],
            _ => null,
        };

        bool IsKnown(string name) => name.Length > 0 && context.IsCompound(name);
    }

    [GeneratedRegex(@"\G(?<first>.+?)\((?<one>[12])\) ?(?:[-+–/,]|and |y )? ?(?<second>.+?)\((?<other>[12])\)")]
    private static partial Regex Pair();

    [GeneratedRegex(
        @"^|[#:({\[]|\. |\b(?:of|for|system|mixtures?|de|para|sistema|mezcla|[vl]le) ",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Introduction();
}

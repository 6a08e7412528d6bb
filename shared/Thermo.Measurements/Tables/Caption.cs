using System.Text.RegularExpressions;

namespace Thermo.Measurements.Tables;

/// <summary>A constant T or P that a title states, as "T = 303.15 K" or "at 1 atm" does.</summary>
/// <param name="Text">The words that state it.</param>
/// <param name="Dimension">Temperature or pressure.</param>
/// <param name="Number">Null if they give several values, or one that cannot be read.</param>
/// <param name="Unit">Null if they give none.</param>
internal sealed partial record Caption(string Text, Dimension Dimension, Numeral? Number, Unit? Unit)
{
    private const int LongestTitle = 500;

    public static List<Caption> In(string title)
    {
        var captions = new List<Caption>();
        foreach (Match match in Statement().Matches(Spelling.Cut(title, LongestTitle)))
        {
            var name = match.Groups["name"].Value;
            Dimension? named = name.Length == 0 ? null : name[0] is 't' or 'T' ? Dimension.Temperature : Dimension.Pressure;
            var (after, before) = (match.Groups["after"].Value, match.Groups["before"].Value);
            var unit = Units.Find(after + match.Groups["gauge"].Value) ?? Units.Find(after) ?? Units.Find(before);
            if ((named ?? unit?.Dimension) is { } dimension and (Dimension.Temperature or Dimension.Pressure))
            {
                var isClear = !match.Groups["more"].Success && (unit is null ? after.Length == 0 : unit.Dimension == dimension);
                captions.Add(new(match.Value.Trim(), dimension, isClear ? Numeral.Parse(match.Groups["number"].Value) : null, unit));
            }
        }

        return captions;
    }

    /// <summary>Whether a title or note speaks of compositions by mass.</summary>
    public static bool MentionsMass(string title) => ByMass().IsMatch(Spelling.Plain(Spelling.Cut(title, LongestTitle)));

    [GeneratedRegex(
        """
        (?: (?<![\w(/]) (?<name>t|p|temp(?:eratur[ea])?|press?(?:ure|i[oó]n)?)
            (?: \ ?[/(\[]\ ? (?<before>[\p{L}°]{1,8}) [)\]]? )? [\ =:,]+
          | (?: ^ | \b(?:at|a|isotherm|isoterma|isobar|is[oó]bara)[\ :]+ | \b(?:and|y)\ (?=[0-9.,]+\ ?(?:[km]?pa|bar|atm|mmhg)) ) )
        (?<number>-?[0-9]+(?:[.,][0-9]+)*(?:e[+-]?[0-9]+)?) [\ ,]?
        (?<after>°\ ?\p{L}|[\p{L}℃℉]+(?!\ ?=))? (?<gauge>\ ?\(g\)|\ gauge|\ g\b)?
        (?<more>,?\ ?(?:and|to|y|a|-)?\ ?(?>[0-9][0-9.,]*)(?(after)\ ?\k<after>))?
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Statement();

    [GeneratedRegex(
        @"\b(?:mass|weight|wt\.?)[ _-]?(?:frac|%|per ?cent|basis)|% ?(?:wt|w/w|p/p|mass)|\bmasic[ao]|\b(?:en|by) (?:peso|masa|mass|weight)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ByMass();
}

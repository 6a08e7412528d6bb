using System.Text.RegularExpressions;

namespace Thermo.Measurements.Tables;

/// <summary>Reads a heading. Every word of it must be understood, so that "P calc" or "x (ppm)" is never taken for P or x.</summary>
internal static partial class HeadingParser
{
    private const int LongestHeading = 80;
    private const string Unknown = "Its heading is not one that is known.";

    private static readonly Word[] Symbols = [Word.X, Word.Y, Word.Z, Word.W];
    private static readonly Word[] OfUncertainty = [Word.Uncertainty, Word.Relative, Word.Expanded];
    private static readonly Word[] OfCondition =
        [Word.Temperature, Word.Pressure, Word.Liquid, Word.Vapor, Word.Dew, Word.Cloud, Word.Gauge, .. OfUncertainty];

    private static readonly Word[] OfComposition =
    [
        .. Symbols, .. OfUncertainty, Word.Liquid, Word.Vapor, Word.Overall, Word.First, Word.Second, Word.Fraction, Word.Percent,
        Word.Mole, Word.Mass, Word.Weight, Word.Compound,
    ];

    public static Heading Parse(string text, ReadContext context)
    {
        if (text.Length is 0 or > LongestHeading)
        {
            return Heading.Unread(text, text.Length == 0 ? "It has no heading." : Unknown);
        }

        var (name, unit) = TakeUnit(CamelHump().Replace(Spelling.Plain(text), " "));
        var tokens = Tokens(name, context);
        var words = tokens.Select(Vocabulary.Find).OfType<Word>().Where(word => word != Word.Filler).ToHashSet();
        var rest = tokens.FindAll(token => Vocabulary.Find(token) is null);
        if (words.Contains(Word.Calculated))
        {
            return Heading.Unread(text, "It is calculated, not measured.");
        }

        var heading = Classify(text, words, rest, unit, context) with
        {
            IsBare = tokens.Count == 0,
            IsGauge = words.Contains(Word.Gauge),
            IsUncertainty = words.Contains(Word.Uncertainty),
            IsRelative = words.Contains(Word.Relative),
            IsExpanded = words.Contains(Word.Expanded) || CapitalU().IsMatch(name),
        };
        heading = unit is null ? heading : heading.With(unit);
        return heading is { IsRead: true, IsRelative: true } and not { IsUncertainty: true, Quantity: Quantity.Pressure }
            ? heading with { Problem = "Of relative values, only the uncertainty of a pressure is read." }
            : heading;
    }

    /// <summary>A compound after a symbol stays whole, as the H of "xH2O" is not an enthalpy.</summary>
    private static List<string> Tokens(string name, ReadContext context)
    {
        var match = SymbolAndLabel().Match(name.Trim());
        var label = match.Groups["label"].Value;
        var isLabel = match.Success && !context.IsCompound(name) && Vocabulary.Find(label.ToLowerInvariant()) is null
            && (label is "a" or "b" or "A" or "B" || context.IsCompound(label));
        return isLabel ? [.. Vocabulary.Split(match.Groups["symbol"].Value), label] : Vocabulary.Split(name);
    }

    /// <summary>The longest unit that ends the heading or fills a bracket.</summary>
    private static (string Name, Unit? Unit) TakeUnit(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var before = start == 0 ? ' ' : text[start - 1];
            if (char.IsLetterOrDigit(before) && text[start] is not ('%' or '°'))
            {
                continue;
            }

            var close = before is '(' or '[' ? text.IndexOfAny([')', ']'], start) : -1;
            foreach (var end in close > 0 ? [text.Length, close] : new[] { text.Length })
            {
                // Alone, C, F and R are more likely symbols than degrees.
                if (Units.Find(text[start..end]) is { } unit && (text.Length > 1 || unit.Name is "K" or "%"))
                {
                    return ($"{text[..start]} {text[end..]}", unit);
                }
            }
        }

        return (text, null);
    }

    private static Heading Classify(string text, HashSet<Word> words, List<string> rest, Unit? unit, ReadContext context)
    {
        if (words.Count == 1 && unit is null && Label(text, words.Single(), rest) is { } label)
        {
            return label;
        }

        var (quantity, allowed) = words switch
        {
            _ when words.Contains(Word.Enthalpy) && words.Overlaps([Word.Vaporization, Word.Vapor]) && !IsVaporEnthalpy(text, words) =>
                (Quantity.Enthalpy, [Word.Enthalpy, Word.Vaporization, Word.Vapor, Word.Delta, Word.Mole]),
            _ when words.Contains(Word.Density) => (Quantity.Density, [Word.Density, Word.Liquid, Word.Mole, Word.Mass, Word.First]),
            _ when words.Contains(Word.Temperature) != words.Contains(Word.Pressure) =>
                (words.Contains(Word.Temperature) ? Quantity.Temperature : Quantity.Pressure, OfCondition),
            _ when unit?.Dimension is Dimension.Temperature or Dimension.Pressure && !words.Contains(Word.Pressure) =>
                (unit.Dimension == Dimension.Temperature ? Quantity.Temperature : Quantity.Pressure, OfCondition),
            _ => (Quantity.None, Array.Empty<Word>()),
        };
        if (quantity == Quantity.None)
        {
            // Alone, L and V are amounts or a volume.
            var isComposition = words.Overlaps([.. Symbols, Word.Fraction, Word.Percent]) || unit?.Dimension == Dimension.Fraction
                || (words.Overlaps([Word.Liquid, Word.Vapor]) && text.Length > 1);
            return isComposition && words.IsSubsetOf(OfComposition)
                ? Composition(text, words, rest, context)
                : Heading.Unread(text, Unknown);
        }

        // T90 is on the temperature scale of 1990.
        return new(text, quantity)
        {
            Kind = words.Contains(Word.Dew) ? RowKind.Dew : words.Contains(Word.Cloud) ? RowKind.LiquidLiquid : RowKind.Unstated,
            Problem = !words.IsSubsetOf(allowed) ? Unknown
                : rest is [] || (rest, quantity) is (["90"], Quantity.Temperature) ? null
                : Stray(rest),
        };
    }

    /// <summary>"Hvap" is a heat of vaporisation, but "vapour enthalpy" and "Hg" are the enthalpy of the vapour.</summary>
    private static bool IsVaporEnthalpy(string text, HashSet<Word> words) =>
        !words.Overlaps([Word.Vaporization, Word.Delta]) && !Vap().IsMatch(text);

    private static Heading? Label(string text, Word word, List<string> rest) => (word, rest) switch
    {
        (Word.Kind, []) => new(text, Quantity.Kind),
        (Word.Weight, []) => new(text, Quantity.Weight),
        (Word.Compound, []) => new(text, Quantity.Compound),
        (Word.Compound, [var only]) when IndexOf(only) is { } index => new(text, Quantity.Compound) { Index = index },
        _ => null,
    };

    private static Heading Composition(string text, HashSet<Word> words, List<string> rest, ReadContext context)
    {
        var (isVapor, isMass) = (words.Overlaps([Word.Y, Word.Vapor]), words.Overlaps([Word.W, Word.Mass, Word.Weight]));
        var isOneOfTwo = words.Overlaps([Word.First, Word.Second]) && !isVapor;
        var quantity = isVapor ? Quantity.Vapor
            : words.Contains(Word.Second) ? Quantity.SecondLiquid
            : words.Overlaps([Word.Z, Word.Overall]) ? Quantity.Overall
            : Quantity.Liquid;

        // The whole is tried as a name first, since the 2 of "x 2-propanol" is not a component's number.
        var (index, compound) = ((int?)null, string.Join(' ', rest));
        if (rest.Count > 0 && (rest.Count == 1 || !context.IsCompound(compound)) && IndexOf(rest[0]) is { } leading)
        {
            (index, compound) = (leading, string.Join(' ', rest.Skip(1)));
        }

        return new(text, quantity)
        {
            Unit = words.Contains(Word.Percent) ? Units.Fraction(Basis.Unstated, isPercent: true) : null,
            Basis = isMass ? Basis.Mass : words.Contains(Word.Mole) ? Basis.Mole : Basis.Unstated,
            HasMoleSymbol = words.Overlaps([Word.X, Word.Y, Word.Z]),
            Index = index,
            Compound = context.PreferredName(compound),
            Kind = isOneOfTwo ? RowKind.LiquidLiquid : RowKind.Unstated,
            Problem = compound.Length > 0 && !context.IsCompound(compound) ? Stray([compound])
                : Symbols.Count(words.Contains) > 1 || (isVapor && words.Contains(Word.Liquid)) || (isMass && words.Contains(Word.Mole))
                    ? "Its heading can be read in two ways."
                : isVapor || isOneOfTwo || words.Overlaps([.. Symbols, Word.Liquid, Word.Overall]) ? null
                : "Its heading does not say which phase it is of.",
        };
    }

    private static int? IndexOf(string token) => token switch
    {
        [>= '0' and <= '9' and var digit] => digit - '0',
        ['a' or 'b' or 'c' or 'A' or 'B'] => char.ToLowerInvariant(token[0]) - 'a' + 1,
        _ => null,
    };

    private static string Stray(List<string> rest) =>
        $"{Spelling.Quote(string.Join(' ', rest))} in its heading is not a unit, word or compound that is known.";

    [GeneratedRegex(@"^(?<symbol>[xyzwXYZW](?>(?:_?[0-9](?![0-9,-]))?)'*)[ _,(\[-]*(?<label>.+?)[ /()\[\]]*$")]
    private static partial Regex SymbolAndLabel();

    /// <summary>Parts temperatureK, but not kPa or mmHg.</summary>
    [GeneratedRegex("(?<=[a-z]{4})(?=[A-Z])")]
    private static partial Regex CamelHump();

    /// <summary>By convention u is a standard uncertainty, and U an expanded one.</summary>
    [GeneratedRegex(@"^Ur?(?![a-z]{2}|NC)")]
    private static partial Regex CapitalU();

    [GeneratedRegex("vap(?!o)", RegexOptions.IgnoreCase)]
    private static partial Regex Vap();
}

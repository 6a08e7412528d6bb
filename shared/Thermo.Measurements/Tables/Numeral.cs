using System.Globalization;
using System.Text.RegularExpressions;

namespace Thermo.Measurements.Tables;

/// <summary>A number as it was written.</summary>
/// <param name="Value">With a doubtful mark taken as the decimal one.</param>
/// <param name="Step">The worth of its last digit.</param>
/// <param name="Mark">The decimal mark that it shows, or implies by its groups.</param>
/// <param name="IsDoubtful">Whether that mark could as well part thousands, as in 1,234.</param>
/// <param name="IsGrouped">Whether a point or a comma certainly parts its thousands.</param>
/// <param name="Unit">What stands after it in the cell.</param>
internal sealed partial record Numeral(
    double Value, double Step, char? Mark = null, bool IsDoubtful = false, bool IsGrouped = false, Unit? Unit = null)
{
    private const int LongestText = 80;

    public Numeral AsThousands => this with { Value = Math.Round(Value * 1000), Step = 1 };

    /// <summary>A workbook's own number, which has no mark to doubt.</summary>
    public static Numeral? Of(double value, Unit? unit = null) =>
        Parse(value.ToString("R", CultureInfo.InvariantCulture)) is { } written ? new(value, written.Step, Unit: unit) : null;

    public static Numeral? Parse(string text)
    {
        if (text.Length > LongestText || Shape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (digits, power, tail) = (match.Groups["digits"].Value, match.Groups["power"].Value, match.Groups["unit"].Value);
        var unit = tail.Length > 0 ? Units.Find(tail) : null;
        if (tail.Length > 0 && unit is null)
        {
            return null;
        }

        var last = digits.LastIndexOfAny(['.', ',']);
        var hasDecimals = last >= 0 && digits.IndexOf(digits[last]) == last;
        var (whole, decimals) = hasDecimals ? (digits[..last], digits[(last + 1)..]) : (digits, "");
        if (!Whole().IsMatch(whole) || !Decimals().IsMatch(decimals))
        {
            return null;
        }

        decimals = decimals.Replace(" ", "", StringComparison.Ordinal);
        var exponent = power.Length > 0 ? int.Parse(power, CultureInfo.InvariantCulture) : 0;
        var plain = Invariant($"{match.Groups["sign"].Value}0{string.Concat(whole.Where(char.IsAsciiDigit))}.{decimals}0e{exponent}");
        var value = double.Parse(plain, CultureInfo.InvariantCulture);
        char? mark = last < 0 ? null : hasDecimals ? digits[last] : digits[last] == '.' ? ',' : '.';
        var isDoubtful = hasDecimals && power.Length == 0 && decimals.Length == 3 && whole is { Length: >= 1 and <= 3 } and not ['0', ..];
        return double.IsFinite(value)
            ? new(value, Math.Pow(10, exponent - decimals.Length), mark, isDoubtful, whole.AsSpan().ContainsAny('.', ','), unit)
            : null;
    }

    /// <summary>A leading apostrophe is a spreadsheet's mark of text, and D is Fortran's exponent.</summary>
    [GeneratedRegex(
        @"^'?(?<sign>[+-]?)(?<digits>(?>[.,]?[0-9]+(?:[.,' ][0-9]+)*\.?))"
        + @"(?:(?:[eEdD]| ?[x×*·] ?10\^)(?<power>[+-]?[0-9]{1,3}))? *(?<unit>(?:[\p{L}%°℃℉].*)?)$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"^(?:[0-9]*|[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*)$")]
    private static partial Regex Whole();

    [GeneratedRegex("^(?:[0-9]*|(?:[0-9]{3} )+[0-9]{1,3})$")]
    private static partial Regex Decimals();
}

using System.Text.RegularExpressions;

namespace Thermo.Frontend;

internal static partial class NameList
{
    /// <summary>Commas part names, except within one such as 1,3-butadiene or N,N-dimethylformamide.</summary>
    public static string[] Split(string list) =>
        [.. (list.Contains(';') ? list.Split(';') : Comma().Split(list)).Select(name => name.Trim()).Where(name => name.Length > 0)];

    /// <summary>A comma inside brackets belongs to a parameter's name, as in aK(CH2,OH).</summary>
    public static string[] Parameters(string? list) =>
        [.. OuterComma().Split(list ?? "").Select(name => name.Trim()).Where(name => name.Length > 0)];

    [GeneratedRegex(@",(?![^(]*\))")]
    private static partial Regex OuterComma();

    [GeneratedRegex(@"(?<!(?:^|[-,( ])(?:[0-9]+|[NO])'?),|,(?!(?:[0-9]+|[NO])'?[-,])")]
    private static partial Regex Comma();
}

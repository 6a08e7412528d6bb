using Thermo.Calculations;

namespace Thermo.Jobs;

/// <summary>What a label may be.</summary>
internal static class JobLabels
{
    private const string Field = "labels";
    private const int Most = 16;
    private const int LongestKey = 63;
    private const int LongestValue = 256;

    public static void Check(IReadOnlyCollection<KeyValuePair<string, string>> labels)
    {
        Limits.Check(labels.Count, Most, Field, Field);
        foreach (var (key, value) in labels)
        {
            if (key.Length is 0 or > LongestKey || key.Contains('='))
            {
                throw Errors.Invalid(Field, Invariant($"the key {Errors.Quote(key)} must have 1 to {LongestKey} characters and no '='."));
            }

            Limits.Check(value.Length, LongestValue, Field, $"characters under {Errors.Quote(key)}");
            if ((key + value).Any(char.IsControl))
            {
                throw Errors.Invalid(Field, $"{Errors.Quote(key)} or its value holds a control character.");
            }
        }
    }

    public static void CheckFilter(IEnumerable<string> labels) =>
        Check([.. labels.Select(label => label.Split('=', 2) is [var key, var value]
        ? KeyValuePair.Create(key, value)
        : throw Errors.Invalid(Field, $"{Errors.Quote(label)} must be written as key=value."))]);
}

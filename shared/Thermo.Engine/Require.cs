using System.Text.Unicode;

namespace Thermo.Engine;

/// <summary>The checks made at the engine's edge, and the ranges that it works in.</summary>
internal static class Require
{
    public const double MinTemperatureK = 1;
    public const double MaxTemperatureK = 1e4;
    public const double MinPressurePa = 1e-20;
    public const double MaxPressurePa = 1e10;

    private const int LongestName = 200;
    private const int LongestQuoteBytes = 80;
    private const int LongestList = 8;

    public static double Temperature(double temperatureK, string field = "temperatureK") =>
        InRange(temperatureK, MinTemperatureK, MaxTemperatureK, field);

    public static double Pressure(double pressurePa, string field = "pressurePa") =>
        InRange(pressurePa, MinPressurePa, MaxPressurePa, field);

    public static double InRange(double value, double min, double max, string field) =>
        value >= min && value <= max
            ? value
            : throw new InvalidInputException(field, Invariant($"must be from {min:G6} to {max:G6}, but is {value:G15}."));

    public static Models.Root Defined(Models.Root root) => root is Models.Root.Stable or Models.Root.Liquid or Models.Root.Vapor
        ? root
        : throw new InvalidInputException("root", $"must be one of Stable, Liquid, Vapor, but is {root}.");

    public static double Finite(double value, string field) =>
        double.IsFinite(value)
            ? value
            : throw new InvalidInputException(field, Invariant($"must be a finite number, but is {value}."));

    /// <summary>The text without the spaces around it.</summary>
    public static string Name(string text, string field) => !string.IsNullOrWhiteSpace(text) && text.Length <= LongestName
        ? text.Trim()
        : throw new InvalidInputException(field, Invariant($"must have from 1 to {LongestName} characters."));

    public static InvalidInputException Missing(string field, string compound) =>
        new(field, $"is missing for {Quote(compound)}, and the model needs it.");

    /// <summary>Runs a step that reads one part of the input, so that its faults name their whole path.</summary>
    public static T Within<T>(string parent, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidInputException fault)
        {
            throw fault.Within(parent);
        }
    }

    /// <summary>The same for each item of a list.</summary>
    public static TResult[] Each<T, TResult>(IEnumerable<T> items, string list, Func<T, TResult> step) =>
        [.. items.Select((item, k) => Within(Invariant($"{list}[{k}]"), () => step(item)))];

    public static void Each<T>(IEnumerable<T> items, string list, Action<T> step) => Each(items, list, item =>
    {
        step(item);
        return true;
    });

    /// <summary>A caller's text for a message, cut so that the message fits in a response header.</summary>
    public static string Quote(string text)
    {
        Utf8.FromUtf16(text, stackalloc byte[LongestQuoteBytes], out var length, out _);
        return length == text.Length ? $"'{text}'" : $"'{text[..length]}…'";
    }

    /// <summary>The first few of some names, for a message. Semicolons part them, as chemical names hold commas.</summary>
    public static string List(IEnumerable<string> names)
    {
        var all = names.ToList();
        var first = string.Join("; ", all.Take(LongestList));
        return all.Count <= LongestList ? first : Invariant($"{first} and {all.Count - LongestList} more");
    }
}

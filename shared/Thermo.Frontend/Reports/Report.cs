using System.Globalization;
using System.Text;
using Thermo.Frontend.Charts;

namespace Thermo.Frontend.Reports;

/// <summary>A result as people read it.</summary>
internal sealed record Report(string Title, IReadOnlyList<Table> Tables, IReadOnlyList<Warning> Warnings)
{
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>The one for a CSV file.</summary>
    public Table Main => Tables.FirstOrDefault(table => table.IsData || table.IsMain) ?? Tables[^1];
}

/// <summary>A cell is a text, a number or null.</summary>
internal sealed record Table(string Title, IReadOnlyList<string> Headings, IReadOnlyList<object?[]> Rows)
{
    /// <summary>Whether it is the bulk of a result, for a file more than for a screen.</summary>
    public bool IsData { get; init; }

    /// <summary>Whether it is the one for a CSV file, though it is short enough for a screen.</summary>
    public bool IsMain { get; init; }

    /// <summary>A row for each item.</summary>
    public static Table Of<T>(string title, IEnumerable<T> items, params IEnumerable<(string Heading, Func<T, object?> Cell)> columns)
    {
        var all = columns.ToList();
        return new(
            title, all.ConvertAll(column => column.Heading), [.. items.Select(item => all.Select(column => column.Cell(item)).ToArray())]);
    }

    public static string Text(object? cell) => cell switch
    {
        double number when Math.Abs(number) is >= 1e6 and < 1e10 => number.ToString("F0", CultureInfo.InvariantCulture),
        double number => (number + 0).ToString("G6", CultureInfo.InvariantCulture).Replace('E', 'e'),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    public bool IsNumeric(int column) => Rows.Any(row => row[column] is double or int);

    /// <summary>Without the columns that hold nothing.</summary>
    public Table Trimmed()
    {
        var kept = Enumerable.Range(0, Headings.Count).Where(k => Rows.Count == 0 || Rows.Any(row => row[k] is not (null or ""))).ToList();
        return this with
        {
            Headings = kept.ConvertAll(k => Headings[k]),
            Rows = [.. Rows.Select(row => kept.Select(k => row[k]).ToArray())],
        };
    }
}

/// <summary>The contract's names as words.</summary>
internal static class Words
{
    public static string Of(Enum value) => Spaced(value.ToString());

    /// <summary>"residual.gibbsEnergy" becomes "Residual Gibbs energy".</summary>
    public static string OfName(string name) => Spaced(name) is var words && words is [var first, .. var rest] and not (['l', 'n', ' ', ..])
        ? char.ToUpperInvariant(first) + rest
        : words;

    private static string Spaced(string name)
    {
        var words = new StringBuilder();
        foreach (var letter in name)
        {
            words.Append(char.IsUpper(letter) && words.Length > 0 ? " " : "").Append(letter == '.' ? ' ' : char.ToLowerInvariant(letter));
        }

        words.Append(' ').Replace("vapor ", "vapour ").Replace("three phase", "three-phase");
        words.Replace("vapour liquid", "vapour-liquid").Replace("liquid liquid", "liquid-liquid").Replace("fugacities", "fugacity");
        words.Replace("ln fugacity coefficients", "ln φ").Replace("vaporization", "vaporisation");
        words.Replace("gibbs", "Gibbs").Replace("helmholtz", "Helmholtz").Replace("joule thomson", "Joule-Thomson");
        return words.ToString().TrimEnd();
    }
}

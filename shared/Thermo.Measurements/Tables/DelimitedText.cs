using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Thermo.Measurements.Tables;

/// <summary>Parts text into cells, by the separator that makes the most rows of numbers.</summary>
internal static partial class DelimitedText
{
    private const int SampleLines = 200;

    /// <summary>The comma comes last, so that it loses a tie: it may be the decimal mark.</summary>
    private const string Separators = "\t;|,";

    public static Sheet Read(string text, ReadContext context)
    {
        text = text.ReplaceLineEndings("\n").TrimEnd('\n');
        ReadLimits.Check(text.AsSpan().Count('\n') + 1, ReadLimits.Rows, "rows");
        var lines = text.Split('\n');
        ReadLimits.Check(lines.Max(line => line.Length), ReadLimits.LineCharacters, "characters in a line");
        var separator = context.Hints.Given.Separator is [var hinted] ? hinted : Detect(lines);
        context.Account.Response.Separator = separator.ToString();

        var (rows, cells) = (new List<Row>(), 0);
        foreach (var (number, fields, isComment) in separator == ' ' ? Spaced(lines) : Delimited(text, separator))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            ReadLimits.Check(fields.Length, ReadLimits.Columns, "columns");
            ReadLimits.Check(cells += fields.Length, ReadLimits.Cells, "cells");
            rows.Add(new(number, Array.ConvertAll(fields, Cell.Of), isComment));
        }

        return new("", rows, separator);
    }

    private static char Detect(string[] lines)
    {
        var sample = lines.Where(line => line.Any(char.IsDigit) && !Comment().IsMatch(line)).Take(SampleLines)
            .Select(line => line.Replace("\"", "", StringComparison.Ordinal)).ToList();
        var (best, score) = Separators
            .Select(each => (Separator: each, Score: sample.Count(line => IsNumbers(line.Split(each, ReadLimits.Columns)))))
            .MaxBy(each => each.Score);
        var spaced = sample.Select(Words)
            .Count(words => 2 * words.Take(ReadLimits.Columns).Count(IsNumber) > words.Length && IsNumbers(words));

        // Blanks would also part a table of tabs, but lose its empty cells.
        return spaced > 1.5 * score ? ' '
            : score > 0 ? best
            : Separators.MaxBy(each => lines.Take(SampleLines).Count(line => line.Contains(each)));
    }

    /// <summary>At least two numbers, and no cell that another separator would part into numbers.</summary>
    private static bool IsNumbers(string[] fields) => fields.Where(IsNumber).Skip(1).Any() && !fields.Any(field =>
        !IsNumber(field) && field.Split([' ', '\t', ';', '|'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } parts
        && parts.All(IsNumber));

    private static bool IsNumber(string field) => Cell.Of(field).Number is not null;

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<(int, string[], bool)> Delimited(string text, char separator)
    {
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), format);
        for (var line = 1; parser.Read(); line += parser.RawRecord.AsSpan().Count('\n'))
        {
            var raw = parser.RawRecord.AsSpan().TrimEnd('\n');
            if (raw.Contains('\n') && raw.Count('"') % 2 == 1)
            {
                throw new UnreadableException(Invariant($"has a quotation mark in row {line} that is never closed."));
            }

            ReadLimits.Check(parser.Count, ReadLimits.Columns, "columns");
            var fields = parser.Record!;
            var mark = Comment().Match(fields[0]);
            yield return (line, [fields[0][mark.Length..], .. fields[1..]], mark.Success);
        }
    }

    private static IEnumerable<(int, string[], bool)> Spaced(string[] lines)
    {
        var width = lines.Where(line => line.Any(char.IsDigit)).Take(SampleLines).CountBy(line => Words(line).Length)
            .DefaultIfEmpty().MaxBy(each => each.Value).Key;
        foreach (var (k, whole) in lines.Index())
        {
            var mark = Comment().Match(whole);
            var line = whole[mark.Length..].Trim();
            var words = Words(line);

            // A heading may hold blanks, as "T / K" and "liquid fraction" do.
            if (words.Length != width && words.Length <= ReadLimits.Columns && !IsNumbers(words))
            {
                string[][] partings = [WideGap().Split(line), [.. Heading().Matches(line).Select(match => match.Value)]];
                words = Array.Find(partings, parts => parts.Length == width) ?? partings[1];
            }

            yield return (k + 1, Array.ConvertAll(words, word => word is ['"', .. var inner, '"'] ? inner : word), mark.Success);
        }
    }

    /// <summary>Not a spreadsheet's error, such as #N/A or #DIV/0!.</summary>
    [GeneratedRegex(@"^\s*(?:#(?!N/A|[A-Z/0]+[!?])#*|//|!)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex("""
        "[^"]{0,80}"|\([^)]{0,40}\)(?!\S)|\[[^\]]{0,40}\](?!\S)|(?: ?/ ?| ?\([^)]{0,40}\)| ?\[[^\]]{0,40}\]|\S)+
        """)]
    private static partial Regex Heading();
}

using System.Text.RegularExpressions;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;
using PlainCell = Thermo.Measurements.PlainCell;
using PlainTable = Thermo.Measurements.PlainTable;

namespace Thermo.Cli.Input;

/// <summary>A file with a flash in each row.</summary>
internal static partial class ConditionsTable
{
    private const string Escape = "If it is something else, rename it, or give - for it in --hint columns.";

    private static readonly string[] UsedHints =
        ["temperatureUnit", "pressureUnit", "enthalpyUnit", "columns", "decimalMark", "separator", "encoding", "sheet"];

    /// <summary>Adds a point for each row.</summary>
    /// <returns>The columns that are neither a condition nor a component, to be shown beside the results; and each row's number.</returns>
    public static async Task<(Table Labels, int[] Rows)> AddPointsAsync(Session session, string path, BatchFlashRequest batch)
    {
        var hints = DataFiles.Hints(session);
        var table = Read(session, path, hints);
        foreach (var warning in table.Warnings)
        {
            session.Warn($"{path}: {warning.Message.Replace("hints.", "--hint ", StringComparison.Ordinal)}");
        }

        var points = table.Rows.Select(_ => Conditions.Fill(session, new FlashPoint())).ToList();
        var (labels, used, amounts) = (new List<int>(), new HashSet<string>(), new List<AmountColumn>());
        foreach (var (k, own) in table.Headings.Index())
        {
            var heading = hints.Columns.ElementAtOrDefault(k)?.Trim() is { Length: > 0 } hinted ? hinted : own;
            List<double?> Values(Dimension? dimension, Unit? unit, bool isNeeded = false) =>
            [
                .. table.Rows.Select(row => Session.Within(
                    Invariant($"{path}, row {row.Number}, column '{heading}'"),
                    () => Value(row.Cells[k], dimension, unit) ?? (isNeeded ? throw new Fault("has no amount.") : null))),
            ];
            var (condition, unit) = Session.Within($"{path}, column '{heading}'", () => Meaning(heading, hints));
            if (condition is not null)
            {
                if (!used.Add(condition.Field) || session.Has($"--{condition.Name}"))
                {
                    throw new Fault($"{path}: what the column '{heading}' holds is given twice.");
                }

                foreach (var (point, value) in points.Zip(Values(condition.Dimension, unit)))
                {
                    Fields.Set(point, condition.Field, value);
                }
            }
            else if (await AmountColumn.OfAsync(session, batch.Fluid, heading) is { } column
                && (column.Component >= 0 || table.Rows.Any(row => row.Cells[k].Number is not (null or 0))))
            {
                amounts.Add(column.Component >= 0
                    ? column with { Values = Values(null, null, isNeeded: true) }
                    : throw new Fault($"{path}: the column '{heading}' is not one of the fluid's components. {Escape}"));
            }
            else if (table.Rows.Any(row => row.Cells[k].Text.Length > 0))
            {
                labels.Add(k);
            }
        }

        if (used.Count + amounts.Count == 0)
        {
            throw new Fault($"{path} has no column such as 'T (°C)' or 'P/bar', but {string.Join("; ", table.Headings)}.");
        }

        batch.Points.Add(points);
        Session.Within(path, () => AmountColumn.Fill(session, batch, amounts));
        var copied = labels.ConvertAll(k => table.Headings[k]);
        if (copied.Count > 0)
        {
            session.Warn($"These are no condition or component, and are only copied: {string.Join("; ", copied)}.");
        }

        return (
            new("", copied, [.. table.Rows.Select(row => labels.Select(object? (k) => row.Cells[k].Text).ToArray())]),
            [.. table.Rows.Select(row => row.Number)]);
    }

    private static PlainTable Read(Session session, string path, ReadingHints hints)
    {
        if (session.All("--hint").Select(text => text.Split('=')[0]).Except(UsedHints).FirstOrDefault() is { } unused)
        {
            throw new Fault($"--hint: {unused} does not apply to --conditions. These do: {string.Join(", ", UsedHints)}.");
        }

        try
        {
            // The reader knows other units and headings than these tables have.
            ReadingHints layout =
                new() { DecimalMark = hints.DecimalMark, Separator = hints.Separator, Encoding = hints.Encoding, Sheet = hints.Sheet };
            return PlainTable.Read(Files.Read(path), layout, session.Cancellation);
        }
        catch (Measurements.UnreadableException fault)
        {
            throw new Fault(fault.Field == "content" ? $"{path} {fault.Message}" : $"{path}: {fault.Field} {fault.Message}");
        }
    }

    private static (Condition? Condition, Unit? Unit) Meaning(string heading, ReadingHints hints)
    {
        if (Array.Find(Conditions.All, each => each.Field.Equals(heading, StringComparison.OrdinalIgnoreCase)) is { } inSi)
        {
            return (inSi, inSi.Dimension?.Units[0]);
        }

        var match = Heading().Match(heading);
        var (name, unit) =
            (string.Concat(match.Groups["name"].Value.ToLowerInvariant().Where(char.IsLetter)), match.Groups["unit"].Value.Trim());
        name = name switch { "temp" => "t", "press" or "pres" => "p", "vapourfraction" or "vf" => "q", "molarvolume" => "v", _ => name };
        var condition = Array.Find(
            Conditions.All,
            each => name.Equals(each.Symbol, StringComparison.OrdinalIgnoreCase)
                || name == each.Name.Replace("-", "", StringComparison.Ordinal));
        unit = unit.Length > 0 ? unit
            : condition?.Symbol switch { "T" => hints.TemperatureUnit, "P" => hints.PressureUnit, "H" => hints.EnthalpyUnit, _ => "" };
        try
        {
            return (condition, condition is null || unit.Length == 0 ? null : condition.Dimension?.Named(unit) ?? OfFraction(unit));
        }
        catch (Fault fault)
        {
            throw new Fault($"{fault.Message} {Escape}");
        }
    }

    /// <summary>Q is as often a flow or a duty.</summary>
    private static Unit OfFraction(string unit) => unit.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant() switch
    {
        "-" or "1" or "mol/mol" or "molar" or "mole" => new("1", value => value),
        "%" or "mol%" => new("%", value => value / 100),
        _ => throw new Fault($"'{unit}' is not a unit of the vapour fraction, which is by moles. Use none, or %."),
    };

    private static double? Value(PlainCell cell, Dimension? dimension, Unit? unit) => cell switch
    {
        { Text: "" } => null,
        { Number: { } number } when dimension is null || unit is not null => unit?.ToSi(number) ?? number,
        _ => dimension?.Parse(cell.Text) ?? Dimension.Number(cell.Text),
    };

    /// <summary>A name, and a unit after a slash, a blank or an underscore, or in brackets.</summary>
    [GeneratedRegex(@"^(?<name>(?i:molar.?volume|vapou?r.?fraction|internal.?energy)|[A-Za-z]+)\.?"
        + @"(?:\s*[(\[](?<unit>.*)[)\]]|(?:\s*[/,_]|\s+in\s|\s)(?<unit>.*))?$")]
    private static partial Regex Heading();
}

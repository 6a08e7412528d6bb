using System.Text.RegularExpressions;
using Google.Protobuf;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;
using PlainCell = Thermo.Measurements.PlainCell;
using PlainTable = Thermo.Measurements.PlainTable;

namespace Thermo.Cli.Input;

/// <summary>A quantity that fixes a state, as an option and as a column of a table.</summary>
/// <param name="Field">Of the request.</param>
/// <param name="Name">Of the option, without its hyphens.</param>
/// <param name="Symbol">Its letter.</param>
/// <param name="Dimension">Null for a plain number.</param>
/// <param name="Example">For the help.</param>
internal sealed record Condition(string Field, string Name, string Symbol, Dimension? Dimension, string Example)
{
    public Option Option() => Session.Option($"--{Name}", Dimension is null ? "number" : "quantity", $"Such as {Example}", $"-{Symbol}");

    public double? Typed(Session session) => Dimension is null ? session.Number($"--{Name}") : session.Quantity($"--{Name}", Dimension);
}

internal static partial class Conditions
{
    public static Condition T { get; } = new("temperatureK", "temperature", "T", Dimension.Temperature, "300K, -80C or 60F");

    public static Condition P { get; } = new("pressurePa", "pressure", "P", Dimension.Pressure, "30bar, 1atm, 150psia or 5barg");

    public static Condition V { get; } = new("molarVolumeM3PerMol", "volume", "V", Dimension.Volume, "0.5L/mol");

    public static Condition[] All { get; } =
    [
        T, P, V,
        new("enthalpyJPerMol", "enthalpy", "H", Dimension.Energy, "-5kJ/mol"),
        new("entropyJPerMolK", "entropy", "S", Dimension.Entropy, "-40J/mol/K"),
        new("internalEnergyJPerMol", "internal-energy", "U", Dimension.Energy, "-5kJ/mol"),
        new("vaporFraction", "vapor-fraction", "Q", null, "0.5"),
    ];

    /// <summary>Each that is typed replaces the request's own.</summary>
    public static TRequest Fill<TRequest>(Session session, TRequest request)
        where TRequest : IMessage
    {
        foreach (var condition in All.Where(each => session.Has($"--{each.Name}")))
        {
            Fields.Set(request, condition.Field, condition.Typed(session));
        }

        return request;
    }

    /// <summary>Adds a point for each row of a table.</summary>
    /// <returns>The columns that are neither a condition nor a component, to be shown beside the results.</returns>
    public static async Task<Table> AddPointsAsync(Session session, string path, BatchFlashRequest batch)
    {
        var table = Read(session, path);
        var points = table.Rows.Select(_ => Fill(session, new FlashPoint())).ToList();
        var (labels, used) = (new List<int>(), new HashSet<string>());
        foreach (var (k, heading) in table.Headings.Index())
        {
            var (condition, unit) = Session.Within($"{path}, column '{heading}'", () => Meaning(heading));
            var component = condition is null ? await ComponentAsync(session, batch.Fluid, heading) : -1;
            if (condition is null && component < 0)
            {
                labels.AddRange(table.Rows.Any(row => row.Cells[k].Text.Length > 0) ? [k] : []);
                continue;
            }

            if (!used.Add(condition?.Field ?? Invariant($"{component}")) || (condition is not null && session.Has($"--{condition.Name}")))
            {
                throw new Fault($"{path}: what the column '{heading}' holds is given twice.");
            }

            foreach (var ((number, cells), point) in table.Rows.Zip(points))
            {
                var value = Session.Within(
                    Invariant($"{path}, row {number}, column '{heading}'"), () => Value(cells[k], condition?.Dimension, unit));
                if (condition is not null)
                {
                    Fields.Set(point, condition.Field, value);
                }
                else
                {
                    point.Composition.Add(
                        point.Composition.Count > 0 ? [] : batch.Composition.Count > 0 ? batch.Composition : new double[batch.Fluid.Components.Count]);
                    point.Composition[component] = value
                        ?? throw new Fault(Invariant($"{path}, row {number}: there is no amount of {heading}."));
                }
            }
        }

        batch.Points.Add(
            used.Count > 0
                ? points
                : throw new Fault($"{path} has no column such as 'T (°C)' or 'P/bar', but {string.Join("; ", table.Headings)}."));
        return new(
            "",
            [.. labels.Select(k => table.Headings[k])],
            [.. table.Rows.Select(row => labels.Select(object? (k) => row.Cells[k].Text).ToArray())]);
    }

    private static PlainTable Read(Session session, string path)
    {
        try
        {
            return PlainTable.Read(Files.Read(path), DataFiles.Hints(session), session.Cancellation);
        }
        catch (Measurements.UnreadableException fault)
        {
            throw new Fault(fault.Field == "content" ? $"{path} {fault.Message}" : $"{path}: {fault.Field} {fault.Message}");
        }
    }

    private static async Task<int> ComponentAsync(Session session, Fluid fluid, string heading)
    {
        try
        {
            return heading.Length == 0 ? -1 : await FluidInput.IndexAsync(session, fluid, heading);
        }
        catch (Fault unknown) when (unknown.Field == heading)
        {
            return -1;
        }
    }

    private static (Condition? Condition, Unit? Unit) Meaning(string heading)
    {
        if (Array.Find(All, each => each.Field.Equals(heading, StringComparison.OrdinalIgnoreCase)) is { } inSi)
        {
            return (inSi, inSi.Dimension?.Units[0]);
        }

        var match = Heading().Match(heading);
        var (name, unit) =
            (string.Concat(match.Groups["name"].Value.ToLowerInvariant().Where(char.IsLetter)), match.Groups["unit"].Value.Trim());
        name = name switch { "temp" => "t", "press" => "p", "vapourfraction" or "vf" => "q", "molarvolume" => "v", _ => name };
        var condition = Array.Find(
            All,
            each => name.Equals(each.Symbol, StringComparison.OrdinalIgnoreCase)
                || name == each.Name.Replace("-", "", StringComparison.Ordinal));
        return (condition, unit.Length == 0 ? null : condition?.Dimension?.Named(unit));
    }

    private static double? Value(PlainCell cell, Dimension? dimension, Unit? unit) => cell switch
    {
        { Text: "" } => null,
        { Number: { } number } when dimension is null || unit is not null => unit?.ToSi(number) ?? number,
        _ => dimension?.Parse(cell.Text) ?? Dimension.Number(cell.Text),
    };

    /// <summary>A name, and a unit after a slash, a blank or an underscore, or in brackets.</summary>
    [GeneratedRegex(@"^(?<name>(?i:molar.?volume|vapou?r.?fraction|internal.?energy)|[A-Za-z]+)\.?(?:\s*[(\[](?<unit>.*)[)\]]|(?:\s*[/,_]|\s+in\s|\s)(?<unit>.*))?$")]
    private static partial Regex Heading();
}

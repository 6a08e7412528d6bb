using System.Text.RegularExpressions;

namespace Thermo.Cli.Input;

/// <summary>A column of a compound's amounts, in a table of conditions.</summary>
/// <param name="Heading">As the file has it.</param>
/// <param name="Component">Its place in the fluid, or -1 if the fluid lacks it.</param>
/// <param name="Unit">In lower case and without blanks; empty if the heading has none.</param>
internal sealed partial record AmountColumn(string Heading, int Component, string Unit)
{
    public IReadOnlyList<double?> Values { get; init; } = [];

    /// <returns>Null if the heading names no compound.</returns>
    public static async Task<AmountColumn?> OfAsync(Session session, Fluid fluid, string heading)
    {
        var (parts, letter) = (WithUnit().Match(heading), WithLetter().Match(heading));
        (string Name, string Unit)[] readings =
        [
            (heading, ""),
            (parts.Groups["name"].Value, string.Concat(parts.Groups["unit"].Value.ToLowerInvariant().Where(c => c is not (' ' or '.')))),
            (letter.Groups["name"].Value, letter.Value is ['w' or 'W', ..] ? "massfraction" : "molefraction"),
        ];

        // "No" numbers the rows more often than it means nitric oxide.
        foreach (var (name, unit) in readings.Where(each => each.Name is not ("" or "-" or "No" or "no")))
        {
            var k = await FluidInput.FindAsync(session, fluid, name);
            if (k >= 0 || name.Equals("air", StringComparison.OrdinalIgnoreCase)
                || await FluidInput.PreferredNameAsync(session, name) is not null)
            {
                return new(heading, k, unit);
            }
        }

        return null;
    }

    /// <summary>Gives each point its amounts. Numbers of different units or bases are never mixed.</summary>
    public static BatchFlashRequest Fill(Session session, BatchFlashRequest batch, List<AmountColumn> columns)
    {
        if (columns is not [var first, ..])
        {
            return batch;
        }

        if (columns.GroupBy(column => column.Component).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new Fault($"what the column '{twice.Last().Heading}' holds is given twice.");
        }

        if (columns.Find(column => column.Unit != first.Unit) is { } other)
        {
            throw new Fault($"the columns '{first.Heading}' and '{other.Heading}' must have the same unit.");
        }

        var (count, hasShared) = (batch.Fluid.Components.Count, batch.Composition.Count == batch.Fluid.Components.Count);
        var others = string.Join("; ", Enumerable.Range(0, count).Except(columns.Select(column => column.Component))
            .Where(k => !hasShared || batch.Composition[k] != 0).Select(k => FluidInput.NameOf(batch.Fluid.Components[k])));
        if (others.Length > 0)
        {
            session.Warn(hasShared && first.Unit.Length == 0
                ? $"These have no column, and keep their amounts before each row is scaled to 1: {others}."
                : throw new Fault($"there is a column '{first.Heading}', but none like it for {others}."));
        }

        batch.Basis = first.BasisOr(session.Has("--mass"), batch.Basis);
        foreach (var (row, point) in batch.Points.Index())
        {
            point.Composition.Add(hasShared ? batch.Composition : new double[count]);
            columns.ForEach(column => point.Composition[column.Component] = column.Values[row]!.Value);
        }

        return batch;
    }

    private CompositionBasis BasisOr(bool isMassTyped, CompositionBasis given) => Unit switch
    {
        "" or "%" or "-" or "fraction" => given,
        _ when ByMass().IsMatch(Unit) => CompositionBasis.Mass,
        _ when !ByMoles().IsMatch(Unit) => throw new Fault($"the column '{Heading}' is not in a unit such as mol%, wt%, kmol/h or kg/h."),
        _ => isMassTyped ? throw new Fault($"the column '{Heading}' is by moles, and --mass says otherwise.") : CompositionBasis.Mole,
    };

    [GeneratedRegex(@"^(?:%?(?:mass|wt|weight|w/w)(?:%|frac(?:tion)?)?|(?:k?g|lb|t)(?:/\w+)?)$")]
    private static partial Regex ByMass();

    [GeneratedRegex(@"^(?:%?mol(?:e|ar)?(?:%|frac(?:tion)?)?|(?:k|kg|lb)?mole?(?:/\w+)?)$")]
    private static partial Regex ByMoles();

    /// <summary>As in "CO2 (mol%)", "CO2, wt%" and "CO2 kmol/h".</summary>
    [GeneratedRegex(
        @"^(?<name>.+?)(?:\s*[(\[](?<unit>[^(\[]*)[)\]]|[\s,/_]+(?<unit>%.*|(?:k?mole?|lbmol|molar|mass|wt|weight|vol|kg|lb|ppm)\b.*))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex WithUnit();

    /// <summary>As in "z CO2", "x_CO2" and "w(CO2)".</summary>
    [GeneratedRegex(@"^[wxyzWXYZ](?:\s*[(\[](?<name>.+)[)\]]|[\s_]+(?<name>.+))$")]
    private static partial Regex WithLetter();
}

namespace Thermo.Measurements.Tables;

/// <summary>Gives each column its unit, from the file or a hint. The size of its values is never taken as a clue.</summary>
internal static class ColumnUnits
{
    /// <returns>The hints that are lacking, and why.</returns>
    public static List<(string Hint, string Because)> Assign(List<Column> columns, Table table, DecimalMarks marks, ReadContext context)
    {
        var needs = new List<(string, string)>();
        foreach (var column in columns.Where(column => column.IsValue))
        {
            if (column.Heading.Dimension is { } dimension)
            {
                var lack = dimension == Dimension.Fraction
                    ? AssignFraction(column, table, marks, context)
                    : AssignValue(column, dimension, table, context);
                if (lack is not null)
                {
                    needs.Add((Hints.UnitField(dimension), $"{lack} Give one such as {Units.Examples(dimension)}."));
                }
            }
        }

        foreach (var column in columns.Where(column => column.IsRead && column.Heading.IsUncertainty))
        {
            AssignUncertainty(column, columns, context.Hints);
        }

        return needs;
    }

    public static double AmbientPa(ReadContext context)
    {
        if (context.Hints.Given.HasAmbientPressurePa)
        {
            return context.Hints.Given.AmbientPressurePa;
        }

        context.Account.Warn(
            "ASSUMED_AMBIENT_PRESSURE", "Gauge pressures are counted from 101,325 Pa. hints.ambientPressurePa changes that.");
        return Units.AtmospherePa;
    }

    private static string? AssignValue(Column column, Dimension dimension, Table table, ReadContext context)
    {
        var hinted = context.Hints.UnitOf(dimension);
        if (column.Unit is { } own)
        {
            WarnIf(hinted is not null && hinted != own, column, context);
            return null;
        }

        if (table.Rows.TrueForAll(row => row[column.Index].Number is null or { Unit: not null }))
        {
            column.Note = "Its cells have their own units.";
            return null;
        }

        (column.Unit, column.Note) = (hinted, $"Its unit is hints.{Hints.UnitField(dimension)}.");
        return hinted is null ? $"The file gives no unit for {column}." : null;
    }

    private static string? AssignFraction(Column column, Table table, DecimalMarks marks, ReadContext context)
    {
        var (heading, hinted) = (column.Heading, context.Hints.UnitOf(Dimension.Fraction));
        var basis = heading.Basis != Basis.Unstated ? heading.Basis : hinted?.Basis ?? Basis.Unstated;
        if (basis == Basis.Unstated && table.MassNote is { } note)
        {
            return $"The note in {table.Sheet.Place(note)} speaks of mass, and {column} does not say if it is by mole or by mass.";
        }

        if (basis == Basis.Unstated && !heading.HasMoleSymbol)
        {
            return $"The file does not say if {column} is by mole or by mass.";
        }

        var scale = (heading.Unit ?? hinted)?.Scale;
        var rows = table.Rows.Where(row => scale is null && table.Misalignment(row) is null);
        if (rows.FirstOrDefault(row => marks.Read(row, column.Index) is { Value: > 1 and <= 100, Unit: null }) is { } above)
        {
            return $"The file gives no unit for {column}, and {Spelling.Quote(above[column.Index].Text)} in {table.Sheet.Place(above)} "
                + "is too large for a fraction.";
        }

        column.Unit = Units.Fraction(basis == Basis.Mass ? Basis.Mass : Basis.Mole, isPercent: scale < 1);
        WarnIf(hinted is not null && (hinted.Scale != scale || (hinted.Basis != Basis.Unstated && hinted.Basis != basis)), column, context);
        return null;
    }

    /// <summary>An uncertainty without a unit has that of its quantity.</summary>
    private static void AssignUncertainty(Column column, List<Column> columns, Hints hints)
    {
        var heading = column.Heading;
        if (heading.IsRelative)
        {
            column.Unit ??= Units.Fraction(Basis.Unstated, isPercent: false);
            return;
        }

        var units = columns.Where(other => other.IsValue && other.Heading.Dimension == heading.Dimension)
            .Where(other => !heading.IsComposition || (other.Quantity == Quantity.Vapor) == (heading.Quantity == Quantity.Vapor))
            .Select(other => other.Unit).Distinct().ToList();
        if (heading.IsComposition)
        {
            if (units is [{ } only] && (heading.Basis == Basis.Unstated || heading.Basis == only.Basis))
            {
                column.Unit = Units.Fraction(only.Basis, isPercent: (heading.Unit ?? only).Scale < 1);
            }
            else
            {
                column.Drop("It is not clear which composition it belongs to.");
            }

            return;
        }

        column.Unit ??= units is [{ } shared] ? shared : hints.UnitOf(heading.Dimension!.Value);
        if (column.Unit is null)
        {
            column.Drop($"It has no unit, nor one to borrow. hints.{Hints.UnitField(heading.Dimension!.Value)} gives one.");
        }
    }

    private static void WarnIf(bool differs, Column column, ReadContext context)
    {
        if (differs)
        {
            var hint = Hints.UnitField(column.Unit!.Dimension);
            context.Account.Warn("HINT_NOT_USED", $"The file has {column} in {column.Unit.Name}, which outweighs hints.{hint}.");
        }
    }
}

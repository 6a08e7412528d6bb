namespace Thermo.Measurements.Tables;

/// <summary>Makes data sets of sheets: one for each table, or for each system of a table that has columns of compounds.</summary>
internal static class TableReader
{
    public static void Read(IReadOnlyList<Sheet> sheets, ReadContext context)
    {
        var textRows = sheets.Sum(sheet => sheet.Rows.Count(row => row.Numbers == 0 && row.Filled.Any()));
        ReadLimits.Check(textRows, ReadLimits.TextRows, "rows without a number");
        var refusals = new List<(Table Table, UnreadableException Fault)>();
        var (found, isOneSheet) = (0, sheets.Count == 1);
        foreach (var sheet in sheets)
        {
            var tables = new TableFinder(sheet, context).Find();
            ReadLimits.Check(found += tables.Count, ReadLimits.DataSets, "tables");
            if (tables.Count == 0 && !isOneSheet)
            {
                context.Account.Skip($"sheet {Spelling.Quote(sheet.Name)}", "It has no table of numbers.");
            }

            foreach (var table in tables)
            {
                ReadLimits.Check(table.Rows.Count, ReadLimits.DataSetPoints, "rows in one table");
                try
                {
                    Read(table, isOnly: tables.Count == 1, context);
                }
                catch (UnreadableException fault) when (context.Account.Response.DataSets.Count < ReadLimits.DataSets)
                {
                    refusals.Add((table, fault));
                    context.Account.Lose(table.Place, fault.Reason);
                }
            }
        }

        if (context.Account.Response.DataSets.Count == 0 && refusals.Count > 0)
        {
            throw refusals.MaxBy(refusal => refusal.Table.Rows.Count).Fault;
        }

        if (found == 0 && !context.Account.HasLosses)
        {
            throw new UnreadableException("has no table of numbers. CSV, TSV, text, XLSX and ThermoML are read.");
        }
    }

    private static void Read(Table table, bool isOnly, ReadContext context)
    {
        var layout = new Layout(table, isOnly, context);
        var groups = table.Rows
            .GroupBy(row => string.Join('+', Compounds(row, layout).Select(name => Spelling.Key(context.PreferredName(name)))))
            .ToList();
        ReadLimits.Check(groups.Count, ReadLimits.DataSets, "systems in one table");
        var (sets, losses) = (new List<(DataSet Set, DataSetReading Reading)>(), new List<(Row Row, string Reason)>());
        foreach (var rows in groups)
        {
            var system = new ChemicalSystem([.. Compounds(rows.First(), layout)], groups.Count == 1, context);
            var (points, reading) = (new List<MeasuredPoint>(), new DataSetReading { Place = table.Place });
            foreach (var row in rows)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                var reader = new RowReader(row, table, layout, system, context);
                if (reader.Read() is not { } whole)
                {
                    losses.Add((row, reader.Problem!));
                    continue;
                }

                foreach (var point in Points.InPairs(whole))
                {
                    points.Add(point);
                    reading.Rows.Add(row.Number);
                }
            }

            if (points.Count > 0)
            {
                reading.Columns.AddRange(layout.Readings);
                string[] parts = [table.Sheet.Name, isOnly ? "" : Title(table, layout), groups.Count > 1 ? system.Title : ""];
                sets.Add((system.DataSet(string.Join(", ", parts.Where(part => part.Length > 0)), points), reading));
            }
        }

        // Nothing enters the account before the whole table is known to be readable.
        sets.ForEach(each => context.Account.Add(each.Set, each.Reading));
        losses.OrderBy(loss => loss.Row.Number).ToList().ForEach(loss => context.Account.Lose(table.Sheet.Place(loss.Row), loss.Reason));
        var unread = layout.Columns.Where(column =>
            !column.IsRead && column.Heading.Text != "-" && table.Rows.Exists(row => row[column.Index].Number is not null));
        if (string.Join(", ", unread.Take(10)) is { Length: > 0 } list)
        {
            context.Account.Warn("COLUMNS_NOT_READ", $"In {table.Place}, the numbers of {list} are not read. The readings say why.");
        }
    }

    private static IEnumerable<string> Compounds(Row row, Layout layout) => layout.Compounds.Select((headed, component) =>
        layout[Quantity.Compound].Where(column => column.Component == component)
            .Select(column => row[column.Index]).FirstOrDefault(cell => !cell.IsMissing)?.Text ?? headed);

    private static string Title(Table table, Layout layout) =>
        layout.Readings.FirstOrDefault(reading => reading is { Number: 0, Heading.Length: > 0 })?.Heading
        ?? Invariant($"from row {table.Rows[0].Number}");
}

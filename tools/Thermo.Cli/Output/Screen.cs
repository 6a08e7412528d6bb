using Spectre.Console;
using Thermo.Frontend.Reports;
using Table = Thermo.Frontend.Reports.Table;

namespace Thermo.Cli.Output;

/// <summary>Tables and progress in a terminal.</summary>
internal static class Screen
{
    private const int PipedWidth = 160;

    /// <summary>On one line, and with nothing that a terminal would obey.</summary>
    public static string Harmless(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    public static void Write(Terminal terminal, Report report, bool isSaved)
    {
        var console = ConsoleOn(terminal.Output, terminal.IsInteractive);
        var (heading, isAlone) = (new Style(decoration: Decoration.Bold), report.Tables.Count == 1);
        if (!isAlone)
        {
            console.Write(new Text(Harmless(report.Title) + "\n\n", heading));
        }

        foreach (var table in report.Tables)
        {
            if ((table.IsData && !isAlone) || (isSaved && isAlone))
            {
                console.WriteLine(
                    Invariant($"{Harmless(table.Title)}: {table.Rows.Count} rows{(isSaved ? "" : ", which --out writes to a file")}."));
                continue;
            }

            console.Write(new Text(Harmless(table.Title) + (table.Rows.Count == 0 ? ": none.\n" : "\n"), heading));
            foreach (var part in table.Rows.Count == 0 ? [] : Fitted(table, console.Profile.Width))
            {
                console.Write(Grid(part, heading));
            }
        }
    }

    /// <summary>A bar on standard error, where someone is there to see it.</summary>
    public static Task<T> WithProgressAsync<T>(Terminal terminal, int jobCount, Func<Action<int, Job>, Task<T>> run) =>
        !terminal.IsInteractive
        ? run((_, _) => { })
        : ConsoleOn(terminal.Error, isInteractive: true).Progress().AutoClear(true).StartAsync(bars =>
        {
            var (bar, done) =
                (bars.AddTask(jobCount == 1 ? "Working" : Invariant($"{jobCount} jobs"), maxValue: jobCount), new double[jobCount]);
            return run((k, job) =>
            {
                done[k] = job.IsFinal ? 1 : job.Progress?.Fraction ?? 0;
                bar.Value = done.Sum();
            });
        });

    private static IAnsiConsole ConsoleOn(TextWriter writer, bool isInteractive)
    {
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isInteractive ? AnsiSupport.Detect : AnsiSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        (console.Profile.Width, console.Profile.Capabilities.Unicode) =
            (isInteractive ? Math.Max(console.Profile.Width, 40) : PipedWidth, true);
        return console;
    }

    /// <summary>
    /// No number may be broken. One row of many columns is turned on its side, and more are shown some columns at a time.
    /// </summary>
    private static IEnumerable<Table> Fitted(Table table, int width)
    {
        int Width(int k) => 3 + Math.Min(
            30, table.Rows.Select(row => Table.Text(row[k]).Length).Concat(table.Headings[k].Split(' ').Select(word => word.Length)).Max());
        if (table.Rows is [var only] && table.Headings.Count > 8)
        {
            yield return new(table.Title, ["Property", "Value"], [.. table.Headings.Zip(only, object?[] (name, cell) => [name, cell])]);
            yield break;
        }

        for (var next = 1; next == 1 || next < table.Headings.Count;)
        {
            List<int> columns = [0];
            while (next < table.Headings.Count && (columns.Count == 1 || columns.Append(next).Sum(Width) < width))
            {
                columns.Add(next++);
            }

            yield return new(
                table.Title,
                columns.ConvertAll(k => table.Headings[k]),
                [.. table.Rows.Select(row => columns.Select(k => row[k]).ToArray())]);
            next = Math.Max(next, 2);
        }
    }

    private static Spectre.Console.Table Grid(Table table, Style heading)
    {
        var grid = new Spectre.Console.Table().Border(TableBorder.Rounded);
        foreach (var (k, name) in table.Headings.Index())
        {
            grid.AddColumn(
                new Spectre.Console.TableColumn(new Text(Harmless(name), heading))
                {
                    Alignment = table.IsNumeric(k) ? Justify.Right : Justify.Left,
                });
        }

        foreach (var row in table.Rows)
        {
            grid.AddRow(row.Select(cell => new Text(Harmless(Table.Text(cell)))));
        }

        return grid;
    }
}

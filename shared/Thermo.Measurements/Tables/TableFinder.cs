namespace Thermo.Measurements.Tables;

/// <summary>Sorts the rows of a sheet into titles, headers and tables.</summary>
internal sealed class TableFinder(Sheet sheet, ReadContext context)
{
    private readonly List<Table> _tables = [];
    private readonly Dictionary<Dimension, Caption> _captions = [];

    /// <summary>What has been stated since the last row of numbers, where a second value is a doubt and not a change.</summary>
    private readonly HashSet<Dimension> _justStated = [];

    private readonly Heading?[] _hinted = Hinted(context);
    private Heading[] _headings = [];
    private Row? _header, _previous, _above, _massNote;
    private Table? _open;
    private string[] _compounds = [];

    public List<Table> Find()
    {
        Caption.In(Spelling.Clean(sheet.Name)).ForEach(State);
        _compounds = SystemTitle.In(Spelling.Clean(sheet.Name), context) ?? [];
        _justStated.Clear();
        foreach (var row in sheet.Rows.Where(row => row.Filled.Any()))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Take(row);
            _previous = row;
        }

        if (_header is not null && _tables.Count == 0)
        {
            context.Account.Lose(sheet.Place(_header), "It is a header with no rows of numbers below it.");
        }

        _tables.ForEach(table => table.MassNote = _massNote);
        return _tables;
    }

    private static Heading?[] Hinted(ReadContext context) => [.. context.Hints.Given.Columns.Select((text, k) => text.Trim() switch
    {
        "" => null,
        "-" => Heading.Unread("-", "hints.columns skips it."),
        var name => HeadingParser.Parse(name, context) is var heading && heading.IsRead ? heading : throw new UnreadableException(
            $"{Spelling.Quote(name)} is not a heading such as T/K, P/kPa, x1, y1, x1'', kind, weight or u(T), nor \"-\". {heading.Problem}",
            Invariant($"hints.columns[{k}]")),
    })];

    private static int Known(Heading[] headings) => headings.Count(heading => heading.Dimension is not null || heading.IsRead);

    private void Take(Row row)
    {
        // A title of another pair ends the table, even if it names no compound that is known.
        var named = row.Filled.Any(cell => cell.Text.Contains('(')) ? SystemTitle.In(sheet.Text(row), context) : null;
        if (named is not null && !named.SequenceEqual(_compounds) && (_compounds.Length > 0 || named is not ["", ""]))
        {
            (_compounds, _open) = (named, null);
        }

        if (row.Numbers == 0 && (TakeUnits(row) || TakeHeader(row)))
        {
            return;
        }

        if (row.Numbers > 0 && Vocabulary.IsSummary(row.Filled.First().Text))
        {
            context.Account.Skip(sheet.Place(row), $"It sums up other rows: {Spelling.Quote(sheet.Text(row))}.");
            return;
        }

        var isProse = row.IsComment || row.Numbers < 2 || (row.Filled.First().Number is null && !IsAligned(row));
        var captions = isProse ? Caption.In(sheet.Text(row)) : [];
        var isInTable = _header is not null || _open is not null;
        var isNumbers = isInTable ? row.Numbers > 0 : row.Numbers >= 2 && 2 * row.Numbers >= row.Filled.Count();
        if (!row.IsComment && captions.Count == 0 && isNumbers)
        {
            (_open ??= Open()).Rows.Add(row);
            _justStated.Clear();
            return;
        }

        captions.ForEach(State);
        _above = row;
        _massNote ??= Caption.MentionsMass(sheet.Text(row)) ? row : null;
        context.Account.Skip(sheet.Place(row), $"It is a title or a note: {Spelling.Quote(sheet.Text(row))}.");
    }

    /// <summary>Whether it has the cells of a row of the table, as one that begins with its kind does, and "T = 300 K" does not.</summary>
    private bool IsAligned(Row row) => _header?.Cells.Count == row.Cells.Count && !row.Cells.Any(cell => cell.Text.Contains('='));

    private Table Open()
    {
        var headings = new Heading[Math.Max(_headings.Length, _hinted.Length)];
        for (var k = 0; k < headings.Length; k++)
        {
            var own = _headings.ElementAtOrDefault(k) ?? HeadingParser.Parse("", context);
            headings[k] = _hinted.ElementAtOrDefault(k) switch
            {
                null => own,
                { Unit: null } hinted when own.Unit is { } unit && unit.Dimension == hinted.Dimension => hinted.With(unit),
                var hinted => hinted,
            };
        }

        ReadLimits.Check(_tables.Count + 1, ReadLimits.DataSets, "tables");
        var captions = new Dictionary<Dimension, Caption>(_captions);
        _tables.Add(new(sheet, _header, headings, captions) { Above = _above, Compounds = _compounds });
        return _tables[^1];
    }

    private void State(Caption caption)
    {
        var dimension = caption.Dimension;
        var isRival = !_justStated.Add(dimension)
            && (_captions[dimension].Number, _captions[dimension].Unit) != (caption.Number, caption.Unit);
        _captions[dimension] = isRival ? caption with { Number = null } : caption;
        if (_open?.Headings.Any(heading => heading is { IsRead: true, IsUncertainty: false } && heading.Dimension == dimension) is false)
        {
            _open = null;
        }
    }

    private bool TakeHeader(Row row)
    {
        // A header that only repeats, as at a page break, continues its table.
        if (_open?.Rows[^1] is { } last && ReferenceEquals(last, _previous) && _header?.Cells.SequenceEqual(row.Cells) is true)
        {
            return true;
        }

        Heading[] headings = [.. row.Cells.Select(cell => HeadingParser.Parse(cell.Text, context))];
        var (known, isUnused) = (Known(headings), _header is not null && !ReferenceEquals(_tables.LastOrDefault()?.Header, _header));
        var isSentence = sheet.IsSpaced && 2 * known <= headings.Length && (_header is not null || row.IsComment);
        if (known < 2 || isSentence || (isUnused && known < Known(_headings)))
        {
            return false;
        }

        if (isUnused)
        {
            context.Account.Skip(sheet.Place(_header!), "It is a header with no rows of numbers below it.");
            _massNote ??= Caption.MentionsMass(sheet.Text(_header!)) ? _header : null;
        }

        (_header, _headings, _open) = (row, headings, null);
        return true;
    }

    /// <summary>A row of units directly under the header.</summary>
    private bool TakeUnits(Row row)
    {
        if (_header is null || !ReferenceEquals(_previous, _header))
        {
            return false;
        }

        var units = row.Cells.Select(cell => Units.Find(cell.Text)).ToList();
        var names = row.Cells.Where((cell, k) => units[k] is null && HeadingParser.Parse(cell.Text, context).IsRead);
        if (units.TrueForAll(unit => unit is null) || names.Any())
        {
            return false;
        }

        _headings = [.. _headings.Select((heading, k) => units.ElementAtOrDefault(k) is { } unit ? heading.With(unit)
            : heading is { IsRead: true, Dimension: not null, Unit: null } && !row[k].IsMissing
                && Spelling.Key(row[k].Text) is not ("" or "mol")
                ? heading with { Problem = $"{Spelling.Quote(row[k].Text)} below its heading is not a unit that is known." }
            : heading)];
        return true;
    }
}

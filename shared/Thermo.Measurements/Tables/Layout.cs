namespace Thermo.Measurements.Tables;

/// <summary>Decides what each column of a table gives, and refuses a table that lacks something, with all that it lacks.</summary>
internal sealed class Layout
{
    private readonly Table _table;
    private readonly ReadContext _context;
    private readonly List<(string Hint, string Because)> _needs = [];
    private readonly Dictionary<Dimension, double> _constants = [];
    private readonly List<ColumnReading> _constantReadings = [];
    private readonly ILookup<Quantity, Column> _values;

    /// <param name="table">One with rows.</param>
    /// <param name="isOnly">Whether its sheet has no other table.</param>
    /// <param name="context">The hints and the account.</param>
    public Layout(Table table, bool isOnly, ReadContext context)
    {
        (_table, _context) = (table, context);
        Columns = [.. Enumerable.Range(0, Math.Max(table.Width, table.Headings.Length))
            .Select(k => new Column(k, table.Headings.ElementAtOrDefault(k) ?? HeadingParser.Parse("", context)))
            .Where(column => column.Heading.Text.Length > 0 || table.Rows.Exists(row => row[column.Index].Text.Length > 0))];
        CheckHeadings();
        IsBinary = Columns.Exists(column => column.IsRead && column.Heading.IsComposition && HasValues(column));
        Columns.Where(column => column.IsRead).ToList().ForEach(DropIfUseless);
        Compounds = NumberComponents();
        _values = Columns.Where(column => column.IsValue).ToLookup(column => column.Quantity);
        DefaultKind = KindOfRows();
        Marks = new(table, Columns.Where(column => column.IsRead).Select(column => column.Index), context);
        CheckComposition();
        _needs.AddRange(ColumnUnits.Assign(Columns, table, Marks, context));
        FindConstant(Quantity.Temperature, Dimension.Temperature, isNeeded: true, isOnly);
        var mayLackPressure = IsBinary
            ? DefaultKind == RowKind.LiquidLiquid || KindsShown().Contains(RowKind.LiquidLiquid)
            : Has(Quantity.Density) || Has(Quantity.Enthalpy);
        FindConstant(Quantity.Pressure, Dimension.Pressure, !mayLackPressure, isOnly);
        if (_needs.DistinctBy(need => need.Hint).ToList() is [var first, .. var others])
        {
            throw UnreadableException.Needs(
                first.Hint, first.Because + string.Concat(others.Select(need => $" hints.{need.Hint} is needed too. {need.Because}")));
        }
    }

    public List<Column> Columns { get; }

    public bool IsBinary { get; }

    /// <summary>As the title or the headings name them, with "" for one that they do not.</summary>
    public string[] Compounds { get; }

    public RowKind DefaultKind { get; }

    public DecimalMarks Marks { get; }

    public IEnumerable<ColumnReading> Readings =>
        Columns.Select(column => column.ToReading()).Concat(_constantReadings.Select(reading => reading.Clone()));

    public IEnumerable<Column> this[Quantity quantity] => _values[quantity];

    public IEnumerable<Column> Uncertainties => Columns.Where(column => column.IsRead && column.Heading.IsUncertainty);

    public bool Has(Quantity quantity) => Columns.Exists(column => column.IsValue && column.Quantity == quantity);

    /// <summary>In K or Pa.</summary>
    public double? Constant(Dimension dimension) => _constants.TryGetValue(dimension, out var value) ? value : null;

    private bool HasValues(Column column) => _table.Rows.Exists(row => !row[column.Index].IsMissing);

    private IEnumerable<RowKind?> KindsShown() =>
        this[Quantity.Kind].SelectMany(column => _table.Rows.Select(row => Vocabulary.Kind(row[column.Index].Text)));

    private void CheckHeadings()
    {
        var hinted = _context.Hints.Given.Columns.Count;
        if (_table.Header is null && hinted == 0)
        {
            var above = _table.Above is { } row ? $" Above them stands {Spelling.Quote(_table.Sheet.Text(row))}." : "";
            throw UnreadableException.Needs("columns", $"The numbers in {_table.Place} have no header that is understood.{above} "
                + Invariant($"Name their {_table.Width} columns from the left, as in [\"x1\", \"y1\", \"T/K\"]."));
        }

        var used = Columns.FindLast(HasValues)?.Index + 1 ?? 0;
        if (hinted > _table.Width || (_table.Header is null && hinted < used))
        {
            var count = hinted > _table.Width ? _table.Width : used;
            throw new UnreadableException(
                Invariant($"has {hinted} headings, but the table in {_table.Place} has {count} columns. \"-\" skips one."),
                "hints.columns");
        }
    }

    private void DropIfUseless(Column column)
    {
        var reason = column.Heading switch
        {
            _ when !HasValues(column) => "It is empty.",
            { IsBare: true } when Columns.Exists(other => other.IsValue && other.Quantity == column.Quantity && !other.Heading.IsBare) =>
                "Another column is named for this quantity.",
            { Quantity: Quantity.Overall } when Has(Quantity.Liquid) && !Has(Quantity.Kind) => "The liquid has a column of its own.",
            { Quantity: Quantity.Density or Quantity.Enthalpy } when IsBinary => "It is read only for a pure compound.",
            { Quantity: Quantity.Kind } when !_table.Rows.Exists(row => Vocabulary.Kind(row[column.Index].Text) is not null) =>
                "None of its cells is a kind of point.",
            { Quantity: Quantity.Compound } when _table.Rows.TrueForAll(row => row[column.Index].Number is not null) =>
                "It holds no names.",
            { IsUncertainty: true, IsExpanded: true } when _context.Hints.CoverageFactor is null =>
                "It is an expanded uncertainty, which needs hints.coverageFactor.",
            _ => null,
        };
        if (reason is not null)
        {
            column.Drop(reason);
        }
    }

    private string[] NumberComponents()
    {
        var numbered = Columns.FindAll(column => column.IsRead && (column.Heading.IsComposition || column.Quantity == Quantity.Compound));
        var origin = Columns.Exists(column => column.Heading is { IsRead: true, Index: 0 }) ? 0 : 1;
        var names = _table.Compounds.Index().Where(each => IsBinary && each.Item.Length > 0).ToDictionary();
        foreach (var column in numbered.OrderBy(column => column.Heading.Index is null))
        {
            var heading = column.Heading;
            column.Component = heading.Index - origin ?? (heading.Compound.Length == 0
                ? 0
                : Enumerable.Range(0, names.Count + 1).First(k => names.GetValueOrDefault(k, heading.Compound) == heading.Compound));
            if (heading.Compound is { Length: > 0 } name && !names.TryAdd(column.Component, name) && names[column.Component] != name)
            {
                _needs.Add(("columns", $"The number in {column} is also that of {Spelling.Quote(names[column.Component])}."));
            }

            if (heading is { IsComposition: true, IsUncertainty: false } && (column.Component > 0 || heading.Compound.Length > 0))
            {
                column.Note = Invariant($"It is of the file's compound {column.Component + 1}")
                    + (heading.Compound.Length > 0 ? $", {heading.Compound}." : ".");
            }
        }

        return [.. Enumerable.Range(0, IsBinary ? 2 : 1).Select(k => names.GetValueOrDefault(k, ""))];
    }

    private RowKind KindOfRows()
    {
        // Beside a vapour and no second liquid, x' and x_i are not one of two liquids.
        var stated = Columns.Where(column => column.IsValue && !(column.Quantity == Quantity.Liquid && Has(Quantity.Vapor)))
            .Select(column => column.Heading.Kind).FirstOrDefault(kind => kind != RowKind.Unstated);
        return stated != RowKind.Unstated ? stated : _context.Hints.Given.Kind switch
        {
            PointKind.VaporLiquid => RowKind.VaporLiquid,
            PointKind.LiquidLiquid => RowKind.LiquidLiquid,
            PointKind.Critical => RowKind.Critical,
            _ => RowKind.Unstated,
        };
    }

    /// <summary>A mixture whose composition was not understood must not pass for a pure compound.</summary>
    private void CheckComposition()
    {
        var doubtful = Columns.Find(column => column.Heading is { IsRead: false, IsComposition: true } && HasValues(column));
        var isMixture = _context.Hints.Given.Compounds.Count == 2 || this[Quantity.Compound].Any(column => column.Component > 0);
        if (!IsBinary && (doubtful is not null || isMixture))
        {
            _needs.Add(("columns", "No column gives a composition, such as x1 or y1"
                + (doubtful is null ? ", though two compounds are named." : $". See {doubtful}: {doubtful.Note}")));
        }

        var showsPhase = Has(Quantity.Liquid) || Has(Quantity.Vapor) || Has(Quantity.Kind) || DefaultKind != RowKind.Unstated;
        if (Has(Quantity.Overall) && !showsPhase)
        {
            _needs.Add(("columns", $"Nothing says which phase {this[Quantity.Overall].First()} is of. Call it x1 or y1."));
        }
    }

    private void FindConstant(Quantity quantity, Dimension dimension, bool isNeeded, bool isOnly)
    {
        var (field, what) = dimension == Dimension.Temperature ? ("temperatureK", "temperature") : ("pressurePa", "pressure");
        var (hinted, caption) = (_context.Hints.Constant(dimension), _table.Captions.GetValueOrDefault(dimension));
        var (stated, unit) = Has(quantity) || caption is null ? (null, null) : Read(caption);
        if (hinted is not null && (Has(quantity) || Math.Abs(1 - (stated / hinted ?? 1)) > 1e-6))
        {
            _context.Account.Warn("HINT_NOT_USED", $"The file gives the {what} of {_table.Place}, so hints.{field} is not used there.");
        }

        if (Has(quantity))
        {
            return;
        }

        // One hint cannot stand in for the titles of several tables.
        if ((stated ?? (caption is null || isOnly ? hinted : null)) is { } value)
        {
            _constants[dimension] = value;
            _constantReadings.Add(stated is null
                ? new() { Field = field, Note = $"It is hints.{field}." }
                : new() { Heading = caption!.Text, Field = field, Unit = unit, Note = "It is a constant, from a title." });
        }
        else if (Columns.Find(column => column.Quantity == quantity && !column.Heading.IsUncertainty) is { } near && isNeeded)
        {
            _needs.Add((near.Heading.IsRead ? field : "columns", $"No column gives the {what}. See {near}: {near.Note}"));
        }
        else if (caption is { Number: not null, Unit: null } && _context.Hints.UnitOf(dimension) is null)
        {
            _needs.Add((Hints.UnitField(dimension), $"The title {Spelling.Quote(caption.Text)} has no unit."));
        }
        else if (caption is { Number.IsDoubtful: true })
        {
            _needs.Add(("decimalMark", $"The number in the title {Spelling.Quote(caption.Text)} can be read in two ways."));
        }
        else if (isNeeded)
        {
            _needs.Add((field, caption is null
                ? $"No column or title gives the {what} of {_table.Place}. If a column does, name it in hints.columns."
                : $"The title {Spelling.Quote(caption.Text)} does not give one clear {what} for {_table.Place}."));
        }
    }

    private (double? Si, string? Unit) Read(Caption caption)
    {
        var number = caption.Number is { IsDoubtful: true, Mark: { } mark } doubtful
            ? Marks.IsDecimal(mark) switch { true => doubtful, false => doubtful.AsThousands, null => null }
            : caption.Number;
        return number is not null && (caption.Unit ?? _context.Hints.UnitOf(caption.Dimension)) is { } unit
            ? (unit.ToSi(number.Value) + (unit.IsGauge ? ColumnUnits.AmbientPa(_context) : 0), unit.Name)
            : (null, null);
    }
}

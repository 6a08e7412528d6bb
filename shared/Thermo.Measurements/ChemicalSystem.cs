namespace Thermo.Measurements;

/// <summary>The one or two compounds of a data set: their names, their order, and the molar masses for values by mass.</summary>
internal sealed class ChemicalSystem
{
    private readonly ReadContext _context;
    private readonly string[] _names;
    private readonly double?[] _molarMassesKgPerMol;
    private readonly bool _isReversed;

    /// <param name="named">In the file's order, with "" for one that it does not name.</param>
    /// <param name="isOnly">Whether there is no other system that the hints could be about.</param>
    /// <param name="context">The hints and the databank.</param>
    public ChemicalSystem(IReadOnlyList<string> named, bool isOnly, ReadContext context)
    {
        _context = context;
        var (hinted, masses) = (context.Hints.Given.Compounds, context.Hints.Given.MolarMassesKgPerMol);
        var names = named.Select(name => context.PreferredName(Spelling.Cut(name, ReadLimits.NameCharacters))).ToArray();
        _isReversed = names is [var first, var second] && (context.HintedPlace(first) == 1 || context.HintedPlace(second) == 0);
        _names = _isReversed ? [names[1], names[0]] : names;
        var fits = hinted.Count <= names.Length && _names.Take(hinted.Count).Index().All(name =>
            name.Item == "" || context.HintedPlace(name.Item) == name.Index || (isOnly && !context.IsCompound(name.Item)));
        if (fits)
        {
            _names = [.. _names.Select((name, k) => k < hinted.Count ? context.PreferredName(hinted[k]) : name)];
        }
        else
        {
            (_names, _isReversed) = (names, false);
            if (isOnly)
            {
                context.Account.Warn("HINT_NOT_USED", $"The file is about {Spelling.Quote(Title)}, which differs from hints.compounds.");
            }
        }

        _molarMassesKgPerMol = [.. _names.Select((name, k) =>
        {
            var place = hinted.Count == 0 && isOnly ? k : context.HintedPlace(name);
            return place >= 0 && place < masses.Count ? masses[place] : context.Identify(name)?.MolarMassKgPerMol;
        })];
    }

    public bool IsBinary => _names.Length == 2;

    public string Title => string.Join(" + ", _names.Where(name => name.Length > 0));

    public bool HasMolarMasses => Array.TrueForAll(_molarMassesKgPerMol, mass => mass is not null);

    public double MolarMassKgPerMol(int place) => _molarMassesKgPerMol[place] ?? throw UnreadableException.Needs(
        "molarMassesKgPerMol",
        "The file has values by mass, " + (_names[place].Length > 0
            ? $"and the databank has no molar mass for {Spelling.Quote(_names[place])}."
            : "and does not name every compound. Names that the databank knows, in hints.compounds, will do as well."));

    /// <summary>x1, and the size of its slope by the given fraction, which scales an uncertainty.</summary>
    /// <param name="fraction">From 0 to 1.</param>
    /// <param name="component">Whose it is, counted from 0 in the file's order.</param>
    /// <param name="basis">What it is a fraction of.</param>
    public (double X1, double Slope) MoleFraction(double fraction, int component, Basis basis)
    {
        // In decimal, 1 − 0.9 is the 0.1 that the author meant.
        var first = (component == 1) == _isReversed ? fraction : (double)(1 - (decimal)fraction);
        if (basis != Basis.Mass)
        {
            return (first, 1);
        }

        var ratio = MolarMassKgPerMol(0) / MolarMassKgPerMol(1);
        var total = first + (ratio * (1 - first));
        return (first / total, ratio / (total * total));
    }

    /// <summary>A data set with these compounds. A second name without a first would be taken for the first, so it is left out.</summary>
    public DataSet DataSet(string name, IEnumerable<MeasuredPoint> points)
    {
        var set = new DataSet { Name = name, Points = { points }, Compounds = { _names.TakeWhile(each => each.Length > 0) } };
        foreach (var unknown in set.Compounds.Where(each => _context.Identify(each) is null))
        {
            _context.Account.Warn(
                "UNKNOWN_COMPOUND", $"{Spelling.Quote(unknown)} is not one compound of the databank. Name or define it in the fluid.");
        }

        return set;
    }
}

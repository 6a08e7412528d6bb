using System.Collections.Concurrent;
using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>A molecule as UNIFAC sees it: its r and q, and the area of each main group on it.</summary>
internal sealed record UnifacMolecule(UniquacSize Size, Dictionary<string, double> Areas);

/// <summary>One of UNIFAC's published tables, with what a caller adds to it or changes in it.</summary>
internal sealed class UnifacGroups
{
    private const int MostOwnSubgroups = 200;

    private readonly string _scheme;
    private readonly ILookup<string, Subgroup> _published;
    private readonly Dictionary<string, Subgroup> _own = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(string From, string To), GroupInteraction> _interactions;

    /// <summary>Each main group's name as it was first spelt.</summary>
    private readonly HashSet<string> _mainGroups;
    private readonly ConcurrentDictionary<Compound, UnifacMolecule> _molecules = new(ReferenceEqualityComparer.Instance);
    private GroupInteraction[] _changed = [];

    public UnifacGroups(string scheme, ActivityModel given, IEnumerable<Compound> compounds)
    {
        var table = GroupTables.Unifac(scheme);
        var names = table.Subgroups.DistinctBy(each => each.MainGroup)
            .ToDictionary(each => (double)each.MainGroup, each => each.MainGroupName);
        (_scheme, _mainGroups) = (scheme, new(names.Values, StringComparer.OrdinalIgnoreCase));
        _interactions = table.Interactions
            .Select(row => new GroupInteraction(names[row[0]], names[row[1]], row[2], row[3], row[4]))
            .ToDictionary(each => (each.First, each.Second));
        _published = table.Subgroups
            .SelectMany(each => new[] { Invariant($"{each.Id}"), each.Name }, (each, key) => (Key: key, Record: each))
            .ToLookup(
                each => each.Key,
                each => new Subgroup(each.Record.Name, each.Record.MainGroupName, each.Record.R, each.Record.Q),
                StringComparer.OrdinalIgnoreCase);
        Require.InRange(given.Subgroups.Count, 0, MostOwnSubgroups, "activityModel.subgroups.count");
        var used = compounds.SelectMany(each => each.Groups.GetValueOrDefault(scheme)?.Keys ?? [], (_, key) => key.Trim())
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        Require.Each(given.Subgroups, "activityModel.subgroups", each => Add(each, used));
        var listed = new HashSet<(string, string)>();
        Require.Each(given.GroupInteractions, "activityModel.groupInteractions", each => Add(each, listed));
    }

    public UnifacMolecule Molecule(Compound compound) => _molecules.GetOrAdd(compound, Assemble);

    public IEnumerable<string> MainGroupsOf(Compound compound) => Molecule(compound).Areas.Keys;

    /// <param name="groups">Main groups.</param>
    /// <param name="holder">A compound that has the group.</param>
    public void RequireInteractions(string[] groups, Func<string, Compound> holder)
    {
        var missing =
            from m in groups
            from n in groups
            where m != n && !_interactions.ContainsKey((m, n)) && (string.CompareOrdinal(m, n) < 0 || _interactions.ContainsKey((n, m)))
            select $"{Require.Quote(m)} (in {holder(m).Name}) with {Require.Quote(n)} (in {holder(n).Name})";
        if (Require.List(missing) is { Length: > 0 } list)
        {
            throw new InvalidInputException(
                "activityModel.groupInteractions", $"UNIFAC's {_scheme} table has none for the main groups {list}. Give them, both ways.");
        }
    }

    public GroupInteraction Interaction(string from, string to) =>
        Array.Find(_changed, each => each.First == from && each.Second == to) ?? _interactions[(from, to)];

    /// <summary>The same table with a few interactions changed, as a fit tries them.</summary>
    public UnifacGroups With(IEnumerable<GroupInteraction> changed)
    {
        var copy = (UnifacGroups)MemberwiseClone();
        copy._changed = [.. changed];
        return copy;
    }

    /// <summary>
    /// The pairs of these main groups whose ψ has grown tenfold past both 1 and its value at 350 K. The terms in T were fitted within a few
    /// hundred kelvin of that, and beyond they can make any two groups attract each other without bound.
    /// </summary>
    public IEnumerable<string> Runaways(string[] groups, double temperatureK) =>
        from m in groups
        from n in groups
        where m != n && Interaction(m, n) is { B: not 0 } or { CPerK: not 0 }
        let psi = Psi(m, n)
        where psi(temperatureK).Value > 10 * Math.Max(1, psi(350).Value)
        select $"{m} with {n}";

    /// <summary>ψ = exp(−(a + bT + cT²)/T)</summary>
    public Func<Jet, Jet> Psi(string from, string to) => from != to && Interaction(from, to) is var (_, _, a, b, c)
        ? t => Jet.Exp(-(a / t + b + c * t))
        : _ => 1;

    private UnifacMolecule Assemble(Compound compound)
    {
        var field = $"groups.{_scheme}";
        var parts = (compound.Groups.GetValueOrDefault(_scheme) ?? throw Require.Missing(field, compound.Name))
            .Select(each => (Group: Find(each.Key, field), Count: Require.InRange(each.Value, 0, 1e4, field)))
            .Where(each => each.Count > 0)
            .ToList();
        var size = new UniquacSize(parts.Sum(each => each.Count * each.Group.R), parts.Sum(each => each.Count * each.Group.Q));
        return size.Q > 0
            ? new(size, parts.AggregateBy(each => each.Group.MainGroup, 0.0, (sum, each) => sum + each.Count * each.Group.Q).ToDictionary())
            : throw new InvalidInputException(field, $"gives {Require.Quote(compound.Name)} no group that has a surface.");
    }

    private Subgroup Find(string key, string field) => _own.GetValueOrDefault(key.Trim()) ?? _published[key.Trim()].ToList() switch
    {
        [var only] =>
            _own.GetValueOrDefault(only.Name) is { } own && (own.MainGroup == only.MainGroup || _published[only.Name].Count() == 1)
            ? own
            : only,
        [] => throw new InvalidInputException(field, $"{Require.Quote(key)} is not a subgroup of UNIFAC's {_scheme} table."),
        var several => throw new InvalidInputException(
            field, $"{Require.Quote(key)} is a subgroup of {string.Join(" and of ", several.Select(g => g.MainGroup))}. Give its number."),
    };

    private void Add(Subgroup group, HashSet<string> used)
    {
        if (Require.Name(group.Name, "name") is var name && !used.Contains(name) && !_published.Contains(name))
        {
            throw new InvalidInputException("name", $"{Require.Quote(name)} is neither in UNIFAC's {_scheme} table nor in a component.");
        }

        Require.InRange(group.R, 0.01, 100, "r");
        Require.InRange(group.Q, 0, 100, "q");
        _mainGroups.Add(Require.Name(group.MainGroup, "mainGroup"));
        if (!_own.TryAdd(name, group with { MainGroup = MainGroup(group.MainGroup, "mainGroup") }))
        {
            throw new InvalidInputException("name", $"{Require.Quote(group.Name)} is listed twice.");
        }
    }

    private void Add(GroupInteraction interaction, HashSet<(string, string)> listed)
    {
        foreach (var term in GroupTerm.All)
        {
            Require.InRange(term.Get(interaction), -term.Largest, term.Largest, term.Name);
        }

        var (from, to) = (MainGroup(interaction.First, "first"), MainGroup(interaction.Second, "second"));
        _interactions[(from, to)] = from != to && listed.Add((from, to))
            ? interaction with { First = from, Second = to }
            : throw new InvalidInputException("second", $"{Require.Quote(from)} to {Require.Quote(to)} is listed twice, or is one group.");
    }

    private string MainGroup(string name, string field) => _mainGroups.TryGetValue(name.Trim(), out var known)
        ? known
        : throw new InvalidInputException(field, $"{Require.Quote(name)} is not a main group of UNIFAC's {_scheme} table.");
}

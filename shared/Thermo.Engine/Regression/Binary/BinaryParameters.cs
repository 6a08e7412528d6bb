using Thermo.Engine.Models;
using Thermo.Engine.Models.Activity;
using Thermo.Engine.Models.GammaPhi;

namespace Thermo.Engine.Regression;

/// <summary>
/// Every number of a binary's mixing rule and activity model, by name, and the model or the fluid that other values make.
/// </summary>
internal sealed class BinaryParameters
{
    private readonly ResolvedFluid _fluid;
    private readonly double _temperatureK;
    private readonly Values _own;

    /// <summary>Whether the pair that the caller lists names the second component first. Its order is kept.</summary>
    private readonly (bool Interaction, bool Activity) _isReversed;

    /// <param name="definition">Two components.</param>
    /// <param name="named">The parameters that the caller frees; null if none is fitted.</param>
    /// <param name="temperatureK">About that of the data.</param>
    public BinaryParameters(FluidDefinition definition, IReadOnlyList<string>? named, double temperatureK)
    {
        (_fluid, _temperatureK) = (new(named is null ? definition : WithActivityPair(definition, named)), temperatureK);
        bool IsSecond(string first, string second) => _fluid.List.Pair(first, second, "", (_, _) => false).I == 1;
        var activity = _fluid.Activity?.All.SingleOrDefault()?.Pair;
        _isReversed = (
            definition.Interactions is [var listed] && IsSecond(listed.First, listed.Second),
            activity is not null && IsSecond(activity.First, activity.Second));
        _own = new(
            (_isReversed.Interaction ? _fluid.Interactions.Parameters(1, 0) : _fluid.Interactions.Parameters(0, 1))
                with
            { EstimatedKij = null },
            [.. _fluid.Choice.MixingConstants],
            activity?.Parameters.ToDictionary() ?? [],
            []);
        Entries = [.. OfPair(), .. OfRule(), .. OfActivityPair(), .. OfGroups()];
    }

    public ResolvedFluid Fluid => _fluid;

    public IReadOnlyList<FreeParameter> All => [.. Entries.Select(entry => entry.Free)];

    /// <summary>The kij, where it bears on a liquid, and the activity model's two, in the form that the pair has them.</summary>
    public IEnumerable<string> Usual =>
        (_fluid.Choice is { IsGammaPhi: false, PairParameters.Count: > 0 } ? ["kij"] : Array.Empty<string>())
        .Concat(_fluid.Activity is { All.Count: 1 } activity ? UsualOf(activity.Solution.Model, _own.Activity) : []);

    private IReadOnlyList<Entry> Entries { get; }

    public MixtureModel Model(FreeParameter[] free, double[] values)
    {
        var (set, solution, cubic) = (With(free, values), _fluid.Activity?.Solution, _fluid.Cubic);
        solution = solution is null ? null : solution with
        {
            Pair = (i, j) => new(set.Activity, IsReversed: i > j != _isReversed.Activity),
            Groups = solution.Groups?.With(set.Groups.Values),
        };
        var reversed = set.Interaction.Reversed();
        cubic = cubic is null ? null : cubic with
        {
            Pair = !Varies(free, Part.Interaction) ? cubic.Pair : (i, j) =>
                i == j ? Interaction.None : i > j == _isReversed.Interaction ? set.Interaction : reversed,
            MixingConstants = set.Constants,
            Solution = cubic.Solution is null ? null : solution,
        };
        return _fluid.Model is GammaPhiModel gammaPhi ? gammaPhi with { Solution = solution!, Vapor = cubic } : cubic!;
    }

    /// <summary>The caller's fluid, with each part that was fitted written out.</summary>
    public FluidDefinition Definition(FreeParameter[] free, double[] values)
    {
        var (set, definition, choice) = (With(free, values), _fluid.Definition, _fluid.Choice);
        var constants = choice.Mixing.Constants.Zip(set.Constants).ToDictionary(each => each.First.Name, each => each.Second);
        var groups = set.Groups.Values.UnionBy(
            choice.Activity?.GroupInteractions ?? [], each => (each.First.Trim() + ">" + each.Second.Trim()).ToUpperInvariant());
        return definition with
        {
            Interactions = Varies(free, Part.Interaction) ? [set.Interaction] : definition.Interactions,
            MixingRule = Varies(free, Part.Constants) ? definition.MixingRule! with { Constants = constants } : definition.MixingRule,
            ActivityModel = Varies(free, Part.Activity)
                ? choice.Activity! with { Pairs = [_fluid.Activity!.All[0].Pair with { Parameters = set.Activity }] }
                : Varies(free, Part.Groups) ? choice.Activity! with { GroupInteractions = [.. groups] }
                : definition.ActivityModel,
        };
    }

    private static string[] UsualOf(ActivityEntry model, IReadOnlyDictionary<string, double> values)
    {
        string[][] forms =
        [
            [model.Adjustable.First, model.Adjustable.Second],
            .. from form in (string[])["energy{0}JPerMol", "energy{0}CalPerMol", "b{0}K", "a{0}"]
               select new[] { form.Replace("{0}", "12", StringComparison.Ordinal), form.Replace("{0}", "21", StringComparison.Ordinal) },
            ["a0", "a1"],
        ];
        return Array.Find(forms, names => names.Any(values.ContainsKey)) ?? forms[0];
    }

    /// <summary>
    /// An unlisted activity pair that is to be fitted is listed, with the first component as 1. It starts from the databank's or the
    /// estimator's values if they are in the form to be fitted, and otherwise from an ideal solution, lest a fitted term be added to
    /// theirs unseen.
    /// </summary>
    private static FluidDefinition WithActivityPair(FluidDefinition definition, IReadOnlyList<string> named)
    {
        var activity = new ModelChoice(definition).Activity;
        var model = activity is null ? null : ModelCatalog.ActivityModels.Named(activity.Name, "activityModel.name");
        var names = model?.PairParameters.Select(each => each.Name).ToList() ?? [];
        var fitted = names.Intersect(named.Select(name => name.Trim()), StringComparer.OrdinalIgnoreCase).ToList();
        if (activity is not { Pairs.Count: 0 } || (named.Count > 0 ? fitted : names).Count == 0)
        {
            return definition;
        }

        var list = new ComponentList(definition.Components);
        var known = ActivityTable.Unlisted(activity, list, definition.UseDatabankInteractions);
        var values = known?.Parameters.ToDictionary(
            each => known.First == list.Compounds[0].Name ? each.Key : PairValues.Mirrored(each.Key), each => each.Value);
        if (values is null || !fitted.All(values.ContainsKey))
        {
            values = model!.Usual.ToDictionary(each => each.Key, each => values?.GetValueOrDefault(each.Key, each.Value) ?? each.Value);
        }

        var (first, second) = (list.Compounds[0].Name, list.Compounds[1].Name);
        return definition with { ActivityModel = activity with { Pairs = [new(first, second) { Parameters = values }] } };
    }

    private bool Varies(FreeParameter[] free, Part part) =>
        Entries.Any(entry => entry.Part == part && free.Any(each => each.Name == entry.Free.Name));

    private Values With(FreeParameter[] free, double[] values)
    {
        var set = _own with { Constants = [.. _own.Constants], Activity = new(_own.Activity), Groups = [] };
        foreach (var (parameter, value) in free.Zip(values))
        {
            Entries.First(entry => entry.Free.Name == parameter.Name).Set(set, value);
        }

        return set;
    }

    private IEnumerable<Entry> OfPair() =>
        from parameter in _fluid.Choice.PairParameters
        let isKij = parameter.Name.StartsWith("kij", StringComparison.Ordinal) && parameter.Min < 0
        let unit = Unit(parameter.Name)
        let free = new FreeParameter(
            parameter.Name, parameter.Get(_own.Interaction), parameter.Min < 0 ? parameter.Min : 1, parameter.Max, 0.2 * unit)
        {
            Family = isKij ? "kij" : parameter.Name,
            Starts = isKij ? (-0.4 * unit, 0.64 * unit) : parameter.Min < 0 ? (-0.12, 0.12) : (0.2 * unit, 2 * unit),
        }
        select new Entry(free, Part.Interaction, (set, value) => set.Interaction = parameter.With(set.Interaction, value));

    private IEnumerable<Entry> OfRule() => _fluid.Choice.Mixing.Constants.Select((constant, k) => new Entry(
        new(constant.Name, _own.Constants[k], constant.Min, constant.Max, 0.1 * (constant.Max - constant.Min)),
        Part.Constants,
        (set, value) => set.Constants[k] = value));

    private IEnumerable<Entry> OfActivityPair() =>
        from parameter in _fluid.Activity?.Solution.Model.PairParameters ?? []
        let isUsual = _fluid.Activity!.Solution.Model.Usual.ContainsKey(parameter.Name)
        let unit = isUsual ? 0.2 : Unit(parameter.Name)
        let free = new FreeParameter(parameter.Name, _own.Activity.GetValueOrDefault(parameter.Name), parameter.Min, parameter.Max, unit)
        {
            Family = string.Concat(parameter.Name.Where(char.IsAsciiDigit)),
            Starts = isUsual ? (0.15, 0.5) : (-3 * unit, 3 * unit),
        }
        select new Entry(free, Part.Activity, (set, value) => set.Activity[parameter.Name] = value);

    /// <summary>UNIFAC's, between the main groups of the two molecules, as in <c>aK(CH2,OH)</c>.</summary>
    private IEnumerable<Entry> OfGroups()
    {
        if (_fluid.Activity?.Solution is not { Model.GroupScheme: not null, Groups: { } table })
        {
            return [];
        }

        var groups = _fluid.List.Compounds.SelectMany(compound => table.Molecule(compound).Areas.Keys).Distinct().ToList();
        return
            from m in groups
            from n in groups.Where(other => other != m)
            from term in GroupTerm.All
            let own = table.Interaction(m, n)
            let unit = Unit(term.Name)
            let free = new FreeParameter($"{term.Name}({m},{n})", term.Get(own), -term.Largest, term.Largest, unit)
            {
                Family = $"{m},{n}",
                Starts = (term.Get(own) - unit, term.Get(own) + unit),
            }
            select new Entry(
                free, Part.Groups, (set, value) => set.Groups[(m, n)] = term.With(set.Groups.GetValueOrDefault((m, n), own), value));
    }

    /// <summary>The value that makes a parameter's term about 1, by the unit in its name.</summary>
    private double Unit(string name)
    {
        (string Suffix, double Size)[] units =
        [
            ("JPerMolK", R), ("CalPerMolK", R / 4), ("JPerMol", R * _temperatureK), ("CalPerMol", R * _temperatureK / 4),
            ("PerK", 1 / _temperatureK), ("K", _temperatureK), ("c12", 0.2), ("c21", 0.2), ("", 1),
        ];
        return Array.Find(units, unit => name.EndsWith(unit.Suffix, StringComparison.Ordinal)).Size;
    }

    private enum Part
    {
        Interaction,
        Constants,
        Activity,
        Groups,
    }

    private sealed record Entry(FreeParameter Free, Part Part, Action<Values, double> Set);

    private sealed record Values(
        Interaction Interaction,
        double[] Constants,
        Dictionary<string, double> Activity,
        Dictionary<(string, string), GroupInteraction> Groups)
    {
        public Interaction Interaction { get; set; } = Interaction;
    }
}

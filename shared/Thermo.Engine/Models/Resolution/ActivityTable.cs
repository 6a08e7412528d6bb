using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Activity;

namespace Thermo.Engine.Models;

/// <summary>
/// An activity model's parameters for every pair: the caller's, else the databank's, else an estimate. None is 0 unasked.
/// </summary>
internal sealed class ActivityTable
{
    /// <summary>Each pair that is solved for takes some milliseconds.</summary>
    private const int MostSolvedPairs = 500;

    private const string Field = "activityModel";

    private readonly ComponentList _list;
    private readonly Dictionary<(int First, int Second), ResolvedActivityPair> _pairs = [];
    private int _solvedPairs;

    public ActivityTable(ActivityModel given, ComponentList list, bool? useDatabank)
    {
        var (model, count) = (ModelCatalog.ActivityModels.Named(given.Name, $"{Field}.name"), list.Compounds.Length);
        var estimator = given.Estimator is { } name
            ? ModelCatalog.ActivityModels.Where(each => each.GroupScheme is not null).ToList().Named(name, $"{Field}.estimator")
            : null;
        var scheme = (estimator ?? model).GroupScheme;
        RefuseWhatIsUnused(given, model, scheme, count);
        (_list, Solution) =
            (list, new(model, [.. list.Compounds.Index()], Values, scheme is null ? null : new(scheme, given, list.Compounds)));
        foreach (var (k, listed) in given.Pairs.Index())
        {
            AddListed(listed, Invariant($"{Field}.pairs[{k}]"));
        }

        var all = IndexPairs.Of(model.PairParameters.Count > 0 ? count : 0).ToList();
        var temperatureK = Require.Temperature(given.EstimateTemperatureK ?? 298.15, $"{Field}.estimateTemperatureK");
        var missing = all.FindAll(pair => !Has(pair.I, pair.J) && !((useDatabank ?? estimator is null) && TryDatabank(pair.I, pair.J)));
        CountSolved(estimator is null ? 0 : missing.Count);
        foreach (var (i, j) in missing)
        {
            Estimate(i, j, estimator ?? throw NoParameters(missing), temperatureK);
        }

        All = [.. all.Select(pair => _pairs.GetValueOrDefault(pair) ?? _pairs[(pair.J, pair.I)])];

        // Writing the formula once makes the model ask each compound for what it needs.
        Solution.ExcessGibbs(new(count));
    }

    public Solution Solution { get; }

    /// <summary>(1, 2), (1, 3) … (2, 3) …, each in its own order; none if the model has no pairs.</summary>
    public IReadOnlyList<ResolvedActivityPair> All { get; }

    /// <summary>What a binary's pair takes when it is not listed; null if there is nothing for it.</summary>
    public static ActivityPair? Unlisted(ActivityModel given, ComponentList list, bool? useDatabank)
    {
        var model = ModelCatalog.ActivityModels.Named(given.Name, $"{Field}.name");
        var isStored = useDatabank != false && Stored(model, list.Compounds[0], list.Compounds[1]) is not null;
        return isStored || given.Estimator is not null ? new ActivityTable(given, list, useDatabank).All[0].Pair : null;
    }

    public IEnumerable<Warning> Warnings()
    {
        string Names(InteractionOrigin origin, Func<string?, Compound, Compound, bool> isConcerned) => Require.List(
            from each in _pairs
            where each.Value.Origin == origin
            where isConcerned(each.Value.Source, _list.Compounds[each.Key.First], _list.Compounds[each.Key.Second])
            select _list.Describe(each.Key));
        if (Names(InteractionOrigin.Estimated, (_, _, _) => true) is { Length: > 0 } estimated)
        {
            yield return new("ESTIMATED_ACTIVITY_PAIR", $"The activity parameters are an estimate, not a fit to data, for {estimated}.");
        }

        if (Names(InteractionOrigin.Databank, IsForOtherConstants) is { Length: > 0 } changed)
        {
            yield return new(
                "ACTIVITY_PAIR_FOR_OTHER_CONSTANTS", $"The databank's activity parameters were made with other constants, for {changed}.");
        }
    }

    private static ActivityRecord? Stored(ActivityEntry model, Compound first, Compound second) =>
        (first.Identity, second.Identity) is ({ } one, { } other) ? Databank.ActivityPair(model.Name, one, other) : null;

    private static bool IsForOtherConstants(string? source, Compound first, Compound second) =>
        DiffersFromDatabank(first) || DiffersFromDatabank(second) || Databank.IsOutdated(source, first, second);

    private static bool DiffersFromDatabank(Compound compound) => compound.HasOverriddenConstants
        || compound.Uniquac != compound.Origin?.Uniquac
        || compound.Correlations.GetValueOrDefault(Correlation.VaporPressure)
            != compound.Origin?.Correlations?.GetValueOrDefault(Correlation.VaporPressure);

    private static void RefuseWhatIsUnused(ActivityModel given, ActivityEntry model, string? scheme, int count)
    {
        var (field, problem) = (model.PairParameters.Count > 0, given) switch
        {
            _ when count > model.MostComponents => ("name", model.MostComponents == 2
                ? Invariant($"{model.Name} is for binaries only, but the fluid has {count} components.")
                : Invariant($"{model.Name} takes at most {model.MostComponents} components, but the fluid has {count}.")),
            (false, { Pairs.Count: > 0 }) => ("pairs", $"have no part in {model.Name}."),
            (false, { Estimator: not null }) => ("estimator", $"has no part in {model.Name}."),
            (_, { Estimator: null, EstimateTemperatureK: not null }) => ("estimateTemperatureK", "goes only with an estimator."),
            (_, { Subgroups.Count: > 0 }) when scheme is null => ("subgroups", "go only with UNIFAC."),
            (_, { GroupInteractions.Count: > 0 }) when scheme is null => ("groupInteractions", "go only with UNIFAC."),
            _ => (null, ""),
        };
        if (field is not null)
        {
            throw new InvalidInputException($"{Field}.{field}", problem);
        }
    }

    private bool Has(int i, int j) => _pairs.ContainsKey((i, j)) || _pairs.ContainsKey((j, i));

    private PairValues Values(int i, int j) =>
        _pairs.TryGetValue((i, j), out var own) ? new(own.Pair.Parameters) : new(_pairs[(j, i)].Pair.Parameters, IsReversed: true);

    private void Add(int i, int j, Dictionary<string, double> values, InteractionOrigin origin, string? source = null) =>
        _pairs[(i, j)] = new(new(_list.Compounds[i].Name, _list.Compounds[j].Name) { Parameters = values.AsReadOnly() }, origin, source);

    private void AddListed(ActivityPair listed, string field)
    {
        var (i, j) = _list.Pair(listed.First, listed.Second, field, Has);
        var (model, list) = (Solution.Model, $"{field}.parameters");
        var values = model.PairParameters.Checked(listed.Parameters, list);
        if (PairValues.Repeated(values) is { } names)
        {
            throw new InvalidInputException(list, $"has one energy twice, as {string.Join(" and ", names)}.");
        }

        if (model.TakesTermOrEnergy && values.Keys.Any(PairValues.IsEnergy) && !values.Keys.All(PairValues.IsEnergy))
        {
            throw new InvalidInputException(list, $"{model.Name} takes energies, with the ratio of the volumes, or a term, but not both.");
        }

        if (listed.InfiniteDilution is { } limits)
        {
            var (path, other) = ($"{field}.infiniteDilution", values.Keys.Except(model.Usual.Keys).FirstOrDefault());
            double Ln(double gamma, string name) => Math.Log(Require.InRange(gamma, 1e-10, 1e15, $"{path}.{name}"));
            var (lnLimits, temperatureK) = ((Ln(limits.Gamma1, "gamma1"), Ln(limits.Gamma2, "gamma2")), limits.TemperatureK);
            CountSolved(1);
            values = other is null
                ? Solve(i, j, values, lnLimits, Require.Temperature(temperatureK, $"{path}.temperatureK"), path)
                : throw new InvalidInputException($"{list}.{other}", "cannot go with infiniteDilution, which fixes the pair's energies.");
        }
        else if (values.Values.Any(value => value != 0) && model.Usual.Keys.Except(values.Keys).FirstOrDefault() is { } lacking)
        {
            throw new InvalidInputException($"{list}.{lacking}", $"is missing, and {model.Name}'s other parameters hold only with theirs.");
        }

        Add(i, j, values, InteractionOrigin.Caller);
    }

    private bool TryDatabank(int i, int j)
    {
        if (Stored(Solution.Model, _list.Compounds[i], _list.Compounds[j]) is not { } found)
        {
            return false;
        }

        var (first, second) = found.IsFirst(_list.Compounds[i].Identity!) ? (i, j) : (j, i);
        Add(
            first,
            second,
            found.Parameters.ToDictionary(each => each.Key, each => each.Value.GetDouble()),
            InteractionOrigin.Databank,
            found.Source);
        return true;
    }

    private void Estimate(int i, int j, ActivityEntry estimator, double temperatureK)
    {
        var lnLimits = InfiniteDilutionFit.LnLimits(Solution.Subset(i, j) with { Model = estimator }, temperatureK);
        Add(i, j, Solve(i, j, [], lnLimits, temperatureK, $"{Field}.estimator"), InteractionOrigin.Estimated, estimator.Name);
    }

    private Dictionary<string, double> Solve(
        int i, int j, Dictionary<string, double> given, (double First, double Second) lnLimits, double temperatureK, string field) =>
        InfiniteDilutionFit.Solve(
            Solution.Subset(i, j), given.UnionBy(Solution.Model.Usual, each => each.Key).ToDictionary(), lnLimits, temperatureK)
        ?? throw new InvalidInputException(
            field,
            $"no parameters of {Solution.Model.Name} give {_list.Describe((i, j))} the limits "
            + Invariant($"{Math.Exp(lnLimits.First):G4} and {Math.Exp(lnLimits.Second):G4}."));

    private void CountSolved(int more)
    {
        if ((_solvedPairs += more) > MostSolvedPairs)
        {
            throw new InvalidInputException(
                $"{Field}.pairs", Invariant($"at most {MostSolvedPairs} can be solved for, but more would be."));
        }
    }

    private InvalidInputException NoParameters(List<(int I, int J)> missing) => new(
        $"{Field}.pairs",
        $"there are no {Solution.Model.Name} parameters for {Require.List(missing.Select(_list.Describe))}. List them, or name an estimator.");
}

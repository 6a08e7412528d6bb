using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>The mixing rule's parameters for every pair: the caller's, else the databank's, else an estimate, else 0.</summary>
internal sealed class InteractionTable
{
    private readonly ModelChoice _choice;
    private readonly ComponentList _list;
    private readonly IReadOnlyList<ResolvedComponent> _components;
    private readonly Func<KijMember, KijMember, Interaction>? _estimate;
    private readonly bool _prefersDatabank;
    private readonly ResolvedInteraction?[,] _pairs;
    private readonly List<(int I, int J)> _replaced = [];

    public InteractionTable(FluidDefinition definition, ModelChoice choice, ComponentList list, IReadOnlyList<ResolvedComponent> components)
    {
        (_choice, _list, _components, _pairs) = (choice, list, components, new ResolvedInteraction[components.Count, components.Count]);
        _estimate = choice.KijMethod?.Prepare(definition.KijEstimator!, list.Compounds);
        _prefersDatabank = definition.UseDatabankInteractions ?? _estimate is null;
        foreach (var (k, listed) in definition.Interactions.Index())
        {
            AddListed(listed, Invariant($"interactions[{k}]"));
        }

        Pairs = choice.PairParameters.Count > 0 ? [.. IndexPairs.Of(components.Count)] : [];
        foreach (var (i, j) in Pairs.Where(pair => this[pair.I, pair.J] is null))
        {
            Set(i, j, Unlisted(i, j, mayUseDatabank: definition.UseDatabankInteractions != false));
        }

        All = [.. Pairs.Select(pair => this[pair.I, pair.J]!)];
        Varying = [.. Pairs.Where(pair => !Parameters(pair.I, pair.J).IsKijConstant)];
    }

    /// <summary>(1, 2), (1, 3) … (2, 3) …; none if the model has no such parameters.</summary>
    public IReadOnlyList<ResolvedInteraction> All { get; }

    /// <summary>The pairs whose kij depends on the temperature.</summary>
    public IReadOnlyList<(int I, int J)> Varying { get; }

    private IReadOnlyList<(int I, int J)> Pairs { get; }

    /// <summary>With i as the first; null on the diagonal.</summary>
    public ResolvedInteraction? this[int i, int j] => _pairs[i, j];

    public Interaction Parameters(int i, int j) => this[i, j]?.Interaction ?? Interaction.None;

    /// <summary>Whether a kij is of a size that such a pair can have. Only helium, hydrogen and neon reach past 1.</summary>
    public bool IsPlausible(int i, int j, double kij) => kij > -0.3
        && kij < (Math.Min(_components[i].Constants.TemperatureK, _components[j].Constants.TemperatureK) < 50 ? PairParameter.LargestKij : 1);

    public IEnumerable<Warning> Warnings()
    {
        string Names(Func<(int I, int J), bool> isConcerned) => Require.List(Pairs.Where(isConcerned).Select(_list.Describe));
        if (Names(p => IsEstimate(this[p.I, p.J]!)) is { Length: > 0 } estimated)
        {
            yield return new("ESTIMATED_KIJ", $"The kij is an estimate, not a fit to data, for {estimated}.");
        }

        if (Names(_replaced.Contains) is { Length: > 0 } replaced)
        {
            yield return new("IMPLAUSIBLE_KIJ", $"The estimate is implausible, so the databank's kij stands instead, for {replaced}.");
        }

        if (Names(IsForOtherConstants) is { Length: > 0 } changed)
        {
            yield return new("KIJ_FOR_OTHER_CONSTANTS", $"The kij was made with other constants or another alpha, for {changed}.");
        }
    }

    private static bool IsEstimate(ResolvedInteraction pair) =>
        pair.Origin == InteractionOrigin.Estimated || Databank.IsEstimate(pair.Source);

    private bool IsForOtherConstants((int I, int J) indices)
    {
        var (pair, first, second) = (this[indices.I, indices.J]!, _components[indices.I], _components[indices.J]);
        bool HasOtherAlphaThan(string? name) => first.Cubic!.Alpha.Name != name || second.Cubic!.Alpha.Name != name;
        return pair.Origin switch
        {
            InteractionOrigin.Estimated => HasOtherAlphaThan(_choice.DefaultAlpha),
            InteractionOrigin.Databank => HasOtherAlphaThan(_choice.Cubic!.DefaultAlpha)
                || first.Compound.HasOverriddenConstants
                || second.Compound.HasOverriddenConstants
                || Databank.IsOutdated(pair.Source, first.Compound, second.Compound),
            _ => false,
        };
    }

    private void Set(int i, int j, ResolvedInteraction pair) =>
        (_pairs[i, j], _pairs[j, i]) = (pair, new(pair.Interaction.Reversed(), pair.Origin, pair.Source));

    private void AddListed(Interaction listed, string field)
    {
        var (i, j) = _list.Pair(listed.First, listed.Second, field, (i, j) => this[i, j] is not null);
        foreach (var parameter in PairParameter.All)
        {
            if (parameter.Check(parameter.Get(listed), $"{field}.{parameter.Name}") != 0 && !_choice.PairParameters.Contains(parameter))
            {
                throw new InvalidInputException($"{field}.{parameter.Name}", $"has no part in {_choice.Mixing.Name}.");
            }
        }

        Require.InRange(listed.KijDecayK, listed.KijExponential == 0 ? 0 : 1, 1e5, $"{field}.kijDecayK");
        Set(i, j, new(
            listed with { First = _components[i].Name, Second = _components[j].Name, EstimatedKij = null }, InteractionOrigin.Caller));
    }

    private ResolvedInteraction Unlisted(int i, int j, bool mayUseDatabank)
    {
        var stored = mayUseDatabank ? FromDatabank(i, j) : null;
        if (_estimate is null || (_prefersDatabank && stored is not null))
        {
            return stored ?? new(new(_components[i].Name, _components[j].Name), InteractionOrigin.Default);
        }

        // An estimate is judged where the databank's own were made.
        KijMember Member(int k) => new(Invariant($"components[{k}]"), _components[k].Compound, _components[k].Cubic!);
        var estimate = _estimate(Member(i), Member(j));
        var temperatureK = Math.Min(0.7 * Math.Max(_components[i].Constants.TemperatureK, _components[j].Constants.TemperatureK), 350);
        if (estimate.KijAt(temperatureK).Value is var kij && IsPlausible(i, j, kij))
        {
            return new(estimate, InteractionOrigin.Estimated, _choice.KijMethod!.Name);
        }

        _replaced.Add((i, j));
        return stored ?? throw new InvalidInputException("kijEstimator", Invariant(
            $"gives {_list.Describe((i, j))} a kij of {kij:G3} at {temperatureK:F0} K, which is implausible. List a kij for that pair."));
    }

    private ResolvedInteraction? FromDatabank(int i, int j)
    {
        var isPengRobinson = _choice.Cubic == Cubic.PengRobinson;
        return (isPengRobinson || _choice.Cubic == Cubic.SoaveRedlichKwong)
            && !_choice.Mixing.UsesActivityModel
            && (_components[i].Compound.Identity, _components[j].Compound.Identity) is ({ } one, { } other)
            && Databank.Kij(one, other) is { } found
                ? new(
                    new(_components[i].Name, _components[j].Name) { Kij = isPengRobinson ? found.PengRobinson : found.SoaveRedlichKwong },
                    InteractionOrigin.Databank,
                    found.Source)
                : null;
    }
}

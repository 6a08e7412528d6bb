using Thermo.Engine.Compounds;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Models;

/// <summary>The parameters of every pair: the caller's, else the databank's, else 0.</summary>
internal sealed class InteractionTable
{
    private readonly IReadOnlyList<ResolvedComponent> _components;
    private readonly Dictionary<string, int> _indexByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly ResolvedInteraction?[,] _pairs;

    public InteractionTable(FluidDefinition definition, IReadOnlyList<ResolvedComponent> components, MixingModel mixing)
    {
        _components = components;
        _pairs = new ResolvedInteraction[components.Count, components.Count];
        for (var i = 0; i < components.Count; i++)
        {
            if (!_indexByName.TryAdd(components[i].Name.Trim(), i))
            {
                throw new InvalidInputException(
                    Invariant($"components[{i}]"), $"{Require.Quote(components[i].Name)} is in the fluid twice.");
            }
        }

        foreach (var (k, listed) in definition.Interactions.Index())
        {
            AddListed(listed, mixing, Invariant($"interactions[{k}]"));
        }

        foreach (var (i, j) in IndexPairs.Where(pair => this[pair.I, pair.J] is null))
        {
            _pairs[i, j] = _pairs[j, i] = Unlisted(components[i], components[j], definition);
        }

        All = [.. IndexPairs.Select(pair => this[pair.I, pair.J]!)];
    }

    /// <summary>(1, 2), (1, 3) … (2, 3) …</summary>
    public IReadOnlyList<ResolvedInteraction> All { get; }

    public IEnumerable<(int I, int J)> IndexPairs =>
        from i in Enumerable.Range(0, _components.Count)
        from j in Enumerable.Range(i + 1, _components.Count - i - 1)
        select (i, j);

    /// <summary>Null on the diagonal.</summary>
    public ResolvedInteraction? this[int i, int j] => _pairs[i, j];

    public PairParameters Parameters(int i, int j) => this[i, j]?.Interaction is { } pair ? new(pair.Kij, pair.Lij) : default;

    private static ResolvedInteraction Unlisted(ResolvedComponent first, ResolvedComponent second, FluidDefinition definition)
    {
        var pair = new Interaction(first.Name, second.Name);
        var isPengRobinson = definition.EquationOfState == Cubic.PengRobinson;
        return definition.UseDatabankInteractions
            && (isPengRobinson || definition.EquationOfState == Cubic.SoaveRedlichKwong)
            && (first.Compound.Identity, second.Compound.Identity) is ({ } one, { } other)
            && Databank.Kij(one, other) is { } found
                ? new(
                    pair with { Kij = isPengRobinson ? found.PengRobinson : found.SoaveRedlichKwong },
                    InteractionOrigin.Databank,
                    found.Source)
                : new(pair, InteractionOrigin.Default);
    }

    private void AddListed(Interaction listed, MixingModel mixing, string field)
    {
        var (i, j) = (IndexOf(listed.First, $"{field}.first"), IndexOf(listed.Second, $"{field}.second"));
        var (first, second) = (_components[Math.Min(i, j)].Name, _components[Math.Max(i, j)].Name);
        if (i == j || this[i, j] is not null)
        {
            var problem = i == j ? "is not a pair of two components" : "is listed twice";
            throw new InvalidInputException(field, $"{Require.Quote(first)} with {Require.Quote(second)} {problem}.");
        }

        _pairs[i, j] = _pairs[j, i] = new(listed with { First = first, Second = second }, InteractionOrigin.Caller);
        foreach (var parameter in mixing.Parameters)
        {
            Require.InRange(parameter.Get(Parameters(i, j)), parameter.Min, parameter.Max, $"{field}.{parameter.Name}");
        }
    }

    private int IndexOf(string name, string field)
    {
        if (_indexByName.TryGetValue(name.Trim(), out var index))
        {
            return index;
        }

        var identities = Databank.Identify(name).ToHashSet<CompoundIdentity?>();
        var matches = _components.Index().Where(each => identities.Contains(each.Item.Compound.Identity)).ToList();
        return matches.Count == 1 ? matches[0].Index : throw new InvalidInputException(
            field,
            $"{Require.Quote(name)} does not name one of the components: {Require.List(_components.Select(c => Require.Quote(c.Name)))}.");
    }
}

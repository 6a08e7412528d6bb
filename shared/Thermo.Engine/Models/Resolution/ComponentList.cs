using Thermo.Engine.Compounds;

namespace Thermo.Engine.Models;

/// <summary>A fluid's compounds, checked, and found by the names that its pairs use.</summary>
internal sealed class ComponentList
{
    private readonly Dictionary<string, int> _indexByName = new(StringComparer.OrdinalIgnoreCase);

    public ComponentList(IReadOnlyList<Component> components)
    {
        Compounds = components.Count > 0
            ? Require.Each(components, "components", component => Checked(component.Compound))
            : throw new InvalidInputException("components", "is empty, but a fluid needs at least one.");
        foreach (var (i, compound) in Compounds.Index())
        {
            if (!_indexByName.TryAdd(compound.Name.Trim(), i))
            {
                throw new InvalidInputException(Invariant($"components[{i}]"), $"{Require.Quote(compound.Name)} is in the fluid twice.");
            }
        }
    }

    public Compound[] Compounds { get; }

    public string Describe((int I, int J) pair) => $"{Compounds[pair.I].Name} with {Compounds[pair.J].Name}";

    /// <summary>The components of a listed pair, which must be two, and not yet taken.</summary>
    public (int I, int J) Pair(string first, string second, string field, Func<int, int, bool> isTaken)
    {
        var (i, j) = (IndexOf(first, $"{field}.first"), IndexOf(second, $"{field}.second"));
        var problem = i == j ? "is not a pair of two components" : isTaken(i, j) ? "is listed twice" : null;
        return problem is null ? (i, j) : throw new InvalidInputException(
            field, $"{Require.Quote(Compounds[Math.Min(i, j)].Name)} with {Require.Quote(Compounds[Math.Max(i, j)].Name)} {problem}.");
    }

    private static Compound Checked(Compound compound)
    {
        compound.ValidateConstants();
        PropertyCurve.ValidateAll(compound);
        return compound;
    }

    public int IndexOf(string name, string field)
    {
        if (_indexByName.TryGetValue(name.Trim(), out var index))
        {
            return index;
        }

        var identities = Databank.Identify(name).ToHashSet<CompoundIdentity?>();
        var matches = Compounds.Index().Where(each => identities.Contains(each.Item.Identity)).ToList();
        return matches.Count == 1 ? matches[0].Index : throw new InvalidInputException(
            field,
            $"{Require.Quote(name)} does not name one of the components: {Require.List(Compounds.Select(c => Require.Quote(c.Name)))}.");
    }
}

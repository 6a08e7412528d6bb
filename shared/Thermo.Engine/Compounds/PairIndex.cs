using Thermo.Engine.Compounds.Loading;

namespace Thermo.Engine.Compounds;

/// <summary>Finds binary parameters by the <see cref="CompoundIdentity.PairKey"/> of two compounds, in either order.</summary>
internal sealed class PairIndex
{
    private readonly Dictionary<(string, string), KijRecord> _kij;
    private readonly Dictionary<(string Model, (string, string) Pair), ActivityRecord> _activity;

    public PairIndex(InteractionsFile file)
    {
        _kij = file.Kij.ToDictionary(pair => Key(pair.First, pair.Second));
        _activity = file.ActivityLists
            .SelectMany(list => list.Pairs, (list, pair) => (list.Model, Pair: pair))
            .ToDictionary(each => (each.Model, Key(each.Pair.First, each.Pair.Second)), each => each.Pair);
    }

    private PairIndex(PairIndex other) => (_kij, _activity) = (new(other._kij), new(other._activity));

    public static (string, string) Key(string first, string second) =>
        string.CompareOrdinal(first, second) < 0 ? (first, second) : (second, first);

    public KijRecord? Kij(string first, string second) => _kij.GetValueOrDefault(Key(first, second));

    public ActivityRecord? Activity(string model, string first, string second) => _activity.GetValueOrDefault((model, Key(first, second)));

    /// <summary>A copy in which these pairs are added, or take the place of those that it has.</summary>
    public PairIndex With(IEnumerable<LoadedPair> pairs)
    {
        var copy = new PairIndex(this);
        foreach (var pair in pairs)
        {
            var key = Key(pair.First.PairKey, pair.Second.PairKey);
            if (pair.Kij is { } kij)
            {
                copy._kij[key] = kij;
            }
            else
            {
                copy._activity[(pair.List, key)] = pair.Activity!;
            }
        }

        return copy;
    }
}

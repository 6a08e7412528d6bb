namespace Thermo.Engine.Compounds;

/// <summary>Finds binary parameters by two CAS numbers, in either order.</summary>
internal sealed class PairIndex(InteractionsFile file)
{
    private readonly Dictionary<(string, string), KijRecord> _kij = file.Kij.ToDictionary(pair => Key(pair.First, pair.Second));

    private readonly Dictionary<(string Model, (string, string) Pair), ActivityRecord> _activity = file.ActivityLists
        .SelectMany(list => list.Pairs, (list, pair) => (list.Model, Pair: pair))
        .ToDictionary(each => (each.Model, Key(each.Pair.First, each.Pair.Second)), each => each.Pair);

    public KijRecord? Kij(string first, string second) => _kij.GetValueOrDefault(Key(first, second));

    public ActivityRecord? Activity(string model, string first, string second) => _activity.GetValueOrDefault((model, Key(first, second)));

    private static (string, string) Key(string first, string second) =>
        string.CompareOrdinal(first, second) < 0 ? (first, second) : (second, first);
}

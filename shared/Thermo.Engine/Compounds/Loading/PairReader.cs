namespace Thermo.Engine.Compounds.Loading;

/// <summary>Reads and checks loaded pairs, which may name built-in and loaded compounds by any id.</summary>
internal sealed class PairReader(CompoundIndex compounds, PairIndex builtIn)
{
    private const string KijList = "kij";
    private const double LargestK = 1e5;

    private static readonly (string, double, double)[] Energies = [("b12K", -LargestK, LargestK), ("b21K", -LargestK, LargestK)];

    private static readonly Dictionary<string, (string Name, double Min, double Max)[]> Parameters = new()
    {
        [KijList] = [("PR", -3, 3), ("SRK", -3, 3)],
        ["nrtl"] = [.. Energies, ("alpha", -1, 2)],
        ["wilson"] = [("a12", -100, 100), ("a21", -100, 100), .. Energies],
        ["uniquac"] = Energies,
    };

    private readonly Dictionary<(string List, (string, string) Pair), string> _places = [];

    public static IReadOnlyCollection<string> Lists => Parameters.Keys;

    public LoadedPair Read(string list, FileValue json, string fileName, string place)
    {
        json.WithOnly(["first", "second", .. Parameters[list].Select(parameter => parameter.Name), "source"]);
        var (first, second) = (IdentityReader.Find(compounds, json["first"]), IdentityReader.Find(compounds, json["second"]));
        var key = (list, PairIndex.Key(first.PairKey, second.PairKey));
        if (first == second || !_places.TryAdd(key, place))
        {
            var problem = first == second ? "is not a pair of two compounds" : $"is already given in {_places[key]}";
            throw json.Fault($"{Require.Quote(first.Name)} with {Require.Quote(second.Name)} {problem}.");
        }

        var values = Parameters[list].ToDictionary(each => each.Name, each => json[each.Name].Number(each.Min, each.Max));
        var source = json.OptionalText("source") is { } label ? $"{fileName}: {label}" : fileName;
        var pair = new LoadedPair(list, first, second, ContentDigest.Of([list, json.Digest]));
        return list == KijList
            ? pair with
            {
                Kij = new(first.PairKey, second.PairKey, values["PR"], values["SRK"], source),
                Replaces = builtIn.Kij(first.PairKey, second.PairKey) is not null,
            }
            : pair with
            {
                Activity = new(first.PairKey, second.PairKey, source)
                {
                    Parameters = values.Keys.ToDictionary(name => name, name => json[name].Json.Clone()),
                },
                Replaces = builtIn.Activity(list, first.PairKey, second.PairKey) is not null,
            };
    }
}

using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>kij(T) from the groups of two molecules.</summary>
internal sealed class Ppr78Kij
{
    private const double ReferenceK = 298.15;
    private const string ListField = "kijEstimator.groupInteractions";

    private readonly Dictionary<(string, string), Ppr78Interaction> _table = GroupTables.Ppr78
        .ToDictionary(
            row => Key(row.First, row.Second), row => new Ppr78Interaction(row.First, row.Second, 1e6 * row.AMPa, 1e6 * row.BMPa));

    private Ppr78Kij(KijEstimator settings, Compound[] compounds)
    {
        var known = compounds.SelectMany(each => each.Groups.GetValueOrDefault(GroupTables.Ppr78Scheme)?.Keys ?? [], (_, key) => key.Trim())
            .Concat(GroupTables.Ppr78.SelectMany(row => new[] { row.First, row.Second }))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        string Group(string name, string field) => known.Contains(name.Trim())
            ? name
            : throw new InvalidInputException(field, $"{Require.Quote(name)} is neither in E-PPR78's table nor in a component.");
        var listed = new HashSet<(string, string)>();
        Require.Each(settings.GroupInteractions, ListField, pair =>
        {
            var key = Key(Group(pair.First, "first"), Group(pair.Second, "second"));
            Require.InRange(pair.APa, -1e11, 1e11, "aPa");
            Require.InRange(pair.BPa, -1e11, 1e11, "bPa");
            _table[key] = key.Item1 != key.Item2 && listed.Add(key)
                ? pair
                : throw new InvalidInputException("second", "makes a pair that is listed twice, or is one group.");
        });
    }

    public static KijMethod Model { get; } = new(
        "e-ppr78",
        "kij = (Eij − (di − dj)²)/(2 di dj), di = √ai/bi, Eij = −½ ΣΣ Δk Δl Akl (298.15 K/T)^(Bkl/Akl − 1) (Jaubert and Mutelet 2004)",
        (settings, compounds) => new Ppr78Kij(settings, compounds).Estimate)
    {
        Alpha = "peng-robinson-1978",
    };

    private static (string, string) Key(string first, string second) =>
        string.Compare(first, second, StringComparison.OrdinalIgnoreCase) < 0
        ? (first.Trim().ToUpperInvariant(), second.Trim().ToUpperInvariant())
        : (second.Trim().ToUpperInvariant(), first.Trim().ToUpperInvariant());

    /// <summary>Each group's share of the groups in the molecule.</summary>
    private static IEnumerable<(string Group, double Share)> Shares(KijMember member, int sign)
    {
        var field = $"{member.Field}.groups.{GroupTables.Ppr78Scheme}";
        var groups = member.Compound.Groups.GetValueOrDefault(GroupTables.Ppr78Scheme);
        var total = groups?.Values.Sum(count => Require.InRange(count, 0, 1e4, field)) ?? 0;
        return total > 0
            ? groups!.Select(each => (each.Key.Trim(), sign * each.Value / total))
            : throw Require.Missing(field, member.Compound.Name);
    }

    private Interaction Estimate(KijMember first, KijMember second)
    {
        var deltas = Shares(first, 1).Concat(Shares(second, -1))
            .AggregateBy(each => each.Group, 0.0, (sum, each) => sum + each.Share, StringComparer.OrdinalIgnoreCase)
            .Where(each => each.Value != 0)
            .ToArray();
        (double Factor, double Power)[] terms =
        [
            .. from pair in IndexPairs.Of(deltas.Length)
               let k = deltas[pair.I]
               let l = deltas[pair.J]
               let groups = _table.GetValueOrDefault(Key(k.Key, l.Key)) ?? throw new InvalidInputException(
                   ListField,
                   $"E-PPR78 has none for the groups {Require.Quote(k.Key)} and {Require.Quote(l.Key)}, which {first.Compound.Name} with "
                   + $"{second.Compound.Name} needs. Give them, or list that pair's kij.")
               where groups.APa != 0
               select (-k.Value * l.Value * groups.APa, groups.BPa / groups.APa - 1),
        ];
        return new(first.Compound.Name, second.Compound.Name) { Kij = Kij(ReferenceK).Value, EstimatedKij = Kij };

        Jet Kij(Jet t)
        {
            var (di, dj) = (first.Cubic.RootOfA(t) / first.Cubic.Covolume, second.Cubic.RootOfA(t) / second.Cubic.Covolume);
            var (lnRatio, energy) = (Jet.Log(ReferenceK / t), (Jet)0);
            foreach (var (factor, power) in terms)
            {
                energy += factor * Jet.Exp(power * lnRatio);
            }

            // Some powers are in the tens, and far from the data they would swamp the cubic.
            var kij = (energy - (di - dj) * (di - dj)) / (2 * di * dj);
            return Math.Abs(kij.Value) <= PairParameter.LargestKij ? kij : Math.CopySign(PairParameter.LargestKij, kij.Value);
        }
    }
}

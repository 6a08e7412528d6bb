using Thermo.Engine.Compounds;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>Compounds and an activity model, with every parameter settled. It is immutable.</summary>
/// <param name="Model">The activity model.</param>
/// <param name="Members">The compounds, each with its place in the fluid.</param>
/// <param name="Pair">The parameters of two different members, with the first as 1.</param>
/// <param name="Groups">For UNIFAC, its table.</param>
internal sealed record Solution(
    ActivityEntry Model,
    IReadOnlyList<(int Index, Compound Compound)> Members,
    Func<int, int, PairValues> Pair,
    UnifacGroups? Groups = null)
{
    public Formula ExcessGibbs(MoleFractions x) => Model.ExcessGibbs(this, x);

    public Solution Subset(params int[] indices) =>
        this with { Members = Array.ConvertAll(indices, i => Members[i]), Pair = (i, j) => Pair(indices[i], indices[j]) };

    /// <summary>Why the model is not to be trusted at this temperature; null if it is.</summary>
    public Warning? Caveat(double temperatureK, Func<int, bool> isPresent)
    {
        if (Model.GroupScheme is null)
        {
            return null;
        }

        string[] groups = [.. Members.Where((_, i) => isPresent(i)).SelectMany(each => Groups!.MainGroupsOf(each.Compound)).Distinct()];
        return Require.List(Groups!.Runaways(groups, temperatureK)) is { Length: > 0 } pairs
            ? new(
                "GROUP_INTERACTION_EXTRAPOLATED",
                $"UNIFAC's interactions run away at this temperature, and may make false phases: {pairs}.")
            : null;
    }

    /// <summary>What the model reads of a member, so that a fault names that component.</summary>
    public T Read<T>(int member, Func<Compound, T> read) =>
        Require.Within(Invariant($"components[{Members[member].Index}]"), () => read(Members[member].Compound));

    /// <summary>A function of temperature for each ordered pair, and a constant on the diagonal.</summary>
    public Remembered[,] Table(double diagonal, Func<int, int, Func<Jet, Jet>> function) =>
        Remembered.Table(Members.Count, (i, j) => i == j ? _ => diagonal : function(i, j));
}

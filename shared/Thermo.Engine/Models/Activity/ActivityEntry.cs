using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>An activity model's entry in the catalogue.</summary>
/// <param name="Name">As requests name it.</param>
/// <param name="Description">Its formula and source.</param>
/// <param name="ExcessGibbs">Writes g = Gᴱ/RT, from which all else follows. It refuses a solution that lacks what it needs.</param>
internal sealed record ActivityEntry(string Name, string Description, Func<Solution, MoleFractions, Formula> ExcessGibbs) : ICatalogEntry
{
    /// <summary>What an <see cref="ActivityPair"/> may give. A model that has any needs every pair.</summary>
    public IReadOnlyList<ModelParameter> PairParameters { get; init; } = [];

    /// <summary>The two that are solved for, to meet a pair's activity coefficients at infinite dilution. Both are in kelvin.</summary>
    public (string First, string Second) Adjustable { get; init; } = ("energy12K", "energy21K");

    /// <summary>
    /// Parameters for which 0 is no fair default: a pair must give them, unless it is solved for, when they have these values.
    /// </summary>
    public IReadOnlyDictionary<string, double> Usual { get; init; } = new Dictionary<string, double>();

    /// <summary>Whether a term and an energy belong to different forms of the model, so that a pair may have only one.</summary>
    public bool TakesTermOrEnergy { get; init; }

    public int MostComponents { get; init; } = int.MaxValue;

    /// <summary>For UNIFAC, the table of groups that it reads.</summary>
    public string? GroupScheme { get; init; }
}

namespace Thermo.Engine.Compounds;

/// <summary>The elements in their standard states at 298.15 K and 1 bar, from which absolute entropies follow.</summary>
internal static class Elements
{
    /// <summary>J/(mol K) for each atom: CODATA key values (Cox, Wagman and Medvedev 1989), and JANAF's for deuterium.</summary>
    private static readonly Dictionary<string, double> Entropies = new()
    {
        ["H"] = 130.680 / 2,
        ["D"] = 144.96 / 2,
        ["He"] = 126.153,
        ["B"] = 5.90,
        ["C"] = 5.74,
        ["N"] = 191.609 / 2,
        ["O"] = 205.152 / 2,
        ["F"] = 202.791 / 2,
        ["Ne"] = 146.328,
        ["Si"] = 18.81,
        ["P"] = 41.09,
        ["S"] = 32.054,
        ["Cl"] = 223.081 / 2,
        ["Ar"] = 154.846,
        ["Br"] = 152.21 / 2,
        ["Kr"] = 164.085,
        ["I"] = 116.14 / 2,
        ["Xe"] = 169.685,
    };

    /// <summary>That of the elements in a formula; null if one is not in the table.</summary>
    public static double? Entropy(string formula) => CompoundNames.Atoms(formula)?.Aggregate(
        (double?)0, (sum, atom) => sum + (Entropies.TryGetValue(atom.Symbol, out var entropy) ? atom.Count * entropy : null));
}

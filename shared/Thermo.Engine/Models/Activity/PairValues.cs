using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Activity;

/// <summary>A pair's parameters by name, as seen from one of its components: if that is the second, 12 and 21 change places.</summary>
internal readonly record struct PairValues(IReadOnlyDictionary<string, double> Given, bool IsReversed = false)
{
    /// <summary>The thermochemical calorie, which DECHEMA's tables use.</summary>
    private const double JoulesPerCalorie = 4.184;

    private static readonly (string Unit, double InKelvin)[] Energies = [("K", 1), ("JPerMol", 1 / R), ("CalPerMol", JoulesPerCalorie / R)];

    /// <summary>What the models with one parameter for each direction take: a term, an energy, or both.</summary>
    public static IReadOnlyList<ModelParameter> TwoWay { get; } =
    [
        .. from way in (string[])["12", "21"]
           from parameter in (ModelParameter[])
           [
               new($"a{way}", $"The constant of the term a{way} + b{way}/T + c{way} ln T + d{way} T.", -1e3, 1e3),
               new($"b{way}K", "Its coefficient of 1/T.", -1e5, 1e5),
               new($"c{way}", "Its coefficient of ln(T/K).", -200, 200),
               new($"d{way}PerK", "Its coefficient of T.", -1, 1),
               new($"energy{way}K", "The energy that the literature prints, over R.", -1e5, 1e5),
               new($"energy{way}JPerMol", "The same in J/mol.", -1e6, 1e6),
               new($"energy{way}CalPerMol", "The same in cal/mol.", -2e5, 2e5),
               new($"energy{way}JPerMolK", "Adds this times T to the energy.", -1e3, 1e3),
               new($"energy{way}CalPerMolK", "The same in cal/(mol K).", -200, 200),
           ]
           select parameter,
    ];

    public bool HasEnergy => Given.Keys.Any(IsEnergy);

    /// <summary>One that is left out is 0.</summary>
    public double this[string name] => Given.GetValueOrDefault(IsReversed ? Mirrored(name) : name);

    public static bool IsEnergy(string name) => name.StartsWith("energy", StringComparison.Ordinal);

    /// <summary>The name of the same parameter when the pair is named in the other order.</summary>
    public static string Mirrored(string name) => name.Contains("12", StringComparison.Ordinal)
        ? name.Replace("12", "21", StringComparison.Ordinal)
        : name.Replace("21", "12", StringComparison.Ordinal);

    /// <summary>The names under which one energy is given, if there are several.</summary>
    public static List<string>? Repeated(IReadOnlyDictionary<string, double> given) => (
        from way in (string[])["12", "21"]
        from slope in (string[])["", "K"]
        select Energies.Select(energy => $"energy{way}{energy.Unit}{slope}").Where(given.ContainsKey).ToList())
        .FirstOrDefault(names => names.Count > 1);

    /// <summary>a12 + b12/T + c12 ln T + d12 T ± energy12/RT</summary>
    public Func<Jet, Jet> Term(int signOfEnergy)
    {
        var (a, b, c, d) = (this["a12"], this["b12K"], this["c12"], this["d12PerK"]);
        foreach (var (unit, inKelvin) in Energies)
        {
            a += signOfEnergy * inKelvin * this[$"energy12{unit}K"];
            b += signOfEnergy * inKelvin * this[$"energy12{unit}"];
        }

        return t => a + b / t + d * t + (c == 0 ? 0 : c * Jet.Log(t));
    }
}

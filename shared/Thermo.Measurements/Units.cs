using System.Text.RegularExpressions;

namespace Thermo.Measurements;

/// <summary>The units that tables use, by their usual spellings in English and Spanish.</summary>
internal static partial class Units
{
    public const double AtmospherePa = 101_325;

    private const int LongestSpelling = 40;
    private const double PoundKg = 0.45359237;
    private const double GravityMPerS2 = 9.80665;
    private const double InchM = 0.0254;
    private const double MillimetreOfMercuryPa = 13.5951 * GravityMPerS2;
    private const double CalorieJ = 4.184;
    private const double BtuPerPoundJPerKg = 2326;

    private static readonly Dictionary<string, Unit> ByKey = Spellings()
        .SelectMany(each => each.Others.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(each.Unit.Name).Select(Key).Distinct(),
            (each, key) => (key, each.Unit))
        .ToDictionary();

    /// <summary>Letter case does not matter, except that mPa, which may be a slip for MPa, is not taken for either.</summary>
    public static Unit? Find(string text) =>
        text.Length > LongestSpelling || text.Contains("mPa", StringComparison.Ordinal) ? null : ByKey.GetValueOrDefault(Key(text));

    public static Unit Fraction(Basis basis, bool isPercent)
    {
        var name = (basis, isPercent) switch
        {
            (Basis.Mole, false) => "mole fraction",
            (Basis.Mole, true) => "mol%",
            (Basis.Mass, false) => "mass fraction",
            (Basis.Mass, true) => "mass%",
            _ => isPercent ? "%" : "fraction",
        };
        return new(name, Dimension.Fraction, isPercent ? 0.01 : 1, Basis: basis);
    }

    public static string Examples(Dimension dimension) => dimension switch
    {
        Dimension.Temperature => "K, °C, °F or °R",
        Dimension.Pressure => "Pa, kPa, MPa, bar, atm, mmHg, psia, barg or psig",
        Dimension.Fraction => "mole fraction, mol%, mass fraction or mass%",
        Dimension.Density => "kg/m3, g/cm3, mol/m3 or mol/L",
        _ => "J/mol, kJ/mol, cal/mol or kJ/kg",
    };

    private static string Key(string text)
    {
        var lower = Spelling.Plain(text).ToLowerInvariant();
        return Filler().Replace(Degrees().Replace(Percent().Replace(lower, "%"), ""), "");
    }

    private static IEnumerable<(Unit Unit, string Others)> Spellings()
    {
        yield return (new("K", Dimension.Temperature, 1), "kelvin kelvins K90");
        yield return (new("°C", Dimension.Temperature, 1, 273.15), "oC celsius centigrade centigrados");
        yield return (new("°F", Dimension.Temperature, 5.0 / 9, 459.67), "oF fahrenheit");
        yield return (new("°R", Dimension.Temperature, 5.0 / 9), "oR Ra rankine");

        (string Names, double Pa)[] pressures =
        [
            ("Pa pascal pascals N/m2", 1), ("hPa", 100), ("kPa kN/m2", 1e3), ("MPa MN/m2", 1e6), ("GPa", 1e9),
            ("mbar", 100), ("bar bars bares", 1e5), ("kbar", 1e8), ("atm atmospheres atmosferas", AtmospherePa),
            ("mmHg mmdeHg", MillimetreOfMercuryPa), ("cmHg", 10 * MillimetreOfMercuryPa), ("inHg", 25.4 * MillimetreOfMercuryPa),
            ("Torr", AtmospherePa / 760), ("psi lbf/in2 lb/in2", PoundKg * GravityMPerS2 / (InchM * InchM)),
            ("kgf/cm2 kg/cm2", GravityMPerS2 * 1e4),
        ];
        foreach (var (names, pa) in pressures)
        {
            var all = names.Split(' ');
            yield return (new(all[0], Dimension.Pressure, pa), Joined(all, ["", "a", "abs", "absolute"]));
            yield return (new($"{all[0]}(g)", Dimension.Pressure, pa, IsGauge: true), Joined(all, ["g", "gauge", "man"]));
        }

        string[] moles = ["mol", "mole", "molar"], masses = ["mass", "weight", "wt", "masa", "masica", "peso"];
        string[] fraction = ["frac", "fraction", "fractions", "fraccion", "fraccionen"], percent = ["%", "%en"];
        yield return (Fraction(Basis.Unstated, false), "frac fraccion");
        yield return (Fraction(Basis.Unstated, true), "");
        yield return (Fraction(Basis.Mole, false), $"{Joined(moles, fraction)} {Joined(fraction, moles)} mol/mol kmol/kmol");
        yield return (Fraction(Basis.Mole, true), $"{Joined(moles, percent)} {Joined(percent, moles)}");
        yield return (Fraction(Basis.Mass, false), $"{Joined(masses, fraction)} {Joined(fraction, masses)} kg/kg g/g w/w");
        yield return (Fraction(Basis.Mass, true), $"{Joined(masses, percent)} {Joined(percent, masses)} %w/w %p/p w% %w");

        yield return (new("mol/m3", Dimension.Density, 1, Basis: Basis.Mole), "");
        yield return (new("mol/L", Dimension.Density, 1e3, Basis: Basis.Mole), "mol/dm3 kmol/m3");
        yield return (new("mol/cm3", Dimension.Density, 1e6, Basis: Basis.Mole), "mol/mL");
        yield return (new("kg/m3", Dimension.Density, 1, Basis: Basis.Mass), "g/L g/dm3");
        yield return (new("g/cm3", Dimension.Density, 1e3, Basis: Basis.Mass), "g/mL g/cc kg/L kg/dm3");
        yield return (new("lb/ft3", Dimension.Density, PoundKg / Math.Pow(12 * InchM, 3), Basis: Basis.Mass), "lbm/ft3");

        yield return (new("J/mol", Dimension.Enthalpy, 1, Basis: Basis.Mole), "kJ/kmol");
        yield return (new("kJ/mol", Dimension.Enthalpy, 1e3, Basis: Basis.Mole), "");
        yield return (new("J/kmol", Dimension.Enthalpy, 1e-3, Basis: Basis.Mole), "");
        yield return (new("cal/mol", Dimension.Enthalpy, CalorieJ, Basis: Basis.Mole), "kcal/kmol");
        yield return (new("kcal/mol", Dimension.Enthalpy, 1e3 * CalorieJ, Basis: Basis.Mole), "");
        yield return (new("Btu/lbmol", Dimension.Enthalpy, 1e-3 * BtuPerPoundJPerKg, Basis: Basis.Mole), "");
        yield return (new("J/kg", Dimension.Enthalpy, 1, Basis: Basis.Mass), "");
        yield return (new("kJ/kg", Dimension.Enthalpy, 1e3, Basis: Basis.Mass), "J/g");
        yield return (new("cal/g", Dimension.Enthalpy, 1e3 * CalorieJ, Basis: Basis.Mass), "kcal/kg");
        yield return (new("Btu/lb", Dimension.Enthalpy, BtuPerPoundJPerKg, Basis: Basis.Mass), "Btu/lbm");

        static string Joined(string[] heads, string[] tails) => string.Join(' ', heads.SelectMany(_ => tails, (head, tail) => head + tail));
    }

    [GeneratedRegex("per ?cent(age)?|por ?ciento|porcentaje|pct")]
    private static partial Regex Percent();

    [GeneratedRegex("°|degrees?|deg|grados?")]
    private static partial Regex Degrees();

    /// <summary>Without these, kg/m3, kg·m-3 and KgPerM3 are one spelling.</summary>
    [GeneratedRegex(@"-1(?![0-9])|per|[\s()\[\]{}/.·⋅*^_-]")]
    private static partial Regex Filler();
}

using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet;
using UnitsNet.Units;

namespace Thermo.Frontend.Units;

/// <summary>A unit. Its conversion runs only when it is needed, as UnitsNet is slow to start.</summary>
/// <param name="symbols">That which is printed, and then others that are read, parted by |.</param>
/// <param name="toSi">The conversion, which is linear.</param>
internal sealed class Unit(string symbols, Func<double, double> toSi)
{
    private readonly string[] _symbols = symbols.Split('|');

    public string Symbol => _symbols[0];

    /// <summary>The size of one of it, which is all that counts in a difference.</summary>
    public double Size => (toSi(1e6) - toSi(0)) / 1e6;

    /// <summary>Of a gauge pressure, the same unit counted from a vacuum.</summary>
    public Unit? Absolute { get; init; }

    public double ToSi(double value) => toSi(value);

    public double FromSi(double value) => (value - toSi(0)) / Size;

    public bool IsCalled(string text, StringComparison comparison) => _symbols.Any(symbol => Plain(symbol).Equals(Plain(text), comparison));

    private static string Plain(string symbol) => string.Concat(symbol.Where(c => !" ()·*.^°º".Contains(c))).Replace('³', '3');
}

/// <summary>A kind of quantity, and the units that it is typed and shown in.</summary>
internal sealed partial class Dimension
{
    private const double AtmospherePa = 101_325;
    private const double MolPerLbmol = 453.59237;

    private readonly int _metric;
    private readonly int _field;

    /// <param name="name">As users name it.</param>
    /// <param name="suffix">How the names of its fields end.</param>
    /// <param name="metric">The index of the metric engineer's unit.</param>
    /// <param name="field">That of the oil field's.</param>
    /// <param name="units">SI first.</param>
    private Dimension(string name, string suffix, int metric, int field, params Unit[] units) =>
        (Name, Suffix, _metric, _field, Units) = (name, suffix, metric, field, units);

    public static Dimension Temperature { get; } = new(
        "temperature", "K", 1, 2, Si("K|kelvin"), Of("°C|degC|℃", TemperatureUnit.DegreeCelsius),
        Of("°F|degF|℉", TemperatureUnit.DegreeFahrenheit), Of("°R|degR", TemperatureUnit.DegreeRankine));

    public static Dimension Pressure { get; } = new(
        "pressure", "Pa", 1, 2, Si("Pa"), Of("bar|bara", PressureUnit.Bar), Of("psia", PressureUnit.PoundForcePerSquareInch),
        Of("kPa|kPaa", PressureUnit.Kilopascal), Of("MPa", PressureUnit.Megapascal), Of("GPa", PressureUnit.Gigapascal),
        Of("mbar|hPa", PressureUnit.Millibar), Of("atm", PressureUnit.Atmosphere), Of("mmHg", PressureUnit.MillimeterOfMercury),
        Si("torr", AtmospherePa / 760), Gauge("bar", PressureUnit.Bar), Gauge("psi", PressureUnit.PoundForcePerSquareInch),
        Gauge("kPa", PressureUnit.Kilopascal), Gauge("MPa", PressureUnit.Megapascal));

    public static Dimension Energy { get; } = new(
        "energy", "JPerMol", 1, 2, Si("J/mol|kJ/kmol"), Si("kJ/mol", 1e3), new("Btu/lbmol", v => Btu(v) / MolPerLbmol),
        new(
            "cal/mol|kcal/kmol",
            v => UnitsNet.Energy.FromCalories(v).Joules), new("kcal/mol", v => UnitsNet.Energy.FromKilocalories(v).Joules));

    public static Dimension Entropy { get; } = new(
        "entropy", "JPerMolK", 0, 1, Si("J/(mol K)|J/mol/K|kJ/(kmol K)"), new("Btu/(lbmol °R)", v => 1.8 * Btu(v) / MolPerLbmol),
        Si("kJ/(mol K)|kJ/mol/K", 1e3), new("cal/(mol K)|cal/mol/K", v => UnitsNet.Energy.FromCalories(v).Joules));

    public static Dimension Volume { get; } = new(
        "volume", "M3PerMol", 1, 2, Si("m³/mol"), Si("L/mol|m³/kmol|dm³/mol", 1e-3), new("ft³/lbmol", v => CubicFeet(v) / MolPerLbmol),
        Si("cm³/mol|mL/mol", 1e-6));

    public static Dimension Density { get; } = new(
        "density", "KgPerM3", 0, 1, Si("kg/m³"), new("lb/ft³", v => UnitsNet.Density.FromPoundsPerCubicFoot(v).KilogramsPerCubicMeter),
        Si("g/cm³|g/mL|kg/L", 1e3));

    public static Dimension MolarMass { get; } = new(
        "molar-mass", "KgPerMol", 1, 2, Si("kg/mol"), Si("g/mol|kg/kmol", 1e-3), Si("lb/lbmol", 1e-3));

    public static Dimension Length { get; } = new("length", "M", 3, 3, Si("m"), Si("mm", 1e-3), Si("µm|μm|um", 1e-6), Si("nm", 1e-9));

    /// <summary>A longer suffix stands before any that it ends in.</summary>
    public static IReadOnlyList<Dimension> All { get; } =
    [
        Entropy, Energy, Volume, Density, MolarMass,
        new(
            "molar-density",
            "MolPerM3",
            1,
            2,
            Si("mol/m³"),
            Si("mol/L|kmol/m³", 1e3),
            new("lbmol/ft³", v => v * MolPerLbmol / CubicFeet(1))),
        new("speed", "MPerS", 0, 1, Si("m/s"), new("ft/s", v => Speed.FromFeetPerSecond(v).MetersPerSecond)),
        new("joule-thomson", "KPerPa", 1, 2, Si("K/Pa"), Si("K/bar", 1e-5), new("°F/psi", v => v / 1.8 / Pressure.Units[2].Size)),
        new("tension", "NPerM", 1, 2, Si("N/m"), Si("mN/m", 1e-3), Si("dyn/cm", 1e-3)),
        new("viscosity", "PaS", 1, 2, Si("Pa s"), Si("mPa s", 1e-3), Si("cP", 1e-3)),
        new("conductivity", "WPerMK", 0, 1, Si("W/(m K)"),
            new("Btu/(h ft °F)", v => ThermalConductivity.FromBtusPerHourFootFahrenheit(v).WattsPerMeterKelvin)),
        new("solubility-parameter", "SqrtPa", 1, 1, Si("√Pa"), Si("√MPa", 1e3)),
        new("per-temperature", "PerK", 0, 1, Si("1/K"), Si("1/°F", 1.8)),
        new("per-pressure", "PerPa", 1, 2, Si("1/Pa"), Si("1/bar", 1e-5), new("1/psi", v => v / Pressure.Units[2].Size)),
        Pressure, Temperature, Length,
    ];

    public string Name { get; }

    public string Suffix { get; }

    public IReadOnlyList<Unit> Units { get; }

    public Unit Metric => Units[_metric];

    public Unit Field => Units[_field];

    /// <summary>By how the name of a field ends; null for a plain number.</summary>
    public static Dimension? OfField(string name) => All.FirstOrDefault(each => name.EndsWith(each.Suffix, StringComparison.Ordinal));

    /// <summary>A number as programs write it. A comma could part decimals or thousands, so it is refused.</summary>
    public static double Number(string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw new Fault($"'{text.Trim()}' is not a number.{(text.Contains(',') ? " Write decimals with a point." : "")}");

    /// <summary>Letter case is free, except where it tells milli from mega.</summary>
    public Unit? Find(string symbol) => Units.FirstOrDefault(unit => unit.IsCalled(symbol, StringComparison.Ordinal))
        ?? (symbol.StartsWith("mP", StringComparison.Ordinal)
            ? null
            : Units.FirstOrDefault(unit => unit.IsCalled(symbol, StringComparison.OrdinalIgnoreCase)));

    public Unit Named(string symbol) => Find(symbol.Trim()) ?? throw new Fault(
        this == Pressure && symbol.Trim().Equals("psi", StringComparison.OrdinalIgnoreCase)
            ? "psi could be absolute or gauge. Write psia or psig."
            : $"'{symbol.Trim()}' is not a unit of {Name}. Use one of {string.Join(", ", Units.Select(unit => unit.Symbol))}.");

    /// <summary>A number with its unit, in SI. Only where a unit is on show may it be left out.</summary>
    public double Parse(string text, Unit? shown = null)
    {
        var match = Quantity().Match(text);
        var (value, symbol) = (Number(match.Success ? match.Groups[1].Value : text), match.Groups[2].Value);
        return (symbol.Length > 0 ? Named(symbol) : shown)?.ToSi(value)
            ?? throw new Fault($"'{text.Trim()}' needs a unit, as in {text.Trim()}{Units[0].Symbol} or {text.Trim()}{Units[1].Symbol}.");
    }

    private static Unit Si(string symbols, double size = 1) => new(symbols, value => size * value);

    private static Unit Of(string symbols, TemperatureUnit unit) => new(symbols, value => UnitsNet.Temperature.From(value, unit).Kelvins);

    private static Unit Of(string symbols, PressureUnit unit) => new(symbols, value => UnitsNet.Pressure.From(value, unit).Pascals);

    private static Unit Gauge(string symbol, PressureUnit unit) =>
        new($"{symbol}g", value => UnitsNet.Pressure.From(value, unit).Pascals + AtmospherePa) { Absolute = Of(symbol, unit) };

    private static double Btu(double value) => UnitsNet.Energy.FromBritishThermalUnits(value).Joules;

    private static double CubicFeet(double value) => UnitsNet.Volume.FromCubicFeet(value).CubicMeters;

    [GeneratedRegex(@"^\s*([-+−]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)\s*(.*?)\s*$")]
    private static partial Regex Quantity();
}

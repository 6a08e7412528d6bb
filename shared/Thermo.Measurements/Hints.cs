using Google.Protobuf.Collections;

namespace Thermo.Measurements;

/// <summary>A request's hints, checked once.</summary>
internal sealed class Hints
{
    private readonly Dictionary<Dimension, Unit> _units = [];

    public Hints(ReadingHints given)
    {
        Given = given;
        AddUnit(Dimension.Temperature, given.TemperatureUnit);
        AddUnit(Dimension.Pressure, given.PressureUnit);
        AddUnit(Dimension.Fraction, given.CompositionUnit);
        AddUnit(Dimension.Density, given.DensityUnit);
        AddUnit(Dimension.Enthalpy, given.EnthalpyUnit);
        CheckRange(given.HasTemperatureK, given.TemperatureK, Points.TemperaturesK, "temperatureK");
        CheckRange(given.HasPressurePa, given.PressurePa, Points.PressuresPa, "pressurePa");
        CheckRange(given.HasAmbientPressurePa, given.AmbientPressurePa, (1e4, 1e6), "ambientPressurePa");
        CheckRange(given.HasCoverageFactor, given.CoverageFactor, (1, 10), "coverageFactor");
        CheckTexts(given.Columns, ReadLimits.Columns, "columns");
        CheckTexts(given.Compounds, 2, "compounds");
        ReadLimits.Check(given.MolarMassesKgPerMol.Count, 2, "values", "hints.molarMassesKgPerMol");
        foreach (var (k, molarMass) in given.MolarMassesKgPerMol.Index())
        {
            CheckRange(true, molarMass, (0.001, 10), Invariant($"molarMassesKgPerMol[{k}]"));
        }

        Require(!given.Compounds.Any(string.IsNullOrWhiteSpace), "compounds", "has a blank name.");
        Require(Enum.IsDefined(given.Kind), "kind", Invariant($"{(int)given.Kind} is not a number of the enum PointKind."));
        Require(given.DecimalMark is "" or "." or ",", "decimalMark", $"must be '.' or ',', but is {Spelling.Quote(given.DecimalMark)}.");
        Require(
            given.Separator is "" or "," or ";" or "|" or "\t" or " ",
            "separator",
            $"must be ',', ';', '|', a tab or a space, but is {Spelling.Quote(given.Separator)}.");
    }

    public ReadingHints Given { get; }

    public char? DecimalMark => Given.DecimalMark is [var mark] ? mark : null;

    public double? CoverageFactor => Given.HasCoverageFactor ? Given.CoverageFactor : null;

    public static string UnitField(Dimension dimension) => dimension switch
    {
        Dimension.Temperature => "temperatureUnit",
        Dimension.Pressure => "pressureUnit",
        Dimension.Fraction => "compositionUnit",
        Dimension.Density => "densityUnit",
        _ => "enthalpyUnit",
    };

    public Unit? UnitOf(Dimension dimension) => _units.GetValueOrDefault(dimension);

    /// <summary>The temperature in K or the pressure in Pa.</summary>
    public double? Constant(Dimension dimension) => dimension == Dimension.Temperature
        ? (Given.HasTemperatureK ? Given.TemperatureK : null)
        : (Given.HasPressurePa ? Given.PressurePa : null);

    private static void Require(bool holds, string field, string problem)
    {
        if (!holds)
        {
            throw new UnreadableException(problem, $"hints.{field}");
        }
    }

    private static void CheckRange(bool isGiven, double value, (double Min, double Max) range, string field) => Require(
        !isGiven || (value >= range.Min && value <= range.Max),
        field,
        Invariant($"must be from {range.Min:G6} to {range.Max:G6}, but is {value}."));

    private static void CheckTexts(RepeatedField<string> texts, int limit, string field)
    {
        ReadLimits.Check(texts.Count, limit, "names", $"hints.{field}");
        var longest = texts.Select(text => text.Length).DefaultIfEmpty().Max();
        ReadLimits.Check(longest, ReadLimits.NameCharacters, "characters in a name", $"hints.{field}");
    }

    private void AddUnit(Dimension dimension, string text)
    {
        if (text.Length > 0)
        {
            var unit = Units.Find(text);
            var problem = $"must be a unit such as {Units.Examples(dimension)}, but is {Spelling.Quote(text)}.";
            Require(unit?.Dimension == dimension, UnitField(dimension), problem);
            _units[dimension] = unit!;
        }
    }
}

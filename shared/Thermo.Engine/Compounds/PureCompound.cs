using Thermo.Engine.Numerics;

namespace Thermo.Engine.Compounds;

/// <summary>
/// The properties of one compound from its correlations, with no equation of state. It is immutable. A value that cannot be had comes
/// back with the reason; only bad input throws, such as a temperature outside 1 to 10,000 K.
/// </summary>
public sealed class PureCompound
{
    private readonly Dictionary<string, PropertyCurve?> _curves;
    private readonly Formation _formation;

    private PureCompound(Compound compound)
    {
        compound.ValidateConstants();
        PropertyCurve.ValidateAll(compound);
        if (compound.Formula is { } formula)
        {
            CompoundNames.RequireFormula(formula, "formula");
        }

        (Compound, _formation) = (compound, new(compound));
        _curves = compound.Correlations.Keys.ToDictionary(property => property, property => PropertyCurve.Of(compound, property));
    }

    /// <summary>Its constants, and its correlations with their ranges and sources.</summary>
    public Compound Compound { get; }

    /// <summary>A compound of the databank, by any id.</summary>
    /// <exception cref="InvalidInputException">The id is unknown or ambiguous.</exception>
    public static PureCompound Of(string id) => new(Databank.Find(id));

    /// <summary>Any compound. It needs only what the properties that are asked for rest on.</summary>
    /// <exception cref="InvalidInputException">A constant or a correlation cannot be used.</exception>
    public static PureCompound Of(Compound compound)
    {
        ArgumentNullException.ThrowIfNull(compound);
        return new(compound);
    }

    /// <summary>The temperature at which the vapour pressure is this, from 1e-20 to 1e10 Pa.</summary>
    public PropertyValue SaturationTemperatureK(double pressurePa)
    {
        Require.Pressure(pressurePa);
        return _curves.GetValueOrDefault(Correlation.VaporPressure) is { } curve
            ? VaporPressureInverse.Solve(curve, Compound.CriticalTemperatureK, pressurePa)
            : PropertyValue.Lacking($"{Correlation.VaporPressure} correlation");
    }

    /// <summary>The vapour pressure of the liquid.</summary>
    public PropertyValue VaporPressurePa(double temperatureK) => Liquid(Correlation.VaporPressure, temperatureK);

    /// <summary>The density of the saturated liquid.</summary>
    public PropertyValue LiquidDensityMolPerM3(double temperatureK) => Liquid(Correlation.LiquidDensity, temperatureK);

    /// <summary>The same by mass.</summary>
    public PropertyValue LiquidDensityKgPerM3(double temperatureK) => ByMass(LiquidDensityMolPerM3(temperatureK));

    /// <summary>The density of the solid.</summary>
    public PropertyValue SolidDensityMolPerM3(double temperatureK) => Solid(Correlation.SolidDensity, temperatureK);

    /// <summary>The same by mass.</summary>
    public PropertyValue SolidDensityKgPerM3(double temperatureK) => ByMass(SolidDensityMolPerM3(temperatureK));

    /// <summary>The heat of vaporisation.</summary>
    public PropertyValue VaporizationEnthalpyJPerMol(double temperatureK) => Liquid(Correlation.VaporizationEnthalpy, temperatureK);

    /// <summary>Cp of the ideal gas.</summary>
    public PropertyValue IdealGasHeatCapacityJPerMolK(double temperatureK) => Curve(Correlation.IdealGasHeatCapacity, temperatureK);

    /// <summary>Cp of the saturated liquid.</summary>
    public PropertyValue LiquidHeatCapacityJPerMolK(double temperatureK) => Liquid(Correlation.LiquidHeatCapacity, temperatureK);

    /// <summary>Cp of the solid.</summary>
    public PropertyValue SolidHeatCapacityJPerMolK(double temperatureK) => Solid(Correlation.SolidHeatCapacity, temperatureK);

    /// <summary>B in Z = 1 + B/v.</summary>
    public PropertyValue SecondVirialM3PerMol(double temperatureK) => Curve(Correlation.SecondVirial, temperatureK);

    /// <summary>The viscosity of the saturated liquid.</summary>
    public PropertyValue LiquidViscosityPaS(double temperatureK) => Liquid(Correlation.LiquidViscosity, temperatureK);

    /// <summary>The viscosity of the gas at low pressure.</summary>
    public PropertyValue VaporViscosityPaS(double temperatureK) => Curve(Correlation.VaporViscosity, temperatureK);

    /// <summary>The thermal conductivity of the saturated liquid.</summary>
    public PropertyValue LiquidConductivityWPerMK(double temperatureK) => Liquid(Correlation.LiquidConductivity, temperatureK);

    /// <summary>The thermal conductivity of the gas at low pressure.</summary>
    public PropertyValue VaporConductivityWPerMK(double temperatureK) => Curve(Correlation.VaporConductivity, temperatureK);

    /// <summary>The tension of the liquid against its vapour.</summary>
    public PropertyValue SurfaceTensionNPerM(double temperatureK) => Liquid(Correlation.SurfaceTension, temperatureK);

    /// <summary>Hildebrand's δ = √((ΔHvap − RT) ρ), in Pa^½. It has no value near Tc, where ΔHvap is less than RT.</summary>
    public PropertyValue SolubilityParameterSqrtPa(double temperatureK) => VaporizationEnthalpyJPerMol(temperatureK)
        .With(LiquidDensityMolPerM3(temperatureK), (enthalpy, density) => Math.Sqrt((enthalpy - R * temperatureK) * density));

    /// <summary>−(dρ/dT)/ρ along the saturation line. Well below Tc that is the isobaric expansivity.</summary>
    public PropertyValue LiquidExpansivityPerK(double temperatureK) => LiquidDensityMolPerM3(temperatureK).With(
        PropertyValue.Of(_curves.GetValueOrDefault(Correlation.LiquidDensity)?.At(Jet.Variable(temperatureK)).First ?? 0),
        (density, slope) => -slope / density);

    /// <summary>Of the ideal gas, from the elements in their reference states at the same temperature.</summary>
    public PropertyValue FormationEnthalpyJPerMol(double temperatureK) => _formation.Enthalpy(Require.Temperature(temperatureK));

    /// <summary>The entropy of that reaction at 1 bar.</summary>
    public PropertyValue FormationEntropyJPerMolK(double temperatureK) => _formation.Entropy(Require.Temperature(temperatureK));

    /// <summary>The Gibbs energy of that reaction at 1 bar.</summary>
    public PropertyValue FormationGibbsEnergyJPerMol(double temperatureK) => _formation.GibbsEnergy(Require.Temperature(temperatureK));

    /// <summary>The third-law entropy of the ideal gas at 1 bar.</summary>
    public PropertyValue AbsoluteEntropyJPerMolK(double temperatureK) => _formation.AbsoluteEntropy(Require.Temperature(temperatureK));

    private PropertyValue Curve(string property, double temperatureK)
    {
        Require.Temperature(temperatureK);
        if (_curves.GetValueOrDefault(property) is not { } curve)
        {
            return PropertyValue.Lacking($"{property} correlation");
        }

        var value = curve.At(temperatureK).Value;
        var vanishesAtTc = property is Correlation.VaporizationEnthalpy or Correlation.SurfaceTension;
        return property != Correlation.SecondVirial && (value < 0 || (value == 0 && !vanishesAtTc))
            ? PropertyValue.Absent(Absence.FormulaFails, "The formula has no positive value here.")
            : PropertyValue.Of(value, curve.Correlation, temperatureK);
    }

    private PropertyValue Liquid(string property, double temperatureK) =>
        UpTo(Compound.CriticalTemperatureK, "There is no liquid above the critical temperature", property, temperatureK);

    /// <summary>Sources differ a little on a melting point, so the solid lasts to the highest that is given.</summary>
    private PropertyValue Solid(string property, double temperatureK)
    {
        var meltingK = new[] { Compound.Origin?.MeltingPointK, Compound.Origin?.TriplePointTemperatureK }.Max();
        var rangeEndK = _curves.GetValueOrDefault(property)?.Correlation.MaxK;
        return UpTo(rangeEndK > meltingK ? rangeEndK : meltingK, "There is no solid above the melting point", property, temperatureK);
    }

    private PropertyValue UpTo(double? highestK, string problem, string property, double temperatureK) =>
        Curve(property, temperatureK) is var value && value.Absence != Absence.NoData && temperatureK > highestK
            ? PropertyValue.Absent(Absence.NoSuchState, Invariant($"{problem}, {highestK} K."))
            : value;

    private PropertyValue ByMass(PropertyValue molarDensity) => molarDensity.With(
        Compound.MolarMassKgPerMol is { } known ? PropertyValue.Of(known) : PropertyValue.Lacking("molarMassKgPerMol"),
        (density, molarMass) => density * molarMass);
}

using System.Collections.ObjectModel;

namespace Thermo.Engine.Compounds;

/// <summary>
/// A substance and its constants, in SI units; null means unknown. Take one from the <see cref="Databank"/> and override
/// constants with a <c>with</c> expression, or make your own.
/// </summary>
public sealed record Compound
{
    /// <summary>What results and messages call it.</summary>
    public required string Name { get; init; }

    /// <summary>What the databank knows it as; null for a compound that a caller defined.</summary>
    public CompoundIdentity? Identity { get; internal init; }

    /// <summary>The sum formula, such as <c>C2H6O</c>. Only formation properties need it.</summary>
    public string? Formula { get; init; }

    /// <summary>From 0.001 to 10 kg/mol. Without it, results leave out what depends on mass.</summary>
    public double? MolarMassKgPerMol { get; init; }

    /// <summary>From 1 to 10,000 K. Every cubic needs it.</summary>
    public double? CriticalTemperatureK { get; init; }

    /// <summary>From 1 kPa to 10 GPa. Every cubic needs it.</summary>
    public double? CriticalPressurePa { get; init; }

    /// <summary>From −1 to 5. Most alpha functions need it.</summary>
    public double? AcentricFactor { get; init; }

    /// <summary>From 1e-6 to 0.1 m³/mol. RK-PR and Gao's kij use it.</summary>
    public double? CriticalVolumeM3PerMol { get; init; }

    /// <summary>From 1e-6 to 0.1 m³/mol. Activity models take this constant, if it is given, in place of the density correlation.</summary>
    public double? LiquidMolarVolumeM3PerMol { get; init; }

    /// <summary>From 1 to 100,000, in its customary (mN/m)^¼ cm³/mol. Interfacial tensions use it.</summary>
    public double? Parachor { get; init; }

    /// <summary>The size of the molecule, for UNIQUAC.</summary>
    public UniquacSize? Uniquac { get; init; }

    /// <summary>
    /// For each scheme (<c>original</c>, <c>dortmund</c> and <c>psrk</c> UNIFAC, and <c>ppr78</c>), how many of each group the molecule
    /// has. A UNIFAC subgroup goes by its published number or its name.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, int>> Groups { get; init; } =
        ReadOnlyDictionary<string, IReadOnlyDictionary<string, int>>.Empty;

    /// <summary>Of the ideal gas at 298.15 K, for formation properties and the formation reference state.</summary>
    public double? FormationEnthalpyJPerMol { get; init; }

    /// <summary>The absolute entropy of the ideal gas at 298.15 K and 1 bar, for the same two uses.</summary>
    public double? AbsoluteEntropyJPerMolK { get; init; }

    /// <summary>Correlations with temperature, by the property and unit that they give, such as <c>vaporPressurePa</c>.</summary>
    public IReadOnlyDictionary<string, Correlation> Correlations { get; init; } = ReadOnlyDictionary<string, Correlation>.Empty;

    /// <summary>The record that it was read from, which an override does not change.</summary>
    internal DatabankRecord? Origin { get; init; }

    /// <summary>Whether Tc, Pc or ω differs from the databank's, with which its fitted parameters were made.</summary>
    internal bool HasOverriddenConstants =>
        Origin is { } origin
        && (origin.CriticalTemperatureK != CriticalTemperatureK
            || origin.CriticalPressurePa != CriticalPressurePa
            || origin.AcentricFactor != AcentricFactor);

    /// <summary>Checks the name, and the range of each constant that is given. What a model cannot do without is for it to say.</summary>
    internal void ValidateConstants()
    {
        Require.Name(Name, "name");
        Check(MolarMassKgPerMol, 1e-3, 10, "molarMassKgPerMol");
        Check(CriticalTemperatureK, Require.MinTemperatureK, Require.MaxTemperatureK, "criticalTemperatureK");
        Check(CriticalPressurePa, 1e3, Require.MaxPressurePa, "criticalPressurePa");
        Check(AcentricFactor, -1, 5, "acentricFactor");
        Check(CriticalVolumeM3PerMol, 1e-6, 0.1, "criticalVolumeM3PerMol");
        Check(LiquidMolarVolumeM3PerMol, 1e-6, 0.1, "liquidMolarVolumeM3PerMol");
        Check(Parachor, 1, 1e5, "parachor");
        Check(Uniquac?.R, 0.01, 1000, "uniquac.r");
        Check(Uniquac?.Q, 0.01, 1000, "uniquac.q");
        Check(FormationEnthalpyJPerMol, -1e9, 1e9, "formationEnthalpyJPerMol");
        Check(AbsoluteEntropyJPerMolK, 0, 1e6, "absoluteEntropyJPerMolK");

        static void Check(double? value, double min, double max, string field) => Require.InRange(value ?? min, min, max, field);
    }
}

/// <summary>A molecule's van der Waals volume and surface, relative to those of a standard segment.</summary>
/// <param name="R">The volume, from 0.01 to 1,000.</param>
/// <param name="Q">The surface, from 0.01 to 1,000.</param>
public sealed record UniquacSize(double R, double Q);

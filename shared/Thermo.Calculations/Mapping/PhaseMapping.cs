using Thermo.Engine.Equilibrium;
using Thermo.Engine.Properties;

namespace Thermo.Calculations.Mapping;

internal static class PhaseMapping
{
    public static V1.Phase ToMessage(Phase phase) => new V1.Phase
    {
        Kind = phase.Kind == PhaseKind.Vapor ? V1.PhaseKind.Vapor : V1.PhaseKind.Liquid,
        Fraction = phase.Fraction,
    }.WithProperties(phase.State);

    /// <returns>What to know about the activity coefficients that it adds.</returns>
    public static IReadOnlyList<Engine.Warning> AddActivities(
        this V1.Phase liquid, Engine.Fluid fluid, double temperatureK, double pressurePa)
    {
        var excess = fluid.Excess([.. liquid.Composition], temperatureK, pressurePa);
        liquid.ActivityCoefficients.Add(excess.ActivityCoefficients);
        return excess.Warnings;
    }

    public static IEnumerable<V1.KValues> KValues(IReadOnlyList<Phase> phases) =>
        from first in Enumerable.Range(0, phases.Count)
        from second in Enumerable.Range(first + 1, phases.Count - first - 1)
        let top = phases[second].Kind == PhaseKind.Vapor ? second : first
        let bottom = first + second - top
        select new V1.KValues { NumeratorPhase = top, DenominatorPhase = bottom, Values = { phases[top].KValuesOver(phases[bottom]) } };

    public static T WithProperties<T>(this T message, PhaseState state)
        where T : V1.IPhaseProperties
    {
        message.Composition.Add(state.Composition);
        message.LnFugacityCoefficients.Add(state.LnFugacityCoefficients);
        message.FugacitiesPa.Add(state.FugacitiesPa);
        message.Compressibility = state.Compressibility;
        message.MolarVolumeM3PerMol = state.MolarVolumeM3PerMol;
        message.Residual = ToMessage(state.Residual);
        return message
            .With(state.MolarMassKgPerMol, (m, value) => m.MolarMassKgPerMol = value)
            .With(state.DensityKgPerM3, (m, value) => m.DensityKgPerM3 = value)
            .With(state.EnthalpyJPerMol, (m, value) => m.EnthalpyJPerMol = value)
            .With(state.EntropyJPerMolK, (m, value) => m.EntropyJPerMolK = value)
            .With(state.InternalEnergyJPerMol, (m, value) => m.InternalEnergyJPerMol = value)
            .With(state.GibbsEnergyJPerMol, (m, value) => m.GibbsEnergyJPerMol = value)
            .With(state.HelmholtzEnergyJPerMol, (m, value) => m.HelmholtzEnergyJPerMol = value)
            .With(state.IsobaricHeatCapacityJPerMolK, (m, value) => m.IsobaricHeatCapacityJPerMolK = value)
            .With(state.IsochoricHeatCapacityJPerMolK, (m, value) => m.IsochoricHeatCapacityJPerMolK = value)
            .With(state.SpeedOfSoundMPerS, (m, value) => m.SpeedOfSoundMPerS = value)
            .With(state.JouleThomsonCoefficientKPerPa, (m, value) => m.JouleThomsonCoefficientKPerPa = value);
    }

    public static V1.PhaseDerivatives? ToMessage(PhaseDerivatives? derivatives) => derivatives is null ? null : new()
    {
        PartialMolarVolumesM3PerMol = { derivatives.PartialMolarVolumesM3PerMol },
        PartialMolarEnthalpiesJPerMol = { derivatives.PartialMolarEnthalpiesJPerMol },
        PartialMolarEntropiesJPerMolK = { derivatives.PartialMolarEntropiesJPerMolK },
        ChemicalPotentialsJPerMol = { derivatives.ChemicalPotentialsJPerMol },
        LnPhiByTemperaturePerK = { derivatives.LnPhiByTemperaturePerK },
        LnPhiByPressurePerPa = { derivatives.LnPhiByPressurePerPa },
        LnPhiByComposition = { derivatives.LnPhiByComposition.SelectMany(row => row) },
    };

    private static V1.ResidualProperties ToMessage(ResidualProperties residual) => new V1.ResidualProperties
    {
        EnthalpyJPerMol = residual.EnthalpyJPerMol,
        InternalEnergyJPerMol = residual.InternalEnergyJPerMol,
    }
        .With(residual.IsochoricHeatCapacityJPerMolK, (m, value) => m.IsochoricHeatCapacityJPerMolK = value)
        .With(residual.EntropyJPerMolK, (m, value) => m.EntropyJPerMolK = value)
        .With(residual.GibbsEnergyJPerMol, (m, value) => m.GibbsEnergyJPerMol = value)
        .With(residual.HelmholtzEnergyJPerMol, (m, value) => m.HelmholtzEnergyJPerMol = value)
        .With(residual.IsobaricHeatCapacityJPerMolK, (m, value) => m.IsobaricHeatCapacityJPerMolK = value);
}

using Thermo.Engine.Equilibrium;
using Thermo.Engine.Properties;

namespace Thermo.Calculations.Mapping;

internal static class PhaseMapping
{
    public static V1.Phase ToMessage(Phase phase) => Named(phase).WithProperties(phase.State);

    /// <summary>Only what the flash itself has found.</summary>
    public static V1.Phase Bare(Phase phase)
    {
        var message = Named(phase);
        message.MolarVolumeM3PerMol = phase.MolarVolumeM3PerMol;
        message.Composition.Add(phase.Composition);
        return message;
    }

    /// <returns>What to know about the activity coefficients that it adds.</returns>
    public static IReadOnlyList<Engine.Warning> AddActivities(
        this V1.Phase liquid, Engine.Fluid fluid, double temperatureK, double pressurePa)
    {
        var excess = fluid.Excess([.. liquid.Composition], temperatureK, pressurePa);
        liquid.ActivityCoefficients.Add(excess.ActivityCoefficients);
        return excess.Warnings;
    }

    public static void AddKValues(IList<V1.KValues> messages, IReadOnlyList<Phase> phases)
    {
        for (var first = 0; first < phases.Count; first++)
        {
            for (var second = first + 1; second < phases.Count; second++)
            {
                if (phases[first].Kind == PhaseKind.Solid || phases[second].Kind == PhaseKind.Solid)
                {
                    continue;
                }

                var (top, bottom) = phases[second].Kind == PhaseKind.Vapor ? (second, first) : (first, second);
                messages.Add(
                    new() { NumeratorPhase = top, DenominatorPhase = bottom, Values = { phases[top].KValuesOver(phases[bottom]) } });
            }
        }
    }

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

    private static V1.Phase Named(Phase phase) => new()
    {
        Kind = phase.Kind switch { PhaseKind.Vapor => V1.PhaseKind.Vapor, PhaseKind.Solid => V1.PhaseKind.Solid, _ => V1.PhaseKind.Liquid },
        Fraction = phase.Fraction,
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

using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Models.GammaPhi;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Equilibrium;

/// <summary>What a user should know about one flash or state, though its numbers are right for the model.</summary>
internal static class EquilibriumWarnings
{
    private const string WaterCas = "7732-18-5";

    public static List<Warning> Of(FlashResult result, ResolvedFluid fluid)
    {
        var warnings = new List<Warning>();
        if (result.Diagnostics.Stability == StabilityCheck.Unstable)
        {
            warnings.Add(new("MORE_PHASES_STABLE", "A further phase is stable, but maxPhases keeps it out: this is not the equilibrium."));
        }

        if (result.Alternatives.Count > 0)
        {
            var states = result.Alternatives.Select(other => Invariant($"{other.TemperatureK:G9} K and {other.PressurePa:G9} Pa"));
            warnings.Add(new("OTHER_SOLUTIONS", $"The specification is also met at {Require.List(states)}."));
        }

        var water = Array.FindIndex(fluid.Components, component => component.Compound.Identity?.Cas == WaterCas);
        if (water >= 0 && fluid.Activity is null
            && result.Phases.Any(phase => phase.Kind == PhaseKind.Liquid && phase.Composition[water] > 0.5))
        {
            var solutes = Require.List(fluid.Components.Index()
                .Where(each => result.Composition[each.Index] > 0)
                .Where(each => fluid.Interactions[water, each.Index] is { } pair && IgnoresTheLiquid(pair))
                .Select(each => each.Item.Name));
            if (solutes.Length > 0)
            {
                warnings.Add(new(
                    "AQUEOUS_SOLUBILITY",
                    $"The amounts dissolved in the aqueous phase may be far too low, as no kij was fitted to them: {solutes}."));
            }
        }

        if (fluid.Activity?.All.Any(pair => pair.Origin == InteractionOrigin.Databank) is true
            && result.Phases.Count(phase => phase.Kind == PhaseKind.Liquid) > 1)
        {
            warnings.Add(new("FITTED_TO_VAPOR_LIQUID", "The databank's activity parameters were not fitted to splits between liquids."));
        }

        // The sum of the fugacities is about the pressure at which the liquid boils, whatever the pressure on it.
        if (fluid.Choice.IsGammaPhi && result.Phases.Any(phase => phase.Kind == PhaseKind.Liquid)
            && result.Phases[0].State.FugacitiesPa.Sum() > 1.5 * GammaPhiModel.LowPressurePa)
        {
            warnings.Add(new("HIGH_PRESSURE", "γ-φ is for liquids that boil at low pressure. Here a mixingRule such as mhv2 is sounder."));
        }

        if (result.Meniscus?.Pore.RadiusM < 5e-9)
        {
            warnings.Add(
                new("NARROW_PORE", "Below about 5 nm the wall itself changes a fluid, which the capillary pressure does not cover."));
        }

        warnings.AddRange(result.Meniscus is null ? [] : result.Interfaces().SelectMany(each => each.Warnings));
        ModelWarnings.Add(warnings, fluid, result.Composition, result.TemperatureK);
        CaloricWarnings.Add(warnings, fluid, result.Composition, [.. result.Phases.Select(phase => phase.State)]);
        return warnings;
    }

    public static List<Warning> Of(PhaseState state, bool isEquilibrium, ResolvedFluid fluid)
    {
        var warnings = new List<Warning>();
        if (!isEquilibrium)
        {
            warnings.Add(new("NOT_STABLE", "This single phase is metastable or unstable. A flash gives the equilibrium."));
        }

        ModelWarnings.Add(warnings, fluid, state.Composition, state.TemperatureK);
        CaloricWarnings.Add(warnings, fluid, state.Composition, [state]);
        return warnings;
    }

    /// <summary>
    /// Of the databank's pairs with water, only ChemSep's were fitted to the liquid. The others give the water in a gas or oil.
    /// </summary>
    private static bool IgnoresTheLiquid(ResolvedInteraction pair) =>
        pair is { Origin: InteractionOrigin.Default } or { Source: "soreide-whitson" or "gao" } || Databank.IsEstimate(pair.Source);
}

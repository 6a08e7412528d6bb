using Thermo.Calculations.Mapping;
using Thermo.Engine.Properties;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

/// <summary>
/// The activity coefficients and excess properties of a liquid: at a pressure by the whole model, else by its activity model.
/// </summary>
internal sealed class ActivityCalculation(FluidCache fluids)
{
    public V1.ActivityResponse Activity(V1.ActivityRequest request)
    {
        var temperatureK = Required(request.HasTemperatureK, request.TemperatureK, "temperatureK");
        if (request.HasPressurePa)
        {
            var prepared = fluids.Get(request.Fluid);
            var moles = prepared.Moles(request.Composition, request.Basis);
            return prepared.Describe(ToMessage(prepared.Fluid.Excess(moles, temperatureK, request.PressurePa)));
        }

        var cached = fluids.GetSolution(request.Fluid);
        var (definition, solution) = (cached.Definition, cached.Solution);
        var response = ToMessage(solution.Excess(FluidMapping.Moles(definition, request.Composition, request.Basis), temperatureK));
        response.Warnings.Add(solution.Warnings.Select(DiagnosticsMapping.ToMessage));
        response.ComponentNames.Add(definition.Components.Select(component => component.Compound.Name));
        response.ActivityPairs.Add(solution.Pairs.Select(PairMapping.ToMessage));
        return response;
    }

    private static V1.ActivityResponse ToMessage(ExcessProperties excess) => new V1.ActivityResponse
    {
        Composition = { excess.Composition },
        ActivityCoefficients = { excess.ActivityCoefficients },
        LnActivityCoefficients = { excess.LnActivityCoefficients },
        ExcessGibbsEnergyJPerMol = excess.GibbsEnergyJPerMol,
        ExcessEnthalpyJPerMol = excess.EnthalpyJPerMol,
        ExcessEntropyJPerMolK = excess.EntropyJPerMolK,
        Warnings = { excess.Warnings.Select(DiagnosticsMapping.ToMessage) },
    }.With(excess.HeatCapacityJPerMolK, (m, value) => m.ExcessHeatCapacityJPerMolK = value);
}

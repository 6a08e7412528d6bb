using Thermo.Engine.Compounds;
using Thermo.Engine.Models;

namespace Thermo.Engine.Properties;

/// <summary>What weakens the caloric properties of a mixture at a temperature.</summary>
internal static class CaloricWarnings
{
    public static void Add(List<Warning> warnings, ResolvedFluid fluid, IReadOnlyList<double> moleFractions, PhaseState[] phases)
    {
        var temperatureK = phases[0].TemperatureK;
        if (Names(correlation => correlation is null) is { } missing)
        {
            warnings.Add(
                new("NO_HEAT_CAPACITY", $"Caloric properties are left out, as there is no ideal-gas heat capacity for {missing}."));
            return;
        }

        if (Names(correlation => Databank.IsEstimate(correlation!.Source)) is { } estimated)
        {
            warnings.Add(new("ESTIMATED_HEAT_CAPACITY", $"The ideal-gas heat capacity is an estimate for {estimated}."));
        }

        if (Names(correlation => temperatureK < correlation!.MinK || temperatureK > correlation.MaxK) is { } outside)
        {
            warnings.Add(new("HEAT_CAPACITY_EXTRAPOLATED", $"The ideal-gas heat capacity is used outside its range for {outside}."));
        }

        if (phases.Any(phase => (phase.IsochoricHeatCapacityJPerMolK ?? phase.IsobaricHeatCapacityJPerMolK) < R))
        {
            warnings.Add(
                new("UNPHYSICAL_HEAT_CAPACITY", "The heat capacity is less than any fluid has: a correlation or a model fails here."));
        }

        string? Names(Func<Correlation?, bool> isConcerned) =>
            fluid.Names(i => moleFractions[i] > 0 && isConcerned(fluid.Components[i].HeatCapacity?.Correlation));
    }
}

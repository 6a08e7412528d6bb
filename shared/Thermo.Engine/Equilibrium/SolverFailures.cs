using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

internal static class SolverFailures
{
    public static CalculationException NotConverged(this PhaseModel model, string what) =>
        new(Failure.NotConverged, Invariant($"{what} at {model.TemperatureK} K and {model.PressurePa} Pa."));
}

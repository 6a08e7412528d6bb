using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

internal static class SolverFailures
{
    /// <summary>Where the model itself breaks down, that is the cause, and no defect of a solver.</summary>
    public static CalculationException NotConverged(this PhaseModel model, string what)
    {
        var message = Invariant($"{what} at {model.TemperatureK} K and {model.PressurePa} Pa.");
        return model.Mixture.Breakdown(model.TemperatureK) is { } cause
            ? new(Failure.OutOfRange, $"{message} {cause}")
            : new(Failure.NotConverged, message);
    }
}

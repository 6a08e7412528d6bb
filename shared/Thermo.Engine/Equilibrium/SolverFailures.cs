using Thermo.Engine.Models;

namespace Thermo.Engine.Equilibrium;

internal static class SolverFailures
{
    public static CalculationException NotConverged(this PhaseModel model, string what) =>
        model.Mixture.NotConverged(what, model.TemperatureK, model.PressurePa);

    /// <summary>Where the model itself breaks down, that is the cause, and no defect of a solver.</summary>
    public static CalculationException NotConverged(this MixtureModel model, string what, double temperatureK, double pressurePa)
    {
        var message = Invariant($"{what} at {temperatureK} K and {pressurePa} Pa.");
        return model.Breakdown(temperatureK, pressurePa) is { } cause
            ? new(Failure.OutOfRange, $"{message} {cause}") { Breakdown = (temperatureK, pressurePa) }
            : new(Failure.NotConverged, message);
    }
}

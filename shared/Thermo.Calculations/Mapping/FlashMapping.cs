using Thermo.Engine.Equilibrium;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

internal static class FlashMapping
{
    public static V1.FlashResponse ToMessage(FlashResult result) => new V1.FlashResponse
    {
        TemperatureK = result.TemperatureK,
        PressurePa = result.PressurePa,
        VaporFraction = result.VaporFraction,
        MolarVolumeM3PerMol = result.MolarVolumeM3PerMol,
        Phases = { result.Phases.Select(PhaseMapping.ToMessage) },
        KValues = { PhaseMapping.KValues(result.Phases) },
        Diagnostics = ToMessage(result.Diagnostics, result.Phases.Count),
        Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
    }
        .With(result.EnthalpyJPerMol, (m, value) => m.EnthalpyJPerMol = value)
        .With(result.EntropyJPerMolK, (m, value) => m.EntropyJPerMolK = value)
        .With(result.InternalEnergyJPerMol, (m, value) => m.InternalEnergyJPerMol = value);

    public static FlashSpecification ToEngine(V1.IFlashSpecification message) => new()
    {
        TemperatureK = Optional(message.HasTemperatureK, message.TemperatureK),
        PressurePa = Optional(message.HasPressurePa, message.PressurePa),
        EnthalpyJPerMol = Optional(message.HasEnthalpyJPerMol, message.EnthalpyJPerMol),
        EntropyJPerMolK = Optional(message.HasEntropyJPerMolK, message.EntropyJPerMolK),
        InternalEnergyJPerMol = Optional(message.HasInternalEnergyJPerMol, message.InternalEnergyJPerMol),
        MolarVolumeM3PerMol = Optional(message.HasMolarVolumeM3PerMol, message.MolarVolumeM3PerMol),
        VaporFraction = Optional(message.HasVaporFraction, message.VaporFraction),
    };

    public static FlashOptions ToEngine(int maxPhases, V1.SolverOptions? solver)
    {
        var (phases, given) = (new FlashOptions { MaxPhases = maxPhases == 0 ? null : maxPhases }, solver ?? new());
        var options = phases with
        {
            InitialTemperatureK = Optional(given.HasInitialTemperatureK, given.InitialTemperatureK),
            InitialPressurePa = Optional(given.HasInitialPressurePa, given.InitialPressurePa),
            Tolerance = Optional(given.HasTolerance, given.Tolerance),
            MaxIterations = given.HasMaxIterations ? given.MaxIterations : null,
        };
        phases.Validate();
        return Errors.Within("solver", options.Validate);
    }

    private static V1.FlashDiagnostics ToMessage(FlashDiagnostics diagnostics, int phaseCount)
    {
        var (stability, notChecked) = diagnostics.Stability switch
        {
            StabilityCheck.Stable => (V1.StabilityCheck.Stable, null),
            StabilityCheck.Unstable => (V1.StabilityCheck.Unstable, null),
            _ when phaseCount == 1 =>
                (V1.StabilityCheck.FeedOnly, "Only the likeliest trial phases were tried: a second liquid may be stable."),
            _ => (V1.StabilityCheck.FeedOnly, "The split was not tested: a third phase, or another pair of phases, may be stable."),
        };
        return new V1.FlashDiagnostics
        {
            Stability = stability,
            FugacityResidual = diagnostics.FugacityResidual,
            BalanceError = diagnostics.BalanceError,
            Iterations = diagnostics.Iterations,
        }
            .With(notChecked, (m, value) => m.NotChecked = value)
            .With(diagnostics.LowestTangentPlaneDistance, (m, value) => m.LowestTangentPlaneDistance = value);
    }
}

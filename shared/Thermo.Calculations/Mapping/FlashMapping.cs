using Thermo.Engine.Equilibrium;
using static Thermo.Calculations.Mapping.OptionalFields;
using Response = Thermo.V1.FlashResponse;

namespace Thermo.Calculations.Mapping;

internal static class FlashMapping
{
    /// <summary>It leaves out what is costly and not in the mask; <see cref="FlashMask.Trim"/> takes away the rest.</summary>
    public static Response ToMessage(FlashResult result, FlashMask mask)
    {
        var message = new Response
        {
            TemperatureK = result.TemperatureK,
            PressurePa = result.PressurePa,
            VaporFraction = result.VaporFraction,
            MolarVolumeM3PerMol = result.MolarVolumeM3PerMol,
            Diagnostics = mask.Has(Response.DiagnosticsFieldNumber) ? ToMessage(result.Diagnostics, result.Phases.Count) : null,
        };
        for (var j = 0; mask.Has(Response.PhasesFieldNumber) && j < result.Phases.Count; j++)
        {
            message.Phases.Add(mask.NeedsStates ? PhaseMapping.ToMessage(result.Phases[j]) : PhaseMapping.Bare(result.Phases[j]));
        }

        if (mask.Has(Response.KValuesFieldNumber))
        {
            PhaseMapping.AddKValues(message.KValues, result.Phases);
        }

        var needsWarnings = mask.Has(Response.WarningsFieldNumber)
            || result.Diagnostics.Stability == StabilityCheck.Unstable || result.Alternatives.Count > 0;
        for (var k = 0; needsWarnings && k < result.Warnings.Count; k++)
        {
            message.Warnings.Add(DiagnosticsMapping.ToMessage(result.Warnings[k]));
        }

        return message
            .With(mask.Has(Response.EnthalpyJPerMolFieldNumber) ? result.EnthalpyJPerMol : null, (m, h) => m.EnthalpyJPerMol = h)
            .With(mask.Has(Response.EntropyJPerMolKFieldNumber) ? result.EntropyJPerMolK : null, (m, s) => m.EntropyJPerMolK = s)
            .With(
                mask.Has(Response.InternalEnergyJPerMolFieldNumber) ? result.InternalEnergyJPerMol : null,
                (m, u) => m.InternalEnergyJPerMol = u);
    }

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

using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

internal static class FluidMapping
{
    public static Fluid ToEngine(V1.Fluid? message)
    {
        var fluid = message ?? throw Errors.Missing("fluid");
        Limits.Check(fluid.Components.Count, Limits.Components, "fluid.components", "components");
        return Errors.Within("fluid", () => Fluid.Of(new FluidDefinition
        {
            EquationOfState = fluid.EquationOfState.Length == 0
                ? Cubic.PengRobinson
                : ModelCatalog.Cubics.Named(fluid.EquationOfState, "equationOfState"),
            Components = [.. fluid.Components.Select((each, i) => Errors.Within(Invariant($"components[{i}]"), () => ToEngine(each)))],
            Interactions = [.. fluid.Interactions.Select(
                pair => new Interaction(pair.First, pair.Second) { Kij = pair.Kij, Lij = pair.Lij })],
            UseDatabankInteractions = !fluid.HasUseDatabankInteractions || fluid.UseDatabankInteractions,
            ReferenceState = ToEngine(fluid.ReferenceState ?? new()),
        }));
    }

    public static V1.ResolvedInteraction ToMessage(ResolvedInteraction resolved) => new V1.ResolvedInteraction
    {
        First = resolved.Interaction.First,
        Second = resolved.Interaction.Second,
        Kij = resolved.Interaction.Kij,
        Lij = resolved.Interaction.Lij,
        Origin = resolved.Origin switch
        {
            InteractionOrigin.Caller => V1.InteractionOrigin.Caller,
            InteractionOrigin.Databank => V1.InteractionOrigin.Databank,
            _ => V1.InteractionOrigin.Default,
        },
    }.With(resolved.Source, (m, value) => m.Source = value);

    private static ReferenceState ToEngine(V1.ReferenceState message) =>
        (Errors.Defined(message.Kind, "referenceState.kind"), message.HasTemperatureK) switch
        {
            (V1.ReferenceKind.Formation, false) => ReferenceState.Formation,
            (V1.ReferenceKind.NormalBoilingPoint, false) => ReferenceState.NormalBoilingPoint,
            (V1.ReferenceKind.Unspecified or V1.ReferenceKind.IdealGas, true) => ReferenceState.IdealGas(message.TemperatureK),
            (_, false) => ReferenceState.IdealGas(),
            _ => throw Errors.Invalid("referenceState.temperatureK", "goes only with the ideal gas."),
        };

    public static Component ToEngine(V1.Component message)
    {
        if (message.Id.Length == 0 && message.Name.Length == 0)
        {
            throw Errors.Invalid("id", "is missing. Give an id to look a compound up, or a name and constants to define one.");
        }

        var known = message.Id.Length > 0 ? Databank.Find(message.Id) : new Compound { Name = message.Name };
        var compound = known with
        {
            Name = message.Name.Length > 0 ? message.Name : known.Name,
            CriticalTemperatureK = Optional(message.HasCriticalTemperatureK, message.CriticalTemperatureK) ?? known.CriticalTemperatureK,
            CriticalPressurePa = Optional(message.HasCriticalPressurePa, message.CriticalPressurePa) ?? known.CriticalPressurePa,
            AcentricFactor = Optional(message.HasAcentricFactor, message.AcentricFactor) ?? known.AcentricFactor,
            MolarMassKgPerMol = Optional(message.HasMolarMassKgPerMol, message.MolarMassKgPerMol) ?? known.MolarMassKgPerMol,
            FormationEnthalpyJPerMol = message.HasFormationEnthalpyJPerMol
                ? message.FormationEnthalpyJPerMol
                : known.FormationEnthalpyJPerMol,
            AbsoluteEntropyJPerMolK = message.HasAbsoluteEntropyJPerMolK ? message.AbsoluteEntropyJPerMolK : known.AbsoluteEntropyJPerMolK,
            Correlations = CorrelationMapping.Overlay(known.Correlations, message.Correlations),
        };
        return new(compound) { Alpha = message.Alpha is { } alpha ? new(alpha.Name, [.. alpha.Parameters]) : null };
    }
}

using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

internal static class FluidMapping
{
    public static Fluid ToEngine(V1.Fluid? message)
    {
        var definition = Definition(message);
        return Errors.Within("fluid", () => Fluid.Of(definition));
    }

    public static FluidDefinition Definition(V1.Fluid? message)
    {
        var fluid = message ?? throw Errors.Missing("fluid");
        Limits.Check(fluid.Components.Count, Limits.Components, "fluid.components", "components");
        return Errors.Within("fluid", () =>
        {
            var (equationOfState, vaporModel) = CubicMapping.ToEngine(fluid);
            return new FluidDefinition
            {
                EquationOfState = equationOfState,
                Components = Require.Each(fluid.Components, "components", ToEngine),
                MixingRule = fluid.MixingRule is { } rule ? new(rule.Name) { Constants = rule.Constants.ToDictionary() } : null,
                ActivityModel = fluid.ActivityModel is { } model ? Errors.Within("activityModel", () => PairMapping.ToEngine(model)) : null,
                Interactions = [.. fluid.Interactions.Select(PairMapping.ToEngine)],
                KijEstimator = fluid.KijEstimator is { } named ? Errors.Within("kijEstimator", () => PairMapping.ToEngine(named)) : null,
                UseDatabankInteractions = fluid.HasUseDatabankInteractions ? fluid.UseDatabankInteractions : null,
                VolumeTranslation = CubicMapping.ToEngine(fluid.VolumeTranslation),
                VaporModel = vaporModel,
                Poynting = fluid.Poynting,
                VaporPressureSource = Errors.Defined(fluid.VaporPressureSource, "vaporPressureSource") == V1.VaporPressureSource.WilsonK
                    ? VaporPressureSource.WilsonK
                    : VaporPressureSource.Correlation,
                ReferenceState = ToEngine(fluid.ReferenceState ?? new()),
            };
        });
    }

    /// <summary>The amounts as moles. The engine checks and normalises them.</summary>
    public static double[] Moles(FluidDefinition fluid, IEnumerable<double> amounts, V1.CompositionBasis basis) =>
        Errors.Defined(basis, "basis") == V1.CompositionBasis.Mass ? Composition.FromMasses([.. amounts], fluid.Components) : [.. amounts];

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
            Formula = message.Formula.Length > 0 ? message.Formula : known.Formula,
            CriticalTemperatureK = Optional(message.HasCriticalTemperatureK, message.CriticalTemperatureK) ?? known.CriticalTemperatureK,
            CriticalPressurePa = Optional(message.HasCriticalPressurePa, message.CriticalPressurePa) ?? known.CriticalPressurePa,
            AcentricFactor = Optional(message.HasAcentricFactor, message.AcentricFactor) ?? known.AcentricFactor,
            MolarMassKgPerMol = Optional(message.HasMolarMassKgPerMol, message.MolarMassKgPerMol) ?? known.MolarMassKgPerMol,
            FormationEnthalpyJPerMol = message.HasFormationEnthalpyJPerMol
                ? message.FormationEnthalpyJPerMol
                : known.FormationEnthalpyJPerMol,
            AbsoluteEntropyJPerMolK = message.HasAbsoluteEntropyJPerMolK ? message.AbsoluteEntropyJPerMolK : known.AbsoluteEntropyJPerMolK,
            CriticalVolumeM3PerMol = message.HasCriticalVolumeM3PerMol ? message.CriticalVolumeM3PerMol : known.CriticalVolumeM3PerMol,
            LiquidMolarVolumeM3PerMol = Optional(message.HasLiquidMolarVolumeM3PerMol, message.LiquidMolarVolumeM3PerMol),
            Parachor = Optional(message.HasParachor, message.Parachor) ?? known.Parachor,
            Uniquac = message.Uniquac is { } size ? new(size.R, size.Q) : known.Uniquac,
            Groups = GroupMapping.Overlay(known.Groups, message.Groups),
            Correlations = CorrelationMapping.Overlay(known.Correlations, message.Correlations),
        };
        return new(compound)
        {
            Alpha = message.Alpha is { } alpha ? new(alpha.Name, [.. alpha.Parameters]) : null,
            VolumeShiftM3PerMol = Optional(message.HasVolumeShiftM3PerMol, message.VolumeShiftM3PerMol),
            Rkpr = message.Rkpr is { } options ? CubicMapping.ToEngine(options) : null,
            Solid = message.Solid is { } solid ? SolidMapping.ToEngine(solid) : null,
        };
    }
}

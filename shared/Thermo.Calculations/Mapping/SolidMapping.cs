using Thermo.Engine.Models;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

internal static class SolidMapping
{
    public static Solid ToEngine(V1.Solid message) => new()
    {
        Model = message.Model.Length > 0 ? message.Model : null,
        TriplePointTemperatureK = Optional(message.HasTriplePointTemperatureK, message.TriplePointTemperatureK),
        TriplePointPressurePa = Optional(message.HasTriplePointPressurePa, message.TriplePointPressurePa),
        FusionEnthalpyJPerMol = Optional(message.HasFusionEnthalpyJPerMol, message.FusionEnthalpyJPerMol),
        LiquidMinusSolidHeatCapacityJPerMolK =
            Optional(message.HasLiquidMinusSolidHeatCapacityJPerMolK, message.LiquidMinusSolidHeatCapacityJPerMolK),
        SolidMinusLiquidVolumeM3PerMol = Optional(message.HasSolidMinusLiquidVolumeM3PerMol, message.SolidMinusLiquidVolumeM3PerMol),
        C1Pa = Optional(message.HasC1Pa, message.C1Pa),
        C2Pa = Optional(message.HasC2Pa, message.C2Pa),
        C3Pa = Optional(message.HasC3Pa, message.C3Pa),
    };

    public static V1.Solid ToMessage(Solid solid)
    {
        var message = new V1.Solid { Model = solid.Model };
        foreach (var (parameter, value) in MeltingData.Values(solid))
        {
            V1.Solid.Descriptor.Fields.InDeclarationOrder()
                .Single(field => field.JsonName == parameter.Name).Accessor.SetValue(message, value);
        }

        return message;
    }
}

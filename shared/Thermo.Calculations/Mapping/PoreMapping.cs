using Thermo.Engine.Equilibrium;
using Thermo.Engine.Properties;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

/// <summary>What a request says of pores and interfaces.</summary>
/// <param name="Pore">Null in bulk.</param>
/// <param name="Tension">Null if no interfaces are wanted.</param>
internal readonly record struct PoreMapping(Pore? Pore, TensionModel? Tension)
{
    public static PoreMapping Of(V1.Pore? pore, V1.TensionModel? tension)
    {
        if (pore is null)
        {
            return new(null, tension is null ? null : ToEngine(tension, "tension"));
        }

        var own = new Pore(Required(pore.HasRadiusM, pore.RadiusM, "pore.radiusM"))
        {
            ContactAngleDeg = pore.ContactAngleDeg,
            TolmanLengthM = pore.TolmanLengthM,
            Tension = ToEngine(pore.Tension ?? new(), "pore.tension"),
        };
        return tension is null
            ? new(own.Validate(), own.Tension)
            : throw Errors.Invalid("tension", "belongs inside the pore, as there is one.");
    }

    /// <summary>In a pore the result's own warnings already have those of its interface.</summary>
    public void AddInterfaces(V1.FlashResponse response, FlashResult result)
    {
        if (Tension is null)
        {
            return;
        }

        var (interfaces, phases) = (result.Interfaces(Tension), result.Phases.ToList());
        response.Interfaces.Add(interfaces.Select(each => new V1.PhaseInterface
        {
            FirstPhase = phases.IndexOf(each.First),
            SecondPhase = phases.IndexOf(each.Second),
            TensionNPerM = each.TensionNPerM,
            Method = Enum.Parse<V1.TensionMethod>(each.Method.ToString()),
        }.With(result.CapillaryPressurePa, (m, value) => m.CapillaryPressurePa = value)));
        response.Warnings.Add(interfaces.SelectMany(each => each.Warnings).Except(result.Warnings).Select(DiagnosticsMapping.ToMessage));
        for (var j = 0; Pore is not null && j < response.Phases.Count; j++)
        {
            response.Phases[j].PressurePa = phases[j].PressurePa;
        }
    }

    private static TensionModel ToEngine(V1.TensionModel message, string field) =>
        new(Enum.TryParse<TensionMethod>(Errors.Defined(message.Method, $"{field}.method").ToString(), out var method) ? method : default)
        {
            Exponent = message.HasExponent ? Engine.Require.InRange(message.Exponent, 3, 5, $"{field}.exponent") : null,
        };
}

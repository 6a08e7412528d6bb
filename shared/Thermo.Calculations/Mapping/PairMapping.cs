using Thermo.Engine;
using Thermo.Engine.Models;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Mapping;

/// <summary>The binary parameters of mixing rules and activity models, and the groups that stand in for them.</summary>
internal static class PairMapping
{
    public static Interaction ToEngine(V1.Interaction message) => new(message.First, message.Second)
    {
        Kij = message.Kij,
        Lij = message.Lij,
        KijLinearPerK = message.KijLinearPerK,
        KijInverseK = message.KijInverseK,
        KijExponential = message.KijExponential,
        KijDecayK = message.KijDecayK,
        Lambdaij = message.Lambdaij,
    };

    public static KijEstimator ToEngine(V1.KijEstimator message) => new(message.Name)
    {
        GroupInteractions = Require.Each(message.GroupInteractions, "groupInteractions", each => new Ppr78Interaction(
            each.First, each.Second, Required(each.HasAPa, each.APa, "aPa"), Required(each.HasBPa, each.BPa, "bPa"))),
    };

    public static ActivityModel ToEngine(V1.ActivityModel message) => new(message.Name)
    {
        Pairs = Require.Each(message.Pairs, "pairs", ToEngine),
        Estimator = message.Estimator.Length > 0 ? message.Estimator : null,
        EstimateTemperatureK = Optional(message.HasEstimateTemperatureK, message.EstimateTemperatureK),
        Subgroups = Require.Each(message.Subgroups, "subgroups", each =>
            new Subgroup(each.Name, each.MainGroup, Required(each.HasR, each.R, "r"), Required(each.HasQ, each.Q, "q"))),
        GroupInteractions = Require.Each(message.GroupInteractions, "groupInteractions", each =>
            new GroupInteraction(each.First, each.Second, Required(each.HasAK, each.AK, "aK"), each.B, each.CPerK)),
    };

    public static V1.Interaction ToMessage(Interaction pair) =>
        new V1.Interaction { First = pair.First, Second = pair.Second, Kij = pair.Kij, Lij = pair.Lij }.WithTermsOf(pair);

    public static V1.ActivityPair ToMessage(ActivityPair pair) =>
        new() { First = pair.First, Second = pair.Second, Parameters = { pair.Parameters.ToDictionary() } };

    public static V1.GroupInteraction ToMessage(GroupInteraction pair) =>
        new() { First = pair.First, Second = pair.Second, AK = pair.AK, B = pair.B, CPerK = pair.CPerK };

    public static V1.ResolvedInteraction ToMessage(ResolvedInteraction resolved) => new V1.ResolvedInteraction
    {
        First = resolved.Interaction.First,
        Second = resolved.Interaction.Second,
        Kij = resolved.Interaction.Kij,
        Lij = resolved.Interaction.Lij,
        Origin = ToMessage(resolved.Origin),
    }.WithTermsOf(resolved.Interaction).With(resolved.Source, (m, value) => m.Source = value);

    public static V1.ResolvedActivityPair ToMessage(ResolvedActivityPair resolved) => new V1.ResolvedActivityPair
    {
        First = resolved.Pair.First,
        Second = resolved.Pair.Second,
        Parameters = { resolved.Pair.Parameters.ToDictionary() },
        Origin = ToMessage(resolved.Origin),
    }.With(resolved.Source, (m, value) => m.Source = value);

    private static ActivityPair ToEngine(V1.ActivityPair message) => new(message.First, message.Second)
    {
        Parameters = message.Parameters.ToDictionary(),
        InfiniteDilution = message.InfiniteDilution is { } limits
            ? new(
                Required(limits.HasGamma1, limits.Gamma1, "infiniteDilution.gamma1"),
                Required(limits.HasGamma2, limits.Gamma2, "infiniteDilution.gamma2"),
                Required(limits.HasTemperatureK, limits.TemperatureK, "infiniteDilution.temperatureK"))
            : null,
    };

    private static V1.InteractionOrigin ToMessage(InteractionOrigin origin) => origin switch
    {
        InteractionOrigin.Caller => V1.InteractionOrigin.Caller,
        InteractionOrigin.Databank => V1.InteractionOrigin.Databank,
        InteractionOrigin.Estimated => V1.InteractionOrigin.Estimated,
        _ => V1.InteractionOrigin.Default,
    };

    private static T WithTermsOf<T>(this T message, Interaction pair)
        where T : V1.IPairTerms
    {
        static double? Used(double value) => value == 0 ? null : value;
        return message
            .With(Used(pair.KijLinearPerK), (m, value) => m.KijLinearPerK = value)
            .With(Used(pair.KijInverseK), (m, value) => m.KijInverseK = value)
            .With(Used(pair.KijExponential), (m, value) => m.KijExponential = value)
            .With(Used(pair.KijDecayK), (m, value) => m.KijDecayK = value)
            .With(Used(pair.Lambdaij), (m, value) => m.Lambdaij = value);
    }
}

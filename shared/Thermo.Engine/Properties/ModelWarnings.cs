using Thermo.Engine.Models;
using Thermo.Engine.Models.Cubics;
using Thermo.Engine.Models.Mixing;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Properties;

/// <summary>Where a mixture's model is not to be trusted at a temperature.</summary>
internal static class ModelWarnings
{
    public static void Add(List<Warning> warnings, ResolvedFluid fluid, IReadOnlyList<double> x, double temperatureK)
    {
        var components = fluid.Components;
        if (fluid.Names(i => x[i] > 0 && components[i].Cubic is { } cubic && !IsPhysical(cubic, temperatureK)) is { } unphysical)
        {
            warnings.Add(new(
                "UNPHYSICAL_ALPHA", $"At this temperature α is not positive, falling and convex, as it should be, for {unphysical}."));
        }

        if (fluid.Names(i => x[i] > 0 && components[i].Liquid?.IsExtrapolated(temperatureK) is true) is { } outside)
        {
            warnings.Add(new("VAPOR_PRESSURE_EXTRAPOLATED", $"The vapour pressure is used outside its range for {outside}."));
        }

        if (fluid.Interactions.Varying.Count > 0
            && Require.List(fluid.Interactions.Varying.Where(IsWild).Select(fluid.List.Describe)) is { Length: > 0 } wild)
        {
            warnings.Add(new("IMPLAUSIBLE_KIJ", $"At this temperature the kij is implausible for {wild}."));
        }

        if (fluid.Choice.Mixing.Caveat?.Invoke(components.Where((_, i) => x[i] > 0).Select(c => c.Cubic!.Theta(temperatureK).Value)) is { } own)
        {
            warnings.Add(own);
        }

        bool IsWild((int I, int J) pair)
        {
            var (i, j) = pair;
            var kij = fluid.Interactions.Parameters(i, j).KijAt(temperatureK).Value;
            return x[i] > 0 && x[j] > 0 && (fluid.Interactions[i, j]!.Origin == InteractionOrigin.Caller
                ? Math.Abs(kij) > PairParameter.LargestKij
                : !fluid.Interactions.IsPlausible(i, j, kij));
        }
    }

    /// <summary>The conditions of Le Guennec, Lasala, Privat and Jaubert (2016), up to the second derivative.</summary>
    private static bool IsPhysical(CubicComponent component, double temperatureK)
    {
        var (a, slope, curvature) = component.A(Jet.Variable(temperatureK));
        return a > 0 && slope <= 0 && curvature * temperatureK * temperatureK >= -1e-9 * a;
    }
}

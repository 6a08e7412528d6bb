using Thermo.Engine.Models;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Properties;

/// <summary>Where a mixture's model is not to be trusted at a temperature.</summary>
internal static class ModelWarnings
{
    /// <summary>What calls with all of a fluid's components would say at the ends of a range of temperature.</summary>
    public static IEnumerable<Warning> Between(Fluid fluid, IEnumerable<double> temperaturesK)
    {
        var (warnings, x) = (fluid.Warnings.ToList(), Array.ConvertAll(fluid.Resolved.Components, _ => 1.0));
        Add(warnings, fluid.Resolved, x, temperaturesK.Min());
        Add(warnings, fluid.Resolved, x, temperaturesK.Max());
        return warnings.Distinct();
    }

    public static void Add(List<Warning> warnings, ResolvedFluid fluid, IReadOnlyList<double> x, double temperatureK)
    {
        var components = fluid.Components;
        if (fluid.Names(i => x[i] > 0 && components[i].Cubic is { } cubic && !cubic.IsPhysical(temperatureK)) is { } unphysical)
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

        var thetas = components.Where((_, i) => x[i] > 0).Select(each => each.Cubic!.Theta(temperatureK).Value);
        if (fluid.Choice.Mixing.Caveat?.Invoke(thetas) is { } own)
        {
            warnings.Add(own);
        }

        if (fluid.Activity?.Solution.Caveat(temperatureK, i => x[i] > 0) is { } runaway)
        {
            warnings.Add(runaway);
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
}

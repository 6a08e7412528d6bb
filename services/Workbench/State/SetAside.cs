using Google.Protobuf;
using Thermo.Frontend.Reports;

namespace Thermo.Workbench.State;

/// <summary>The user's values for the choices that are not now made. They come back with their choice, so trying one is free.</summary>
internal sealed class SetAside
{
    private readonly Dictionary<(string Component, string Choice), IMessage> _parts = [];

    /// <summary>The fluid as it last was with each model, from the oldest.</summary>
    public List<Fluid> Fluids { get; } = [];

    /// <summary>Whether the first has values of the user's that the second has not.</summary>
    public static bool Loses(Fluid now, Fluid next) => now.Interactions.Except(next.Interactions).Any()
        || (now.ActivityModel?.Pairs ?? []).Except(next.ActivityModel?.Pairs ?? []).Any()
        || now.Components.Zip(next.Components).Any(each => each.First.Alpha is { } alpha && !alpha.Equals(each.Second.Alpha));

    /// <summary>Keeps the fluid as it is, and gives the next what it had when its parts were last chosen.</summary>
    public Fluid Switch(Fluid now, Fluid next)
    {
        Fluids.RemoveAll(each => ModelNames.Of(each) == ModelNames.Of(now));
        Fluids.Add(now);
        Fluid? LastWithSame(params Func<Fluid, string?>[] parts) => Fluids
            .FindLast(each => parts.All(part => string.Equals(part(each), part(next), StringComparison.OrdinalIgnoreCase)))?.Clone();

        if (LastWithSame(ModelNames.CubicOf, each => each.MixingRule?.Name) is { } ofRule)
        {
            next.MixingRule = ofRule.MixingRule;
            next.Interactions.Clear();
            next.Interactions.Add(ofRule.Interactions);
        }

        if (LastWithSame(ModelNames.CubicOf) is { } ofCubic)
        {
            next.VolumeTranslation = ofCubic.VolumeTranslation;
            var same = next.Components.Join(ofCubic.Components, FluidEdits.NameOf, FluidEdits.NameOf, (a, b) => (a, b));
            foreach (var (component, old) in same)
            {
                component.Alpha = old.Alpha;
                Fields.Set(component, "volumeShiftM3PerMol", Fields.Number(old, "volumeShiftM3PerMol"));
            }
        }

        next.ActivityModel = LastWithSame(each => each.ActivityModel?.Name)?.ActivityModel ?? next.ActivityModel;
        next.KijEstimator = LastWithSame(each => each.KijEstimator?.Name)?.KijEstimator ?? next.KijEstimator;
        var ofApproach = Fluids.FindLast(each => each.IsGammaPhi() == next.IsGammaPhi()) ?? new();
        (next.Poynting, next.VaporPressureSource) = (ofApproach.Poynting, ofApproach.VaporPressureSource);
        return next;
    }

    /// <summary>Keeps a component's alpha function or solid, and returns the next as it last was.</summary>
    public T? Switch<T>(Component component, T? now, T? next, Func<T, string> choice)
        where T : class, IMessage
    {
        var name = FluidEdits.NameOf(component);
        if (now is not null)
        {
            _parts[(name, choice(now))] = now;
        }

        return next is null ? null : (T)_parts.GetValueOrDefault((name, choice(next)), next);
    }
}

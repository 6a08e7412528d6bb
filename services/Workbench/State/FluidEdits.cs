namespace Thermo.Workbench.State;

/// <summary>Changes to a case's fluid that must keep its parts in step.</summary>
internal static class FluidEdits
{
    public static string NameOf(Component component) => component.Name.Length > 0 ? component.Name : component.Id;

    public static bool IsGammaPhi(this Fluid fluid) => fluid is { ActivityModel: not null, MixingRule: null };

    public static void PadAmounts(Case saved)
    {
        while (saved.Composition.Count != saved.Fluid.Components.Count)
        {
            if (saved.Composition.Count > saved.Fluid.Components.Count)
            {
                saved.Composition.RemoveAt(saved.Composition.Count - 1);
            }
            else
            {
                saved.Composition.Add(1.0 / saved.Fluid.Components.Count);
            }
        }
    }

    public static void Add(Case saved, Component component)
    {
        saved.Fluid.Components.Add(component);
        saved.Composition.Add(saved.Composition.Count == 0 ? 1 : 0);
    }

    /// <param name="saved">The case.</param>
    /// <param name="index">Of the component.</param>
    /// <param name="names">Whatever its pairs may call it.</param>
    public static void Remove(Case saved, int index, params string?[] names)
    {
        saved.Fluid.Components.RemoveAt(index);
        saved.Composition.RemoveAt(index);
        RemovePairs(saved.Fluid, (first, second) => Is(first, names) || Is(second, names));
    }

    public static void RemovePairs(Fluid fluid, Func<string, string, bool> isConcerned)
    {
        fluid.Interactions.Where(pair => isConcerned(pair.First, pair.Second)).ToList().ForEach(pair => fluid.Interactions.Remove(pair));
        fluid.ActivityModel?.Pairs.Where(pair => isConcerned(pair.First, pair.Second)).ToList()
            .ForEach(pair => fluid.ActivityModel.Pairs.Remove(pair));
    }

    /// <summary>Its pairs follow a component that is renamed.</summary>
    public static void Rename(Fluid fluid, Component component, string name)
    {
        string Now(string old) => Is(old, component.Name) ? name : old;
        fluid.Interactions.ToList().ForEach(pair => (pair.First, pair.Second) = (Now(pair.First), Now(pair.Second)));
        fluid.ActivityModel?.Pairs.ToList().ForEach(pair => (pair.First, pair.Second) = (Now(pair.First), Now(pair.Second)));
        component.Name = name;
    }

    public static bool Is(string name, params string?[] names) => names.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>The model of a fit, for the amounts that the case has if it is of the same components.</summary>
    public static void Use(Case saved, Fluid fitted)
    {
        if (!saved.Fluid.Components.Select(NameOf).SequenceEqual(fitted.Components.Select(NameOf), StringComparer.OrdinalIgnoreCase))
        {
            saved.Composition.Clear();
        }

        saved.Fluid = fitted.Clone();
        PadAmounts(saved);
    }
}

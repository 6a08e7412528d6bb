using Thermo.Frontend.Calls;

namespace Thermo.Workbench.State;

/// <summary>Changes to a case's fluid that must keep its parts in step.</summary>
internal static class FluidEdits
{
    public static string NameOf(Component component) => component.Name.Length > 0 ? component.Name : component.Id;

    public static bool IsGammaPhi(this Fluid fluid) => fluid is { ActivityModel: not null, MixingRule: null };

    /// <summary>Empty for γ-φ with an ideal gas, however a file says that.</summary>
    public static string Cubic(this Fluid fluid) => ModelNames.CubicOf(fluid) is var name && Is(name, "ideal") ? "" : name;

    public static string ShortName(this Fluid fluid) =>
        string.Join(" + ", fluid.Components.Take(4).Select(NameOf)) + (fluid.Components.Count > 4 ? " + …" : "");

    public static bool Has(this Fluid fluid, string name) => fluid.Components.Any(each => Is(name, each.Name, each.Id));

    /// <summary>Equal amounts where there are none. Of a list that is too short or too long, nobody can tell what was meant.</summary>
    public static void FillAmounts(Case saved)
    {
        var (count, amounts) = (saved.Fluid.Components.Count, saved.Composition.Count);
        if (amounts > 0 && amounts != count)
        {
            throw new Fault(Invariant($"The file's composition has {amounts} amounts, and its fluid {count} components."));
        }

        saved.Composition.Add(Enumerable.Repeat(1.0 / count, count - amounts));
    }

    public static void Add(Case saved, Component component)
    {
        saved.Fluid.Components.Add(component);
        saved.Composition.Add(saved.Composition.Count == 0 ? 1 : 0);
    }

    /// <summary>By identity, as an input may arrive after the rows have moved.</summary>
    /// <returns>-1 once it has been removed.</returns>
    public static int IndexOf(Fluid fluid, Component component) =>
        fluid.Components.ToList().FindIndex(each => ReferenceEquals(each, component));

    public static void Remove(Case saved, Component component, SetAside aside)
    {
        if (IndexOf(saved.Fluid, component) is >= 0 and var index)
        {
            saved.Fluid.Components.RemoveAt(index);
            saved.Composition.RemoveAt(index);
            bool Names(string first, string second) => Is(first, component.Name, component.Id) || Is(second, component.Name, component.Id);
            foreach (var fluid in aside.Fluids.Append(saved.Fluid))
            {
                fluid.Interactions.Where(pair => Names(pair.First, pair.Second)).ToList().ForEach(pair => fluid.Interactions.Remove(pair));
                fluid.ActivityModel?.Pairs.Where(pair => Names(pair.First, pair.Second)).ToList()
                    .ForEach(pair => fluid.ActivityModel.Pairs.Remove(pair));
            }
        }
    }

    /// <summary>Its pairs follow a component that is renamed. With another's name, they could no longer be told from that one's.</summary>
    public static void Rename(Fluid fluid, Component component, string name, SetAside aside)
    {
        var old = component.Name;
        if (name.Length == 0 || (fluid.Has(name) && !Is(name, old)))
        {
            var path = $"fluid.components[{IndexOf(fluid, component)}].name";
            throw new Fault(name.Length == 0 ? "It needs a name." : $"{name} is in the fluid already.", path);
        }

        foreach (var each in aside.Fluids.Append(fluid))
        {
            RenameInPairs(each, old, name);
            each.Components.Where(other => other.Name == old).ToList().ForEach(other => other.Name = name);
        }
    }

    /// <summary>A file's pairs may call a compound by any of its ids. The forms find them only by its component's name.</summary>
    public static async Task AlignPairsAsync(Fluid fluid, Backend backend, CancellationToken cancellation)
    {
        async Task<string> PreferredAsync(string id) =>
            (await backend.CallAsync<Compound>(new GetCompoundRequest { Id = id }, cancellation)).Name;
        var strays = fluid.Interactions.SelectMany(pair => new[] { pair.First, pair.Second })
            .Concat((fluid.ActivityModel?.Pairs ?? []).SelectMany(pair => new[] { pair.First, pair.Second }))
            .Where(name => !fluid.Has(name)).Distinct().ToList();
        try
        {
            var names = new Dictionary<string, string>();
            foreach (var component in fluid.Components.Where(each => strays.Count > 0 && each.Id.Length > 0).ToList())
            {
                names[await PreferredAsync(component.Id)] = NameOf(component);
            }

            foreach (var stray in strays)
            {
                RenameInPairs(fluid, stray, names.GetValueOrDefault(await PreferredAsync(stray), stray));
            }
        }
        catch (Fault)
        {
            // The next call with the fluid says which name is unknown, and where it stands.
        }
    }

    public static bool Is(string name, params string?[] names) =>
        names.Any(each => each is { Length: > 0 } && each.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>The model of a fit, for the amounts that the case has if it is of the same components, in any order.</summary>
    public static void Use(Case saved, Fluid fitted)
    {
        var amounts = fitted.Components
            .Join(saved.Fluid.Components.Zip(saved.Composition), NameOf, old => NameOf(old.First), (_, old) => old.Second,
                StringComparer.OrdinalIgnoreCase).ToList();
        var isSame = amounts.Count == fitted.Components.Count && amounts.Count == saved.Composition.Count;
        saved.Composition.Clear();
        saved.Composition.Add(isSame ? amounts : []);
        (saved.Fluid, saved.Basis) = (fitted.Clone(), isSame ? saved.Basis : default);
        FillAmounts(saved);
    }

    private static void RenameInPairs(Fluid fluid, string old, string name)
    {
        string Now(string each) => Is(each, old) ? name : each;
        fluid.Interactions.ToList().ForEach(pair => (pair.First, pair.Second) = (Now(pair.First), Now(pair.Second)));
        fluid.ActivityModel?.Pairs.ToList().ForEach(pair => (pair.First, pair.Second) = (Now(pair.First), Now(pair.Second)));
    }
}

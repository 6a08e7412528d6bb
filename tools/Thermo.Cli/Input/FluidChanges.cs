namespace Thermo.Cli.Input;

/// <summary>What the command line changes in a fluid.</summary>
internal static class FluidChanges
{
    /// <summary>Keeps the named components in that order, with their amounts and the pairs among them.</summary>
    public static async Task PickAsync(Session session, Case given, IEnumerable<string> names)
    {
        var (whole, kept) = (given.Fluid, new List<int>());
        foreach (var name in names)
        {
            var k = await FluidInput.IndexAsync(session, whole, name);
            kept.Add(kept.Contains(k) ? throw new Fault($"'{name}' is named twice.") : k);
        }

        async Task DropOthersAsync<T>(IList<T> pairs, Func<T, (string, string)> namesOf)
        {
            foreach (var pair in pairs.Where(_ => kept.Count < whole.Components.Count).ToList())
            {
                if (!(await PlacesAsync(session, whole, namesOf(pair))).IsSubsetOf(kept))
                {
                    pairs.Remove(pair);
                }
            }
        }

        var (part, amounts) = (whole.Clone(), given.Composition.ToList());
        await DropOthersAsync(part.Interactions, pair => (pair.First, pair.Second));
        await DropOthersAsync(part.ActivityModel?.Pairs ?? [], pair => (pair.First, pair.Second));
        part.Components.Clear();
        part.Components.Add(kept.Select(k => whole.Components[k]));
        given.Fluid = part;
        given.Composition.Clear();
        given.Composition.Add(kept.Count > 1 && amounts.Count == whole.Components.Count ? kept.Select(k => amounts[k]) : []);
    }

    public static async Task<Fluid> WithOptionsAsync(Session session, Fluid fluid, string? model)
    {
        if (model is not null)
        {
            var (before, models) = (fluid, await session.CallAsync<ListModelsResponse>(new ListModelsRequest()));
            fluid = Session.Within("--model", () => ModelNames.Apply(before, model, models));
            if (Parameters(before).Except(Parameters(fluid)).ToList() is [_, ..] lost)
            {
                session.Warn($"{model} does not use the {string.Join(" or the ", lost)} that the file has for {ModelNames.Of(before)}.");
            }
        }

        var typed = new List<HashSet<int>>();
        foreach (var text in session.All("--kij"))
        {
            var (names, value) = text.Split('=') is [var left, var number] && NameList.Split(left) is [var first, var second]
                ? ((first, second), Session.Within("--kij", () => Frontend.Units.Dimension.Number(number)))
                : throw new Fault($"--kij: '{text}' is not like methane,CO2=0.1.");
            var places = await PlacesAsync(session, fluid, names);
            typed.Add(typed.Exists(places.SetEquals) ? throw new Fault($"--kij: {left} is given twice.") : places);
            await SetKijAsync(session, fluid, places, new() { First = first, Second = second, Kij = value });
        }

        foreach (var name in session.All("--solid"))
        {
            fluid.Components[await FluidInput.IndexAsync(session, fluid, name)].Solid ??= new();
        }

        fluid.VolumeTranslation = session.Has("--volume-shift") ? VolumeTranslation.Databank : fluid.VolumeTranslation;
        return fluid;
    }

    /// <summary>It takes the place of a file's kij, with its terms in T. The pair's other parameters stay.</summary>
    private static async Task SetKijAsync(Session session, Fluid fluid, HashSet<int> places, Interaction typed)
    {
        foreach (var pair in fluid.Interactions)
        {
            if (places.SetEquals(await PlacesAsync(session, fluid, (pair.First, pair.Second))))
            {
                pair.Kij = typed.Kij;
                Array.ForEach(
                    ["kijLinearPerK", "kijInverseK", "kijExponential", "kijDecayK"], term => Frontend.Reports.Fields.Set(pair, term, null));
                return;
            }
        }

        fluid.Interactions.Add(typed);
    }

    private static async Task<HashSet<int>> PlacesAsync(Session session, Fluid fluid, (string First, string Second) pair) =>
        [await FluidInput.IndexAsync(session, fluid, pair.First), await FluidInput.IndexAsync(session, fluid, pair.Second)];

    /// <summary>The kinds of parameter that the fluid has of its own.</summary>
    private static IEnumerable<string> Parameters(Fluid fluid) => new (string Kind, bool IsThere)[]
    {
        ("kij", fluid.Interactions.Count > 0 || fluid.KijEstimator?.GroupInteractions.Count > 0),
        ("activity parameters", fluid.ActivityModel is { } model && !model.Equals(new ActivityModel { Name = model.Name })),
        ("alpha parameters", fluid.Components.Any(each => each.Alpha?.Parameters.Count > 0)),
        ("mixing constants", fluid.MixingRule?.Constants.Count > 0),
        ("volume shifts", fluid.VolumeTranslation != default || fluid.Components.Any(each => each.HasVolumeShiftM3PerMol)),
    }.Where(each => each.IsThere).Select(each => each.Kind);
}

using System.Text.Json.Nodes;
using Google.Protobuf;

namespace Thermo.Cli.Input;

/// <summary>A fluid and its amounts as people type them, from a file, or both.</summary>
internal static class FluidInput
{
    public const string ArgumentName = "components";

    public static Argument Components() => new Argument<string[]>(ArgumentName)
    {
        Description = "Compounds with their amounts, as in methane=0.9 ethane=0.1 or air; or a .json file that holds a fluid",
    };

    /// <param name="unused">The names of those that the command has no use for.</param>
    public static IEnumerable<Symbol> Options(params string[] unused) => new Symbol[]
    {
        Session.Option("--fluid", "file", "A fitted fluid, a case or any request file. Type amounts for its components, or pick some."),
        Session.Option("--model", "parts", "Such as srk, nrtl or prsv+wong-sandler+uniquac; see thermo models. The default is pr."),
        Session.Many("--kij", "a,b=value", "A pair's kij"),
        Session.Many("--solid", "compound", "Let it freeze out"),
        Session.Flag("--volume-shift", "Use the databank's volume shifts"),
        Session.Flag("--mass", "The amounts are masses; results stay by moles"),
    }.ExceptBy(unused, option => option.Name);

    public static string? FileOf(Session session) => session.All(ArgumentName).FirstOrDefault(IsFile) ?? session.Text("--fluid");

    /// <summary>A request of this kind with its fluid. A file that is such a request gives the rest of it too.</summary>
    public static async Task<T> RequestAsync<T>(Session session)
        where T : IMessage, new()
    {
        var (request, path) = (new T(), session.All(ArgumentName).FirstOrDefault(IsFile));
        if (path is not null && Files.ReadJson(path) is var json && !CaseFile.IsCase(json) && json.ContainsKey("fluid")
            && (json.ContainsKey("temperatureK") || json.ContainsKey("pressurePa") || Files.Mismatch(json, request.Descriptor) is null))
        {
            request = (T)Files.ToMessage(json, request.Descriptor, path);
        }

        return CaseFile.Fill(request, await ReadAsync(session, session.All(ArgumentName)));
    }

    public static async Task<Case> ReadAsync(Session session, IEnumerable<string> words, string? model = null)
    {
        if (words.Where(IsFile).Concat(session.All("--fluid")).Skip(1).Any())
        {
            throw new Fault("Give one file of a fluid, not several.");
        }

        var path = FileOf(session);
        var given = path is null ? new Case { Fluid = new() } : FromFile(Files.ReadJson(path), path);
        var typed = Amounts.Read(session, [.. words.Where(word => !IsFile(word))]);
        if (path is null)
        {
            given.Fluid.Components.Add(typed.Count > 0 ? typed.Select(each => new Component { Id = each.Name }) : throw new Fault(
                "Name the components, as in methane=0.9 ethane=0.1, or give a file that holds a fluid."));
        }

        if (typed.Exists(each => each.Amount is not null))
        {
            var amounts = new double[given.Fluid.Components.Count];
            foreach (var (k, (name, amount)) in typed.Index())
            {
                amounts[path is null ? k : await IndexAsync(session, given.Fluid, name)] += amount
                    ?? throw new Fault($"{name} needs an amount, as in {name}=0.5.");
            }

            given.Composition.Clear();
            given.Composition.Add(amounts);
            given.Basis = session.Has("--mass") ? CompositionBasis.Mass : default;
        }
        else if (path is not null && typed.Count > 0)
        {
            await FluidChanges.PickAsync(session, given, typed.Select(each => each.Name));
        }

        if (session.Has("--mass") && given.Basis != CompositionBasis.Mass)
        {
            // A file's moles must not pass for masses. A table may yet give others.
            given.Basis = given.Composition.Count == 0 || session.Has("--conditions")
                ? CompositionBasis.Mass
                : throw new Fault($"--mass: the amounts in {path} are moles. Type the masses, or leave the option out.");
            given.Composition.Clear();
        }

        if (session.Has("--mass"))
        {
            session.Warn("The amounts are taken as masses. Every fraction in the result is by moles, and so is a vapour fraction.");
        }

        given.Fluid = await FluidChanges.WithOptionsAsync(session, given.Fluid, model ?? session.Text("--model"));
        return given;
    }

    public static string NameOf(Component component) => component.Name.Length > 0 ? component.Name : component.Id;

    /// <summary>The place of the component that a name means, by any id of its compound.</summary>
    public static async Task<int> IndexAsync(Session session, Fluid fluid, string name) =>
        await FindAsync(session, fluid, name) is >= 0 and var index
            ? index
            : throw new Fault($"'{name}' is not one of the fluid's components: {string.Join("; ", fluid.Components.Select(NameOf))}.");

    /// <returns>-1 if the name means none.</returns>
    public static async Task<int> FindAsync(Session session, Fluid fluid, string name)
    {
        var own = fluid.Components.Select(NameOf).ToList();
        if (own.FindIndex(each => each.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index)
        {
            return index;
        }

        var wanted = await PreferredNameAsync(session, name);
        foreach (var (k, component) in fluid.Components.Index().Where(each => wanted is not null && each.Item.Id.Length > 0))
        {
            if (await PreferredNameAsync(session, component.Id) == wanted)
            {
                return k;
            }
        }

        return -1;
    }

    public static async Task<string?> PreferredNameAsync(Session session, string id)
    {
        try
        {
            return (await session.CallAsync<Compound>(new GetCompoundRequest { Id = id })).Name;
        }
        catch (Fault unknown) when (unknown.Reason is "COMPOUND_NOT_FOUND" or "INVALID_INPUT")
        {
            return null;
        }
    }

    private static bool IsFile(string word) => word.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>The service's own check names a misspelt field by its path.</summary>
    private static Case FromFile(JsonObject json, string path)
    {
        CaseFile.RequireKnownFormat(json, path);
        return json["fluid"] is JsonObject fluid && Files.Mismatch(fluid, Fluid.Descriptor) is { } problem
            ? throw new Fault($"{path}: fluid.{problem}")
            : CaseFile.Read(json, path) is { Fluid.Components.Count: > 0 } given ? given
            : throw new Fault($"{path}: the fluid has no components.");
    }
}

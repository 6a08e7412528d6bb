using System.Text.Json.Nodes;
using Google.Protobuf;
using Thermo.Frontend.Units;

namespace Thermo.Cli.Input;

/// <summary>A fluid and its amounts as people type them, from a file, or both.</summary>
internal static class FluidInput
{
    public const string ArgumentName = "components";

    /// <summary>Dry air by moles and by mass (Lemmon et al. 2000).</summary>
    private static readonly (string Name, string Formula, double Moles, double Mass)[] Air =
        [("nitrogen", "N2", 0.7812, 0.7557), ("oxygen", "O2", 0.2096, 0.2316), ("argon", "Ar", 0.0092, 0.0127)];

    public static Argument Components() => new Argument<string[]>(ArgumentName)
    {
        Description = "Compounds with their amounts, as in methane=0.9 ethane=0.1 or air; or a .json file that holds a fluid",
    };

    public static Symbol[] Options() =>
    [
        Session.Option("--fluid", "file", "A fitted fluid, a saved case or any request file. Amounts that are typed go to its components."),
        Session.Option("--model", "parts", "Such as srk, nrtl or prsv+wong-sandler+uniquac; see thermo models. The default is pr."),
        Session.Many("--kij", "a,b=value", "A pair's kij"),
        Session.Many("--solid", "compound", "Let it freeze out"),
        Session.Flag("--volume-shift", "Use the databank's volume shifts"),
        Session.Flag("--mass", "The amounts are masses"),
    ];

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
        var typed = Amounts([.. words.Where(word => !IsFile(word))], session.Has("--mass"));
        given.Basis = session.Has("--mass") ? CompositionBasis.Mass : typed.Count > 0 ? default : given.Basis;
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
        }

        given.Fluid = await WithOptionsAsync(session, given.Fluid, model ?? session.Text("--model"));
        return given;
    }

    /// <summary>The place of the component that a name means, by any id of its compound.</summary>
    public static async Task<int> IndexAsync(Session session, Fluid fluid, string name)
    {
        var own = fluid.Components.Select(each => each.Name.Length > 0 ? each.Name : each.Id).ToList();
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

        throw new Fault($"'{name}' is not one of the fluid's components: {string.Join("; ", own)}.", name);
    }

    private static async Task<string?> PreferredNameAsync(Session session, string id)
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
    private static Case FromFile(JsonObject json, string path) =>
        !CaseFile.IsCase(json) && json["fluid"] is JsonObject fluid && Files.Mismatch(fluid, Fluid.Descriptor) is { } problem
            ? throw new Fault($"{path}: fluid.{problem}")
            : CaseFile.Read(json, path);

    private static List<(string Name, double? Amount)> Amounts(string[] words, bool isByMass)
    {
        var typed = words.Select(word => word.LastIndexOf('=') is > 0 and var at
            ? (Name: word[..at].Trim(), Amount: Session.Within(word, () => (double?)Dimension.Number(word[(at + 1)..].TrimEnd('%'))))
            : (Name: word.Trim(), Amount: null)).ToList();
        if (words.Any(word => word.EndsWith('%')) && !words.All(word => word.EndsWith('%')))
        {
            throw new Fault("Give every amount in per cent, or none.");
        }

        bool Is(string name, params string[] ids) => ids.Contains(name, StringComparer.OrdinalIgnoreCase);
        if (typed.FindIndex(each => Is(each.Name, "air")) is >= 0 and var place)
        {
            var air = typed[place].Amount ?? (typed.Count == 1 ? 1 : throw new Fault("air needs an amount, as in air=0.9."));
            typed.RemoveAt(place);
            foreach (var (name, formula, moles, mass) in Air)
            {
                var (k, share) = (typed.FindIndex(each => Is(each.Name, name, formula)), air * (isByMass ? mass : moles));
                if (k < 0)
                {
                    typed.Insert(place++, (name, share));
                }
                else
                {
                    typed[k] = (name, typed[k].Amount + share);
                }
            }
        }

        return typed;
    }

    private static async Task<Fluid> WithOptionsAsync(Session session, Fluid fluid, string? model)
    {
        if (model is not null)
        {
            var models = await session.CallAsync<ListModelsResponse>(new ListModelsRequest());
            fluid = Session.Within("--model", () => ModelNames.Apply(fluid, model, models));
        }

        foreach (var text in session.All("--kij"))
        {
            var (names, value) = text.Split('=') is [var pair, var number] && NameList.Split(pair) is [_, _] both
                ? (both, Session.Within("--kij", () => Dimension.Number(number)))
                : throw new Fault($"--kij: '{text}' is not like methane,CO2=0.1.");
            fluid.Interactions.Add(new Interaction { First = names[0], Second = names[1], Kij = value });
        }

        foreach (var name in session.All("--solid"))
        {
            fluid.Components[await IndexAsync(session, fluid, name)].Solid ??= new();
        }

        fluid.VolumeTranslation = session.Has("--volume-shift") ? VolumeTranslation.Databank : fluid.VolumeTranslation;
        return fluid;
    }
}

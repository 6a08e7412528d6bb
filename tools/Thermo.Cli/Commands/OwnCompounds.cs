using System.Text.Json.Nodes;
using Thermo.Cli.Input;
using Thermo.Frontend.Calls;
using Thermo.Frontend.Units;

namespace Thermo.Cli.Commands;

/// <summary>Adds, changes and removes what is in the user's databank file.</summary>
internal static class OwnCompounds
{
    /// <summary>The first so many of <see cref="Constants"/>.</summary>
    private const int NeededConstants = 4;

    private static readonly (string Option, string Field, Dimension? Dimension)[] Constants =
    [
        ("--tc", "criticalTemperatureK", Dimension.Temperature), ("--pc", "criticalPressurePa", Dimension.Pressure),
        ("--omega", "acentricFactor", null), ("--molar-mass", "molarMassKgPerMol", Dimension.MolarMass),
        ("--vc", "criticalVolumeM3PerMol", Dimension.Volume), ("--tb", "normalBoilingPointK", Dimension.Temperature),
    ];

    private static readonly Dictionary<string, string[]> ActivityLists = new(StringComparer.OrdinalIgnoreCase)
    {
        ["nrtl"] = ["b12K", "b21K", "alpha"],
        ["wilson"] = ["a12", "a21", "b12K", "b21K"],
        ["uniquac"] = ["b12K", "b21K"],
    };

    public static Verb[] Verbs() =>
    [
        Editor(
            "add",
            "Add a compound of your own",
            mustExist: false,
            "compounds add \"North C7+\" --tc 603.1K --pc 24.24bar --omega 0.6 --molar-mass 136g/mol"),
        Editor("change", "Change one", mustExist: true, "compounds change \"North C7+\" --omega 0.58 --set family=cuts"),
        new Verb("remove", "Remove one, with its pairs", RemoveAsync, "compounds remove \"North C7+\"")
            .With(Name("name"), OwnDatabank.FileOption()),
        new Verb(
            "add-pair", "Keep the pair of a fitted fluid, in place of any that there is", AddPairAsync, "compounds add-pair fitted.json")
            .With(Name("file"), OwnDatabank.FileOption()),
        new Verb("remove-pair", "Remove your parameters of a pair", RemovePairAsync, "compounds remove-pair ethanol water")
            .With(Name("first"), Name("second"), OwnDatabank.FileOption()),
    ];

    private static Argument<string> Name(string name) => new(name);

    private static JsonArray List(JsonObject file, string name) =>
        (file[name] ??= new JsonArray()) is JsonArray list && list.All(record => record is JsonObject)
            ? list
            : throw new Fault($"{name} in the databank file is not a list of objects.");

    private static Verb Editor(string verb, string description, bool mustExist, string example) =>
        new Verb(verb, description, session => Edit(session, mustExist), example).With(
        [
            Name("name"),
            .. Constants.Select(
                each =>
                    Session.Option(
                        each.Option,
                        each.Dimension is null ? "number" : "quantity",
                        Frontend.Reports.Words.OfName(each.Field[..^(each.Dimension?.Suffix.Length ?? 0)]))),
            Session.Many("--set", "field=value", "Any other field of the databank's format, in SI and as JSON; null removes it"),
            OwnDatabank.FileOption(),
        ]);

    private static Task Change(Session session, string done, Action<JsonObject> change)
    {
        var databank = OwnDatabank.Of(session);
        databank.Change(change);
        session.Note($"{done} in {databank.Path}.");
        return Task.CompletedTask;
    }

    private static JsonNode? Find(JsonObject file, string name) =>
        List(file, "compounds").FirstOrDefault(each => string.Equals(each?["name"]?.ToString(), name, StringComparison.OrdinalIgnoreCase));

    private static Task Edit(Session session, bool mustExist) => Change(session, $"{session.Text("name")} is saved", file =>
    {
        var name = session.Text("name")!;
        if (Find(file, name) is null == mustExist)
        {
            throw new Fault(
                mustExist
                    ? $"'{name}' is not one of your own compounds. To vary a built-in one, add yours with --set replaces=NAME."
                    : $"'{name}' is there already. Use change.");
        }

        var record = Find(file, name) ?? new JsonObject { ["name"] = name };
        foreach (var (option, field, dimension) in Constants.Where(each => session.Has(each.Option)))
        {
            record[field] = dimension is null ? session.Number(option) : session.Quantity(option, dimension);
        }

        foreach (var parts in session.All("--set").Select(text => text.Split('=', 2)))
        {
            record[parts[0]] = parts is [_, var value]
                ? JsonOrText(value)
                : throw new Fault($"--set: '{parts[0]}' is not like family=cuts.");
        }

        if (!mustExist)
        {
            var lacking = Constants[..NeededConstants].Where(each => record[each.Field] is null).Select(each => each.Option).ToList();
            if (lacking.Count > 0)
            {
                throw new Fault($"A compound also needs {string.Join(", ", lacking)}.");
            }

            List(file, "compounds").Add(record);
        }
    });

    private static JsonNode? JsonOrText(string value)
    {
        try
        {
            return JsonNode.Parse(value);
        }
        catch (System.Text.Json.JsonException)
        {
            return value;
        }
    }

    /// <summary>What any id of a compound comes to, with the file as it stands.</summary>
    private static string? Preferred(JsonNode? id) =>
        Engine.Compounds.Databank.Identify(id?.ToString() ?? "").ToList() is [var only] ? only.Name : null;

    private static int RemovePairs(JsonObject file, IEnumerable<string> lists, params string?[] names) =>
        lists.Where(file.ContainsKey).Sum(list =>
        List(file, list).RemoveAll(
            pair => names.All(name => name is not null && (Preferred(pair?["first"]) == name || Preferred(pair?["second"]) == name))));

    private static void LoadIfThere(Session session) => (OwnDatabank.Of(session) with { IsNamed = false }).Load();

    private static Task RemoveAsync(Session session)
    {
        LoadIfThere(session);
        var name = session.Text("name")!;
        return Change(session, $"{name} is no longer", file =>
        {
            var record = Find(file, name) ?? throw new Fault($"'{name}' is not one of your own compounds.");
            RemovePairs(file, ActivityLists.Keys.Append("kij"), Preferred(name));
            List(file, "compounds").Remove(record);
        });
    }

    private static Task RemovePairAsync(Session session)
    {
        LoadIfThere(session);
        var (first, second) = (session.Text("first")!, session.Text("second")!);
        return Change(session, $"{first} with {second} is no longer", file =>
            _ = Preferred(first) != Preferred(second)
                && RemovePairs(file, ActivityLists.Keys.Append("kij"), Preferred(first), Preferred(second)) > 0
                ? file
                : throw new Fault($"You have no parameters for {first} with {second}."));
    }

    private static async Task AddPairAsync(Session session)
    {
        var path = session.Text("file")!;
        var fluid = CaseFile.Read(Files.ReadJson(path), path).Fluid;
        using var backend = new LocalBackend(OwnDatabank.Of(session) with { IsNamed = false });
        var (list, record) = fluid switch
        {
            { Components.Count: not 2 } => throw new Fault($"{path} must hold a fluid of two components."),
            { MixingRule: null } when fluid.Components.All(each => each.Equals(new Component { Id = each.Id })) =>
                fluid.ActivityModel is null
                ? await KijAsync(session, backend, fluid)
                : Activity(fluid),
            _ => throw new Fault(
                $"The databank holds pairs only for its own compounds as they are, without a mixing rule. Use --fluid {path}."),
        };
        if (fluid.ActivityModel is { } model && !fluid.Equals(new Fluid { Components = { fluid.Components }, ActivityModel = model }))
        {
            session.Warn($"The databank keeps only the pair, and not the rest of the model that it was fitted in, {ModelNames.Of(fluid)}.");
        }

        record["source"] = $"fitted, {Path.GetFileName(path)}";
        await Change(session, $"The {list} of {record["first"]} with {record["second"]} is saved", file =>
        {
            RemovePairs(file, [list], Preferred(record["first"]), Preferred(record["second"]));
            List(file, list).Add(record);
        });
    }

    private static (string, JsonObject) Activity(Fluid fluid)
    {
        if (fluid.ActivityModel.Pairs is not [var pair] || !ActivityLists.TryGetValue(fluid.ActivityModel.Name, out var names)
            || pair.Parameters.Keys.Except(names).Any() || pair.InfiniteDilution is not null)
        {
            var forms = ActivityLists.Select(each => $"{each.Key} with {string.Join(", ", each.Value)}");
            throw new Fault($"The databank holds one pair of {string.Join("; ", forms)}. Fit those, with --parameters.");
        }

        var record = new JsonObject { ["first"] = pair.First, ["second"] = pair.Second };
        Array.ForEach(names, name => record[name] = pair.Parameters.GetValueOrDefault(name, name == "alpha" ? 0.3 : 0));
        return (fluid.ActivityModel.Name.ToLowerInvariant(), record);
    }

    /// <summary>A record has both cubics, so the one that was not fitted keeps the value that it has now.</summary>
    private static async Task<(string, JsonObject)> KijAsync(Session session, Backend backend, Fluid fluid)
    {
        var cubic = ModelNames.Of(fluid).ToUpperInvariant();
        if (cubic is not ("PR" or "SRK") || fluid.Interactions is not [var pair]
            || !pair.Equals(new Interaction { First = pair.First, Second = pair.Second, Kij = pair.Kij }))
        {
            throw new Fault("The databank holds a constant kij for PR or SRK, and no other parameter of a cubic.");
        }

        var other = new Fluid { EquationOfState = cubic == "PR" ? "SRK" : "PR", Components = { fluid.Components } };
        var now = await backend.CallAsync<StateResponse>(
            new StateRequest { Fluid = other, Composition = { 1, 1 }, TemperatureK = 500, PressurePa = 1 }, session.Cancellation);
        session.Note(Invariant($"{other.EquationOfState} keeps its kij of {now.Interactions[0].Kij}."));
        var record = new JsonObject { ["first"] = pair.First, ["second"] = pair.Second, [cubic] = pair.Kij };
        record[other.EquationOfState] = now.Interactions[0].Kij;
        return ("kij", record);
    }
}

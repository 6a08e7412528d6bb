using System.Text.Json.Nodes;

namespace Thermo.Calculations.Tests;

/// <summary>Respells a fluid of models.json, whose field names are that file's own, as the API takes it.</summary>
internal static class ReferenceFluid
{
    /// <returns>A JSON object with the field <c>fluid</c>.</returns>
    public static string Of(JsonNode reference)
    {
        var fluid = reference["fluid"]!.DeepClone().AsObject();
        var activity = fluid["activityModel"]?.AsObject();
        var scheme = (string?)activity?["name"] switch { null => "ppr78", "unifac" => "original", var name => name.Replace("unifac-", "") };
        foreach (var component in Objects(fluid["components"]))
        {
            Nest(component, "groups", ("groups", scheme));
            Nest(component, "uniquac", ("r", "r"), ("q", "q"));
            Nest(component, "rkpr", ("delta1", "delta1"));
            Nest(component, "correlations", ("vaporPressure", "vaporPressurePa"));
        }

        Nest(fluid, "kijEstimator", ("ppr78GroupInteractions", "groupInteractions"));
        fluid["kijEstimator"]?["name"] = "e-ppr78";
        if (fluid["mixingRule"]?.AsObject() is { } rule)
        {
            Nest(rule, "constants", [.. rule.Select(field => (field.Key, field.Key)).Where(names => names.Item1 != "name")]);
        }

        if (activity?.Remove("groups", out var groups) is true)
        {
            activity["subgroups"] = groups;
            Objects(groups).ForEach(group => group.Remove("number"));
        }

        foreach (var each in Objects(activity?["groupInteractions"]))
        {
            (each["first"], each["second"]) = (each["from"]!.DeepClone(), each["to"]!.DeepClone());
            _ = each.Remove("from") & each.Remove("to");
        }

        Objects(activity?["pairs"]).ForEach(Respell);
        return new JsonObject { ["fluid"] = fluid }.ToJsonString();
    }

    private static void Respell(JsonObject pair)
    {
        foreach (var (list, unit) in new[] { ("a", ""), ("bK", "K") })
        {
            foreach (var (k, value) in (pair.Remove(list, out var values) ? values.Numbers() : []).Index())
            {
                pair[$"{list[0]}{k}{unit}"] = value;
            }
        }

        var names = pair.Select(field => field.Key).Except(["first", "second"]);
        Nest(pair, "parameters", [.. names.Select(name => (name, name.Replace("lambda", "energy").Replace("deltaU", "energy")))]);
    }

    private static List<JsonObject> Objects(JsonNode? array) => [.. array?.AsArray().Select(node => node!.AsObject()) ?? []];

    /// <summary>Moves those of the fields that are there into an object of their own, under new names.</summary>
    private static void Nest(JsonObject parent, string name, params (string From, string To)[] fields)
    {
        var nested = new JsonObject();
        foreach (var (from, to) in fields)
        {
            if (parent.Remove(from, out var value))
            {
                nested[to] = value;
            }
        }

        if (nested.Count > 0)
        {
            parent[name] = nested;
        }
    }
}

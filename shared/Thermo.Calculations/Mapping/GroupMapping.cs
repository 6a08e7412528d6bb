using Google.Protobuf.Collections;
using Schemes = System.Collections.Generic.IReadOnlyDictionary<string, System.Collections.Generic.IReadOnlyDictionary<string, int>>;

namespace Thermo.Calculations.Mapping;

/// <summary>The JSON names of the message's fields are the engine's schemes.</summary>
internal static class GroupMapping
{
    public static Schemes Overlay(Schemes known, V1.Groups? given) => given is null ? known : Fields(given)
        .Where(field => field.Counts.Count > 0)
        .Select(field => KeyValuePair.Create(field.Scheme, (IReadOnlyDictionary<string, int>)field.Counts.ToDictionary()))
        .UnionBy(known, scheme => scheme.Key)
        .ToDictionary();

    public static V1.Groups ToMessage(Schemes groups)
    {
        var message = new V1.Groups();
        foreach (var (scheme, counts) in Fields(message).Where(field => groups.ContainsKey(field.Scheme)))
        {
            counts.Add(groups[scheme].ToDictionary());
        }

        return message;
    }

    private static IEnumerable<(string Scheme, MapField<string, int> Counts)> Fields(V1.Groups message) =>
        V1.Groups.Descriptor.Fields.InFieldNumberOrder()
            .Select(field => (field.JsonName, (MapField<string, int>)field.Accessor.GetValue(message)));
}

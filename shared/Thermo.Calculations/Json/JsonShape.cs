using System.Buffers.Text;
using System.Globalization;
using System.Text.Json;
using Google.Protobuf.Reflection;
using Google.Protobuf.WellKnownTypes;
using Microsoft.Extensions.Primitives;
using Thermo.Engine;

namespace Thermo.Calculations.Json;

/// <summary>Holds JSON against a message's descriptor. Protobuf's own strict parser names neither the path nor what is allowed.</summary>
internal static class JsonShape
{
    public static void CheckMessage(JsonElement json, MessageDescriptor message)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            throw Mismatch("body", "an object", json);
        }

        var seen = new List<FieldDescriptor>();
        foreach (var property in json.EnumerateObject())
        {
            var field = Find(property.Name, message);
            var oneof = field.RealContainingOneof;
            if (seen.Find(other => other == field || (oneof is not null && other.RealContainingOneof == oneof)) is { } earlier)
            {
                throw Errors.Invalid(field.JsonName, earlier == field ? "is given twice." : $"cannot stand beside {earlier.JsonName}.");
            }

            if (property.Value.ValueKind != JsonValueKind.Null)
            {
                seen.Add(field);
                CheckField(property.Value, field);
            }
        }
    }

    public static void CheckQueryParameter(string name, StringValues values, MessageDescriptor message)
    {
        var field = Find(name, message);
        if (values.Count > 1 && !field.IsRepeated)
        {
            throw Errors.Invalid(name, "is given twice.");
        }

        if (values.FirstOrDefault(text => !Fits(text!, field)) is { } unfit)
        {
            throw Errors.Invalid(name, $"must be {Expected(field)}, but is {Errors.Quote(unfit)}.");
        }
    }

    private static FieldDescriptor Find(string name, MessageDescriptor message) =>
        message.Fields.InDeclarationOrder().FirstOrDefault(field => field.JsonName == name || field.Name == name)
        ?? throw Errors.Invalid(Errors.Quote(name)[1..^1], $"is not a field of {message.Name}, which has {FieldNames(message)}.");

    private static string FieldNames(MessageDescriptor message) =>
        string.Join(", ", message.Fields.InDeclarationOrder().Select(field => field.JsonName).DefaultIfEmpty("none"));

    private static void CheckField(JsonElement json, FieldDescriptor field)
    {
        if (!field.IsRepeated)
        {
            CheckValue(json, field, index: null);
            return;
        }

        if (field.IsMap)
        {
            CheckMap(json, field);
            return;
        }

        if (json.ValueKind != JsonValueKind.Array)
        {
            throw Mismatch(field.JsonName, "an array", json);
        }

        var index = 0;
        foreach (var item in json.EnumerateArray())
        {
            CheckValue(item, field, index++);
        }
    }

    /// <summary>The contract's maps all have strings as keys.</summary>
    private static void CheckMap(JsonElement json, FieldDescriptor field)
    {
        var keys = new HashSet<string>();
        if (json.ValueKind != JsonValueKind.Object || !json.EnumerateObject().All(entry => keys.Add(entry.Name)))
        {
            throw Mismatch(field.JsonName, "an object with each key once", json);
        }

        var values = field.MessageType.Fields[2];
        foreach (var entry in json.EnumerateObject().Where(entry => !Fits(entry.Value, values)))
        {
            throw Mismatch($"{field.JsonName}[{Errors.Quote(entry.Name)}]", Expected(values), entry.Value);
        }
    }

    private static void CheckValue(JsonElement json, FieldDescriptor field, int? index)
    {
        if (!Fits(json, field))
        {
            throw Mismatch(Path(), Expected(field), json);
        }

        try
        {
            if (field.FieldType == FieldType.Message && !IsMask(field))
            {
                CheckMessage(json, field.MessageType);
            }
        }
        catch (InvalidInputException fault)
        {
            throw fault.Within(Path());
        }

        string Path() => index is null ? field.JsonName : Invariant($"{field.JsonName}[{index}]");
    }

    private static bool Fits(JsonElement json, FieldDescriptor field) => (json.ValueKind, field.FieldType) switch
    {
        _ when IsMask(field) => json.ValueKind == JsonValueKind.String && !json.GetString()!.Contains('_'),
        (JsonValueKind.Object, FieldType.Message) or (JsonValueKind.True or JsonValueKind.False, FieldType.Bool) => true,
        (JsonValueKind.Number, FieldType.Double) => true,
        (JsonValueKind.String, FieldType.Enum) => field.EnumType.FindValueByName(json.GetString()) is not null,
        (JsonValueKind.Number, FieldType.Int32 or FieldType.Enum) => Fits(json.GetRawText(), field),
        (JsonValueKind.String, not (FieldType.Message or FieldType.Bool)) => Fits(json.GetString()!, field),
        _ => false,
    };

    /// <summary>
    /// A quoted number may not have a comma, which transcoding would drop as a thousands separator. NaN and infinities pass, to be
    /// refused where they are read, so that in a batch they fail only their point.
    /// </summary>
    private static bool Fits(string text, FieldDescriptor field) => field.FieldType switch
    {
        FieldType.Double => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _),
        FieldType.Int32 => int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _),
        FieldType.Enum => field.EnumType.Values.Any(value => value.Name == text || Invariant($"{value.Number}") == text),
        FieldType.Bool => bool.TryParse(text, out _),
        FieldType.Bytes => Base64.IsValid(text),
        _ => true,
    };

    private static string Expected(FieldDescriptor field) => field.FieldType switch
    {
        FieldType.Double => "a number",
        FieldType.Int32 => "a whole number",
        FieldType.Enum => $"one of {string.Join(", ", field.EnumType.Values.Select(value => value.Name))}",
        FieldType.Bool => "true or false",
        FieldType.Bytes => "a string of base64, in the standard alphabet and with its padding",
        _ when IsMask(field) => "one string of field names as JSON spells them, parted by commas",
        FieldType.Message => $"an object with some of {FieldNames(field.MessageType)}",
        _ => "a string",
    };

    private static bool IsMask(FieldDescriptor field) => field.FieldType == FieldType.Message && field.MessageType == FieldMask.Descriptor;

    private static Exception Mismatch(string path, string expected, JsonElement json) =>
        Errors.Invalid(path, $"must be {expected}, but is {Errors.Quote(json.GetRawText())}.");
}

using System.Text.Json;

namespace Thermo.Engine.Compounds.Loading;

/// <summary>A value in an operator's file, with its path from the record. Each way to read it refuses any other kind of value.</summary>
internal readonly record struct FileValue(JsonElement Json, string Field = "")
{
    private const int LongestText = 1000;

    /// <summary>A field that must be there.</summary>
    public FileValue this[string name] => Optional(name) ?? throw new InvalidInputException(PathTo(name), "is missing.");

    /// <summary>The same for any layout, order of fields or spelling of a number.</summary>
    public string Digest => ContentDigest.Of(Json.ValueKind switch
    {
        JsonValueKind.Object => Members().Select(member => member.Name + member.Value.Digest).Order(StringComparer.Ordinal),
        JsonValueKind.Array => Items().Select(item => item.Digest),
        JsonValueKind.Number => [Invariant($"{Number()}")],
        _ => [Text(int.MaxValue)],
    });

    /// <returns>Null if the field is absent or null.</returns>
    public FileValue? Optional(string name) =>
        Json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? new(value, PathTo(name)) : null;

    /// <summary>An optional text. A blank one, as a table's export writes, counts as absent.</summary>
    public string? OptionalText(string name, int longest = LongestText) =>
        Optional(name)?.Text(longest) is { Length: > 0 } text ? text : null;

    public InvalidInputException Fault(string problem) => new(Field, problem);

    /// <summary>Checks that this is an object with no field but these.</summary>
    public FileValue WithOnly(params IReadOnlyCollection<string> names)
    {
        foreach (var (name, value) in AllMembers().Where(member => !names.Contains(member.Name)))
        {
            var key = CompoundNames.Key(name);
            var like = names.Select(known => (Name: known, Key: CompoundNames.Key(known)))
                .Select(known => (known.Name, Cost: key.Length > 4 && known.Key.StartsWith(key, StringComparison.Ordinal)
                    ? 1
                    : CompoundNames.EditDistance(key, known.Key)))
                .MinBy(known => known.Cost);
            throw value.Fault(like.Cost <= key.Length / 4
                ? $"is not a known field. Is it {like.Name}?"
                : $"is not one of the fields {string.Join(", ", names)}.");
        }

        return this;
    }

    /// <summary>The fields of an object that are not null.</summary>
    public IEnumerable<(string Name, FileValue Value)> Members() =>
        AllMembers().Where(member => member.Value.Json.ValueKind != JsonValueKind.Null);

    public IEnumerable<FileValue> Items()
    {
        var path = Field;
        return Expect(JsonValueKind.Array, "an array").EnumerateArray().Select((item, i) => new FileValue(item, Invariant($"{path}[{i}]")));
    }

    public double Number() => Expect(JsonValueKind.Number, "a number").TryGetDouble(out var number) && double.IsFinite(number)
        ? number
        : throw Fault("is too large a number.");

    public double Number(double min, double max) => Require.InRange(Number(), min, max, Field);

    public int Integer(int min, int max) =>
        double.IsInteger(Number(min, max)) ? (int)Number() : throw Fault(Invariant($"must be a whole number, but is {Number()}."));

    /// <summary>Without the spaces around it, and with plain ones for the no-break spaces of pasted text.</summary>
    public string Text(int longest = LongestText)
    {
        var text = Unescape(Expect(JsonValueKind.String, "a text in quotes").GetString).Replace('\u00A0', ' ').Trim();
        return text.Length > longest ? throw Fault(Invariant($"has {text.Length} characters, but the limit is {longest}."))
            : text.Any(char.IsControl) ? throw Fault("holds a control character, such as a tab or a line break.")
            : text;
    }

    private List<(string Name, FileValue Value)> AllMembers()
    {
        var (members, names) = (new List<(string, FileValue)>(), new HashSet<string>());
        foreach (var member in Expect(JsonValueKind.Object, "an object").EnumerateObject())
        {
            var name = Unescape(() => member.Name);
            var value = new FileValue(member.Value, PathTo(name.Length > CompoundIndex.LongestId ? Require.Quote(name) : name));
            members.Add(names.Add(name) ? (name, value) : throw value.Fault("is given twice."));
        }

        return members;
    }

    private string PathTo(string name) => Field.Length == 0 ? name : $"{Field}.{name}";

    private string Unescape(Func<string?> read)
    {
        try
        {
            return read()!;
        }
        catch (InvalidOperationException)
        {
            throw Fault(@"holds a \u escape that is half of a character.");
        }
    }

    private JsonElement Expect(JsonValueKind kind, string what) => Json.ValueKind == kind ? Json : throw Fault(Json.ValueKind switch
    {
        JsonValueKind.Object => $"must be {what}, but is an object.",
        JsonValueKind.Array => $"must be {what}, but is an array.",
        JsonValueKind.String => $"must be {what}, but is the text {Require.Quote(Json.GetRawText()[1..^1])}.",
        _ => $"must be {what}, but is {Require.Quote(Json.GetRawText())}.",
    });
}

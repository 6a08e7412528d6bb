using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Thermo.Engine.Compounds.Loading;

/// <summary>An operator's file as JSON, however it was saved. It turns a fault in a field into one that gives the file and line.</summary>
internal sealed class FileText
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly string _path;
    private readonly byte[] _utf8;

    public FileText(string path, ReadOnlySpan<byte> content)
    {
        _path = path;
        _utf8 = Decode(content);
        if (_utf8.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InvalidInputException(path, "is empty. A file with nothing to load holds {}.");
        }

        try
        {
            Root = JsonDocument.Parse(_utf8, Lenient).RootElement;
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber:")[0];
            throw new InvalidInputException(
                Invariant($"{path}, line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}"), $"is not valid JSON. {cause}");
        }
    }

    public JsonElement Root { get; }

    /// <summary>What callers see of the path.</summary>
    public string Name => Path.GetFileName(_path);

    /// <summary>Runs a step that reads one record, whose faults name their fields from that record down.</summary>
    /// <param name="record">A part of this file.</param>
    /// <param name="place">The record's path in the file; empty for the root.</param>
    /// <param name="step">What reads it.</param>
    public T Within<T>(JsonElement record, string place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidInputException fault)
        {
            var field = string.Join('.', new[] { place, fault.Field }.Where(part => part.Length > 0));
            throw new InvalidInputException($"{Locate(Nearest(record, fault.Field))}, {field}".TrimEnd(',', ' '), fault.Problem);
        }
    }

    /// <summary>The file and the line on which a part of it starts.</summary>
    public string Locate(JsonElement element)
    {
        _utf8.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(element), out var offset);
        return Line(_utf8.AsSpan(0, offset));
    }

    /// <summary>As far along a field's path as the record goes.</summary>
    private static JsonElement Nearest(JsonElement element, string field)
    {
        foreach (var step in field.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (element.ValueKind == JsonValueKind.Array && int.TryParse(step, out var index) && (uint)index < element.GetArrayLength())
            {
                element = element[index];
            }
            else if (element.ValueKind == JsonValueKind.Object && element.TryGetProperty(step, out var child))
            {
                element = child;
            }
            else
            {
                break;
            }
        }

        return element;
    }

    private string Line(ReadOnlySpan<byte> before) => Invariant($"{_path}, line {before.Count((byte)'\n') + 1}");

    /// <summary>JSON starts with ASCII, so the zeros tell UTF-16 and UTF-32 even without a mark. A code page is never guessed.</summary>
    private byte[] Decode(ReadOnlySpan<byte> content)
    {
        Encoding? wide = content switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true),
            _ => null,
        };
        try
        {
            content = wide is null ? content : Encoding.UTF8.GetBytes(wide.GetString(content));
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidInputException(_path, $"starts as {wide!.WebName} but does not go on so. Save the file as UTF-8.");
        }

        if (Utf8.ToUtf16(content, new char[content.Length], out var valid, out _, replaceInvalidSequences: false) != OperationStatus.Done)
        {
            throw new InvalidInputException(
                Line(content[..valid]), Invariant($"has the byte 0x{content[valid]:X2}, which is not UTF-8. Save the file as UTF-8."));
        }

        return content[(content.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)..].ToArray();
    }
}

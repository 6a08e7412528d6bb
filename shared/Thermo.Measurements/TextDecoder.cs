using System.Text;
using System.Text.RegularExpressions;

namespace Thermo.Measurements;

/// <summary>Bytes to text: by the byte-order mark, the hint, the look of UTF-16, an XML declaration, UTF-8, or Windows-1252.</summary>
internal static partial class TextDecoder
{
    private const int SampleBytes = 400;

    /// <summary>UTF-32 comes first, since its mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    public static string Decode(ReadOnlySpan<byte> content, ReadContext context)
    {
        if (OtherFormat(content) is { } format)
        {
            throw new UnreadableException($"is {format}, which is not read. Save the table as XLSX or CSV.");
        }

        var encoding = Choose(content, context);
        var text = encoding.GetString(content).TrimStart('\uFEFF').TrimEnd('\0', '\u001A');
        if (text.Contains('\0'))
        {
            throw new UnreadableException("is binary data, not CSV, TSV, text, XLSX or ThermoML.");
        }

        if (text.Contains('\uFFFD'))
        {
            context.Account.Warn("ASSUMED_ENCODING", $"Some of the text is damaged, or is not {encoding.WebName}. Check names and units.");
        }

        context.Account.Response.Encoding = encoding.WebName;
        return text;
    }

    private static string? OtherFormat(ReadOnlySpan<byte> content) => content switch
    {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an old Excel file (.xls) or a workbook with a password",
        [0x1F, 0x8B, ..] => "a gzip archive",
        _ => content.StartsWith("%PDF-"u8) ? "a PDF" : content.StartsWith(@"{\rtf"u8) ? "rich text" : null,
    };

    private static Encoding Choose(ReadOnlySpan<byte> content, ReadContext context)
    {
        var hint = context.Hints.Given.Encoding;
        var hinted = hint.Length == 0 ? null : Named(hint) ?? throw new UnreadableException(
            $"must be an encoding such as utf-8, windows-1252 or macintosh, but is {Spelling.Quote(hint)}.", "hints.encoding");
        foreach (var marked in Marked)
        {
            if (content.StartsWith(marked.Preamble))
            {
                return marked;
            }
        }

        var sample = content[..Math.Min(content.Length, SampleBytes)];
        if ((hinted ?? Utf16(sample)) is { } known)
        {
            return known;
        }

        // Editors convert XML to UTF-8 and leave its declaration, and other text is hardly ever valid UTF-8 by chance.
        if (System.Text.Unicode.Utf8.IsValid(content))
        {
            return Encoding.UTF8;
        }

        if (Named(Declaration().Match(Encoding.Latin1.GetString(sample)).Groups[1].Value) is { } declared
            && !declared.WebName.StartsWith("utf", StringComparison.Ordinal))
        {
            return declared;
        }

        context.Account.Warn("ASSUMED_ENCODING", "The text is not UTF-8, and was read as Windows-1252. hints.encoding names another.");
        return Encoding.GetEncoding(1252);
    }

    /// <summary>In a table of digits, nearly every other byte of UTF-16 is zero.</summary>
    private static Encoding? Utf16(ReadOnlySpan<byte> sample)
    {
        var (even, odd) = (0, 0);
        for (var k = 0; k + 1 < sample.Length; k += 2)
        {
            even += sample[k] == 0 ? 1 : 0;
            odd += sample[k + 1] == 0 ? 1 : 0;
        }

        return Math.Abs(odd - even) <= sample.Length / 4 ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static Encoding? Named(string name)
    {
        try
        {
            return name.Length == 0 ? null : Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex Declaration();
}

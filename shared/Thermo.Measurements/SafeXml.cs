using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Thermo.Measurements;

/// <summary>Reads XML without entities, without anything from outside the file, and to a bounded depth.</summary>
internal static partial class SafeXml
{
    /// <summary>Comments are kept: without them, the text on either side is joined piece by piece, in quadratic time.</summary>
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreWhitespace = true,
    };

    public static bool IsXml(string text) => Opening().IsMatch(text);

    public static XElement Load(string text)
    {
        text = text.TrimStart();
        if (text.StartsWith("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnreadableException("is a web page, not ThermoML. Download the file itself.");
        }

        Check(text);
        using var reader = XmlReader.Create(new StringReader(text), Settings);
        return XElement.Load(reader);
    }

    /// <summary>A pass that keeps nothing, since building a deep tree takes quadratic time.</summary>
    public static void Check(string text)
    {
        // So does reading the attributes of one element. Each has an equals sign, and none may hold a '<'.
        foreach (var tag in text.AsSpan().Split('<'))
        {
            ReadLimits.Check(text.AsSpan(tag).Count('='), ReadLimits.XmlAttributes, "attributes or equals signs in one XML element");
        }

        try
        {
            using var reader = XmlReader.Create(new StringReader(text), Settings);
            while (reader.Read())
            {
                ReadLimits.Check(reader.Depth, ReadLimits.XmlDepth, "levels of XML");
            }
        }
        catch (XmlException fault)
        {
            // The reader has no code for this refusal, and its own words tell how to switch it off.
            throw new UnreadableException(fault.Message.Contains("DTD", StringComparison.Ordinal)
                ? "has a DOCTYPE, which could define XML entities and is refused. Remove it."
                : Invariant($"is not well-formed XML, at line {fault.LineNumber}: {Spelling.Cut(fault.Message, 200)}"));
        }
    }

    /// <summary>A heading such as &lt;T&gt; is not XML, so an element must be ThermoML's root, or HTML's, or have attributes.</summary>
    [GeneratedRegex(@"\A(?>\s*)<(\?|!|(\w{1,40}:)?(DataReport|html)\b|[\w:]{1,80}\s+xmlns)")]
    private static partial Regex Opening();
}

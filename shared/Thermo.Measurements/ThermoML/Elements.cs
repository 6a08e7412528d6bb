using System.Globalization;
using System.Xml.Linq;

namespace Thermo.Measurements.ThermoML;

/// <summary>Finds elements by their local names, as files differ in their namespace.</summary>
internal static class Elements
{
    public static IEnumerable<XElement> All(this XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static XElement? First(this XElement? parent, string name) => parent.All(name).FirstOrDefault();

    public static XElement? Deep(this XElement parent, string name) =>
        parent.Descendants().FirstOrDefault(child => child.Name.LocalName == name);

    /// <summary>With runs of blanks made one, since formatters wrap long values.</summary>
    public static string Text(this XElement? element) => string.Join(' ', Spelling
        .Cut(element?.Value.Trim() ?? "", ReadLimits.NameCharacters).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static double? Number(this XElement? element) =>
        double.TryParse(element?.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>What ties a reference to its compound: an index, a number within the file, or a CAS number.</summary>
    public static IEnumerable<string> CompoundKeys(this XElement? owner) =>
        owner.All("nCompIndex").Concat(owner.First("RegNum")?.Elements() ?? []).Select(key => $"{key.Name.LocalName} {key.Text()}");
}

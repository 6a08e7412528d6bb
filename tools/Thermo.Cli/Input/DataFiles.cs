using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Google.Protobuf;

namespace Thermo.Cli.Input;

/// <summary>Files of measurements, with what they do not say.</summary>
internal static partial class DataFiles
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xml"];

    public static Option HintOption() => Session.Many(
        "--hint", "name=value", "What the file does not say, as in pressureUnit=bar, decimalMark=, sheet=Run2 or columns=x1,y1,P");

    public static Symbol[] Options() =>
    [
        new Argument<string>("data") { Description = "CSV, TSV, text, XLSX or ThermoML; for a fit, a folder of them too" },
        Session.Option("--components", "a,b", "The compounds, where the file does not name them. x1 and y1 are of the first."),
        Conditions.T.Option(), Conditions.P.Option(), HintOption(),
    ];

    public static bool IsData(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) && Path.GetFileName(path)[0] is not ('.' or '~');

    public static string[] In(string folder) => [.. Directory.EnumerateFiles(folder).Where(IsData).Order(StringComparer.Ordinal)];

    /// <summary>A message of the service, with the options in place of the fields that they fill.</summary>
    public static string InOptions(string message) => Hint().Replace(message, match => match.Groups[1].Value switch
    {
        "temperatureK" => "-T",
        "pressurePa" => "-P",
        "compounds" => "--components",
        var name => $"--hint {name}",
    });

    public static ReadingHints Hints(Session session)
    {
        var json = new JsonObject();
        foreach (var text in session.All("--hint"))
        {
            var (name, value) = text.Split('=', 2) is [var left, var right]
                ? (left, right)
                : throw new Fault($"--hint: '{text}' is not like pressureUnit=bar.");
            var field = ReadingHints.Descriptor.Fields.InDeclarationOrder().FirstOrDefault(each => each.JsonName == name);
            json[name] =
                name == "kind" ? $"POINT_KIND_{value.ToUpperInvariant().Replace('-', '_').Replace("OUR", "OR", StringComparison.Ordinal)}"
                : field?.IsRepeated is true ? new JsonArray(
                    [.. (name == "compounds" ? NameList.Split(value) : value.Split(',')).Select(each => JsonValue.Create(each))])
                : value;
        }

        return (ReadingHints)Files.ToMessage(json, ReadingHints.Descriptor, "--hint");
    }

    /// <returns>The data, and the compounds that they are of.</returns>
    public static async Task<(ReadMeasurementsResponse Data, string[] Compounds)> ReadAsync(Session session, string path)
    {
        var (hints, named) = (Conditions.Fill(session, Hints(session)), NameList.Split(session.Text("--components") ?? ""));
        if (named.Length == 0 && session.Text("--fluid") is not null)
        {
            named =
                [.. (await FluidInput.ReadAsync(session, [])).Fluid.Components.Select(each => each.Id.Length > 0 ? each.Id : each.Name)];
        }

        hints.Compounds.Add(hints.Compounds.Count > 0 ? [] : named);
        var request = new ReadMeasurementsRequest
        {
            FileName = Path.GetFileName(path),
            Content = ByteString.CopyFrom(Files.Read(path)),
            Hints = hints,
        };
        try
        {
            var data = await session.CallAsync<ReadMeasurementsResponse>(request);
            return (data, named.Length > 0 ? named : [.. data.DataSets.MaxBy(set => set.Compounds.Count)!.Compounds]);
        }
        catch (Fault fault) when (fault.Field is not null)
        {
            throw new Fault(InOptions(fault.Field == "content" ? $"{path} {fault.Problem}" : $"{path}: {fault.Message}"));
        }
    }

    [GeneratedRegex(@"\bhints\.(\w+)")]
    private static partial Regex Hint();
}

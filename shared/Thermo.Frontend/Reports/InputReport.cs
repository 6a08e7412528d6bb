using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.Reflection;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

/// <summary>What a request asked, for a printed report. It goes by the contract, so that no input is left out.</summary>
internal static class InputReport
{
    private static readonly string[] Constants = ["criticalTemperatureK", "criticalPressurePa", "acentricFactor", "molarMassKgPerMol"];

    /// <summary>For a model's parameters, which have no zero to count from.</summary>
    private static readonly UnitSystem Si = new("si");

    public static bool IsOfOtherFluid(IMessage request, Case current) => WorkOf(request) is var work
        && Fields.Find(work, "fluid") is not null
        && !CaseFile.Fill(work.Descriptor.Parser.ParseFrom(work.ToByteString()), current).Equals(work);

    /// <returns>Of a comparison, that of its first model.</returns>
    public static Fluid? FluidOf(IMessage? request) => (request is null ? null : WorkOf(request)) switch
    {
        null => null,
        ModelComparison comparison => comparison.Models.FirstOrDefault()?.Fluid,
        var work => Fields.Find(work, "fluid")?.Accessor.GetValue(work) as Fluid,
    };

    /// <summary>Whether two requests differ at most in the labels of their jobs.</summary>
    public static bool AskSame(IMessage first, IMessage second) => WorkOf(first).Equals(WorkOf(second));

    public static IReadOnlyList<Table> Of(IMessage request, UnitSystem units)
    {
        request = WorkOf(request);
        object? Field(string name) => Fields.Find(request, name)?.Accessor.GetValue(request);
        if (FluidOf(request) is not { } fluid)
        {
            return [];
        }

        var amounts = Field("composition") as RepeatedField<double> ?? [];
        object? AmountOf(Component component) => amounts.Count > 0 ? amounts.ElementAtOrDefault(fluid.Components.IndexOf(component)) : null;
        static string TextOf(Alpha alpha) => string.Join(' ', alpha.Parameters.Select(value => Table.Text(value)).Prepend(alpha.Name));
        static string NameOf(Component component) => component.Name.Length > 0 ? component.Name : component.Id;
        var components = Table.Of(
            request is CheckConsistencyRequest or ModelComparison ? "Fluid" : $"Fluid, by {ModelNames.Of(fluid)}",
            fluid.Components,
            [
                ("Component", NameOf),
                (Field("basis") is CompositionBasis.Mass ? "Mass" : "Moles", AmountOf),
                .. Fields.Columns<Component>(units, Constants),
                ("Alpha", component => component.Alpha is { } alpha ? TextOf(alpha) : null),
                ("Solid", component => component.Solid is null ? null : "allowed"),
            ]);
        static IEnumerable<object?[]> OfPair(IMessage pair, string first, string second) =>
            Rows(pair, "", Si, "first", "second").Select(object?[] (row) => [$"{first} with {second}", .. row]);
        List<object?[]> pairs =
        [
            .. fluid.Interactions.SelectMany(pair => OfPair(pair, pair.First, pair.Second)),
            .. (fluid.ActivityModel?.Pairs ?? []).SelectMany(pair => OfPair(pair, pair.First, pair.Second)),
        ];
        List<object?[]> options =
        [
            .. Rows(fluid, "", Si, "components", "interactions", "equationOfState", "vaporModel", "mixingRule", "activityModel"),
            .. Rows(fluid.MixingRule, "", Si, "name"),
            .. Rows(fluid.ActivityModel, "", Si, "name", "pairs"),
            .. from component in fluid.Components
               from row in Rows(component, "", Si, ["id", "name", "alpha", "solid", .. Constants])
                   .Concat(Rows(component.Solid, "solid.", Si))
               select new[] { $"{row[0]} of {NameOf(component)}", row[1] },
        ];
        Table[] tables =
        [
            components.Trimmed(),
            new("Given binary parameters", ["Pair", "Parameter", "Value"], pairs),
            new("Options of the model", ["Option", "Value"], options),
            new(
                "Conditions",
                ["Given", "Value"],
                [.. Rows(request, "", units, "fluid", "composition", "basis", "dataSets", "points", "models", "includeSurface")]),
        ];
        return [.. tables.Where(table => table.Rows.Count > 0)];
    }

    private static IMessage WorkOf(IMessage request) =>
        request is SubmitJobRequest job && SubmitJobRequest.Descriptor.FindFieldByNumber((int)job.WorkCase) is { } work
            ? (IMessage)work.Accessor.GetValue(job)
            : request;

    /// <summary>A heading and a value for each field that is set, at any depth.</summary>
    private static IEnumerable<object?[]> Rows(IMessage? message, string prefix, UnitSystem units, params string[] skipped) =>
        from field in message?.Descriptor.Fields.InDeclarationOrder() ?? []
        where !skipped.Contains(field.JsonName) && IsSet(field, message!)
        from row in Rows(prefix + field.JsonName, field.Accessor.GetValue(message), units, SuffixOf(message!, prefix, field))
        select row;

    private static IEnumerable<object?[]> Rows(string path, object value, UnitSystem units, string suffix)
    {
        var measure = units.Of(path + suffix);
        return value switch
        {
            double number => [[measure.Heading, measure.Of(number)]],
            IEnumerable<double> numbers => [[measure.Heading, string.Join(", ", numbers.Select(each => Table.Text(measure.Of(each))))]],
            IEnumerable<string> texts => [[measure.Label, string.Join(", ", texts)]],
            IDictionary map => map.Keys.Cast<object>().Select(key => new[] { key, map[key] }),
            IEnumerable<IMessage> list => list.SelectMany(each => Rows(each, $"{path}.", units)),
            SearchRange range => Rows(range, "", units),
            IMessage inner => Rows(inner, $"{path}.", units).DefaultIfEmpty([measure.Label, "yes"]),
            bool isSo => [[measure.Label, isSo ? "yes" : "no"]],
            Enum choice => [[measure.Label, Words.Of(choice)]],
            _ => [[measure.Label, value]],
        };
    }

    private static bool IsSet(FieldDescriptor field, IMessage message) => field.HasPresence
        ? field.Accessor.HasValue(message)
        : field.Accessor.GetValue(message) switch
        {
            ICollection list => list.Count > 0,
            Enum choice => Convert.ToInt32(choice, null) != 0,
            var value => value is not ("" or 0 or 0.0 or false or ByteString),
        };

    /// <summary>The fields of an axis do not name their unit.</summary>
    private static string SuffixOf(IMessage message, string prefix, FieldDescriptor field) =>
        message is Axis { Reduced: false } && field.FieldType == FieldType.Double
            ? prefix switch { "temperature." => "K", "pressure." => "Pa", _ => "M3PerMol" }
            : "";
}

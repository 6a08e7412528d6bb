using Google.Protobuf;
using Google.Protobuf.Collections;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

/// <summary>What a request asked, for a printed report.</summary>
internal static class InputReport
{
    public static bool IsOfOtherFluid(IMessage request, Case current) => WorkOf(request) is var work
        && Fields.Find(work, "fluid") is not null
        && !CaseFile.Fill(work.Descriptor.Parser.ParseFrom(work.ToByteString()), current).Equals(work);

    public static IReadOnlyList<Table> Of(IMessage request, UnitSystem units)
    {
        request = WorkOf(request);
        object? Field(string name) => Fields.Find(request, name)?.Accessor.GetValue(request);
        if (Field("fluid") is not Fluid fluid)
        {
            return [];
        }

        var amounts = Field("composition") as RepeatedField<double> ?? [];
        object? AmountOf(Component component) => amounts.Count > 0 ? amounts.ElementAtOrDefault(fluid.Components.IndexOf(component)) : null;
        static string TextOf(Alpha alpha) => string.Join(' ', alpha.Parameters.Select(value => Table.Text(value)).Prepend(alpha.Name));
        var components = Table.Of(
            request is CheckConsistencyRequest ? "Fluid" : $"Fluid, by {ModelNames.Of(fluid)}",
            fluid.Components,
            [
                ("Component", component => component.Name.Length > 0 ? component.Name : component.Id),
                (Field("basis") is CompositionBasis.Mass ? "Mass" : "Moles", AmountOf),
                .. Fields.Columns<Component>(units, "criticalTemperatureK", "criticalPressurePa", "acentricFactor"),
                ("Alpha", component => component.Alpha is { } alpha ? TextOf(alpha) : null),
                ("Solid", component => component.Solid is null ? null : "allowed"),
            ]);
        List<object?[]> pairs =
        [
            .. fluid.Interactions.SelectMany(
                pair => Reporter.Numbers([pair], [], new("si")), object?[] (pair, row) => [$"{pair.First} with {pair.Second}", .. row]),
            .. (fluid.ActivityModel?.Pairs ?? [])
                .SelectMany(pair => pair.Parameters, object?[] (pair, each) => [$"{pair.First} with {pair.Second}", each.Key, each.Value]),
        ];
        Table[] tables =
        [
            components.Trimmed(),
            new("Given binary parameters", ["Pair", "Parameter", "Value"], pairs),
            new(
                "Conditions",
                ["Given", "Value"],
                [
                    .. new[] { request, Field("range"), Field("pore") }.OfType<IMessage>()
                        .SelectMany(each => Reporter.Numbers([each], [], units)),
                ]),
        ];
        return [.. tables.Where(table => table.Rows.Count > 0)];
    }

    private static IMessage WorkOf(IMessage request) =>
        request is SubmitJobRequest job && SubmitJobRequest.Descriptor.FindFieldByNumber((int)job.WorkCase) is { } work
            ? (IMessage)work.Accessor.GetValue(job)
            : request;
}

using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.Reflection;
using Thermo.Frontend.Units;

namespace Thermo.Frontend.Reports;

/// <summary>Turns any response into a report.</summary>
internal static class Reporter
{
    /// <param name="response">The response, or a job's result.</param>
    /// <param name="units">What to show it in.</param>
    /// <param name="request">That which it answers, where it is known.</param>
    public static Report Of(IMessage response, UnitSystem units, IMessage? request = null) => response switch
    {
        FlashResponse flash => new EquilibriumReports(units).Of(flash),
        BatchFlashResponse batch => new EquilibriumReports(units).Of(batch),
        SaturationResponse saturation => new EquilibriumReports(units).Of(saturation),
        BatchSaturationResponse table => new EquilibriumReports(units).Of(table),
        StateResponse state => new EquilibriumReports(units).Of(state),
        ActivityResponse activity => Plain("Activity coefficients", activity, activity.ComponentNames, activity.Warnings, units),
        SolubilityResponse solubility => new EquilibriumReports(units).Of(solubility),
        StabilityResponse stability => new EquilibriumReports(units).Of(stability),
        CriticalPointsResponse critical => new EquilibriumReports(units).Of(critical),
        Compound compound => new CatalogReports(units).Of(compound),
        ListCompoundsResponse compounds => CatalogReports.Of(compounds),
        ListModelsResponse models => CatalogReports.Of(models),
        PurePropertiesResponse properties => new PropertyReport(units, (PurePropertiesRequest)request!, properties).Make(),
        CharacterizeResponse oil => new CatalogReports(units).Of(oil),
        ReadMeasurementsResponse reading => new FitReports(units).Of(reading),
        CheckConsistencyResponse tests => new FitReports(units).Of(tests),
        ListJobsResponse list => Of(list.Jobs),
        Job job => Of([job]),
        JobResult { BinaryFit: { } fit } => new FitReports(units).Of("Binary fit", FitOutcome.Of(fit)),
        JobResult { ModelComparison: { } ranking } => new FitReports(units).Of(ranking),
        JobResult { PropertyTable: { } table } => new DiagramReports(units).Of(table),
        JobResult result when FitOutcome.Of(result) is { } fit => new FitReports(units).Of(Words.OfName(result.ResultCase.ToString()), fit),
        JobResult result => new DiagramReports(units).Of(result),
        _ => Plain(Words.OfName(response.Descriptor.Name), response, [], [], units),
    };

    /// <summary>
    /// A row for each number that any of the messages has, with a column for each message. A list has a row for each component.
    /// </summary>
    public static List<object?[]> Numbers(IReadOnlyList<IMessage?> messages, IList<string> components, UnitSystem units, string prefix = "")
    {
        var rows = new List<object?[]>();
        void Add(Measure measure, Func<IMessage, double?> read)
        {
            object?[] cells =
            [
                .. messages.Select(
                    each => each is not null && read(each) is { } value and < double.MaxValue ? measure.Of(value) : (object?)null),
            ];
            rows.AddRange(cells.Any(cell => cell is not null) ? [[measure.Heading, .. cells]] : []);
        }

        foreach (var field in messages.OfType<IMessage>().FirstOrDefault()?.Descriptor.Fields.InDeclarationOrder() ?? [])
        {
            var (measure, get) =
                (units.Of(prefix + field.JsonName, field.JsonName == "composition" ? "Mole fraction" : null), field.Accessor);
            if (field is { FieldType: FieldType.Double, IsRepeated: false })
            {
                Add(measure, each => field.HasPresence && !get.HasValue(each) ? null : (double)get.GetValue(each));
            }
            else if (field.FieldType == FieldType.Double)
            {
                foreach (var (i, name) in components.Index())
                {
                    Add(
                        measure with { Label = $"{measure.Label}, {name}" },
                        each => get.GetValue(each) is RepeatedField<double> all && all.Count == components.Count ? all[i] : null);
                }
            }
            else if (field.JsonName is "derivatives" or "cubicParameters")
            {
                rows.AddRange(
                    Numbers([.. messages.Select(each => each is null ? null : get.GetValue(each) as IMessage)], components, units));
            }
        }

        return rows;
    }

    /// <summary>A column of a quantity with a unit.</summary>
    public static (string, Func<T, object?>) Column<T>(this UnitSystem units, string field, Func<T, double?> read, string? label = null)
    {
        var measure = units.Of(field, label);
        return (measure.Heading, item => read(item) is { } value ? measure.Of(value) : null);
    }

    public static double? If(bool isSet, double value) => isSet ? value : null;

    private static Report Plain(
        string title, IMessage message, IList<string> components, IReadOnlyList<Warning> warnings, UnitSystem units) =>
        new(title, [new(title, ["Property", "Value"], Numbers([message], components, units))], warnings);

    private static Report Of(IEnumerable<Job> jobs) => new(
        "Jobs",
        [
            Table.Of(
                "Jobs",
                jobs,
                ("Id", job => job.Id),
                ("Kind", job => job.Kind),
                ("State", job => Words.Of(job.State)),
                ("Done (%)", job => (int)(100 * (job.Progress?.Fraction ?? 0))),
                ("Submitted (UTC)", job => Invariant($"{job.CreateTime?.ToDateTime():yyyy-MM-dd HH:mm:ss}")),
                ("Labels", job =>
                    string.Join(", ", job.Labels.Select(label => $"{label.Key}={label.Value}").Order(StringComparer.Ordinal))),
                ("Error", job => job.Error?.Message)).Trimmed(),
        ],
        []);
}

using Google.Protobuf;
using Thermo.Frontend.Reports;

namespace Thermo.Workbench.State;

/// <summary>Two components' parameters. A pair that is listed takes nothing from elsewhere, so it starts with all that it had.</summary>
/// <param name="Fluid">That which lists them.</param>
/// <param name="Resolved">What the service made of it, if that is known.</param>
/// <param name="J">The index of the first.</param>
/// <param name="I">That of the second, which is later.</param>
internal sealed record ComponentPair(Fluid Fluid, StateResponse? Resolved, int J, int I)
{
    public string First { get; } = FluidEdits.NameOf(Fluid.Components[J]);

    public string Second { get; } = FluidEdits.NameOf(Fluid.Components[I]);

    public Interaction? Listed => Fluid.Interactions.FirstOrDefault(pair => IsThis(pair.First, pair.Second));

    public ActivityPair? ListedActivity => Fluid.ActivityModel.Pairs.FirstOrDefault(pair => IsThis(pair.First, pair.Second));

    /// <summary>The components that are 1 and 2 in the names of the activity model's parameters.</summary>
    public (string First, string Second) ActivityOrder =>
        (ListedActivity?.First ?? FoundActivity?.First) is { } name && Is(name, I) ? (Second, First) : (First, Second);

    public IDictionary<string, double> ActivityValues => ListedActivity?.Parameters ?? FoundActivity?.Parameters ?? [];

    public string Origin => Listed is null ? OriginOf(Found?.Origin, Found?.Source) : "yours";

    public string ActivityOrigin => ListedActivity switch
    {
        null => OriginOf(FoundActivity?.Origin, FoundActivity?.Source),
        { InfiniteDilution: not null } => "yours, from infinite dilution",
        _ => "yours",
    };

    private ResolvedInteraction? Found =>
        Resolved?.Interactions.FirstOrDefault(pair => pair.Origin != InteractionOrigin.Caller && IsThis(pair.First, pair.Second));

    private ResolvedActivityPair? FoundActivity =>
        Resolved?.ActivityPairs.FirstOrDefault(pair => pair.Origin != InteractionOrigin.Caller && IsThis(pair.First, pair.Second));

    public double? Value(string parameter) => Sign(parameter) * Fields.Number((IMessage?)Listed ?? Found, parameter) + 0;

    public string Path(string parameter) =>
        Listed is { } pair ? $"fluid.interactions[{Fluid.Interactions.IndexOf(pair)}].{parameter}" : $"pair {J} {I}";

    public string ActivityPath(string parameter) => ListedActivity is { } pair
        ? $"fluid.activityModel.pairs[{Fluid.ActivityModel.Pairs.IndexOf(pair)}].parameters.{parameter}"
        : $"pair {J} {I} {parameter}";

    /// <param name="parameter">That which was typed.</param>
    /// <param name="value">Null if it was emptied.</param>
    /// <param name="all">The mixing rule's parameters.</param>
    public void Set(string parameter, double? value, List<string> all)
    {
        if (Listed is null && value is not null)
        {
            var made = new Interaction { First = First, Second = Second };
            all.ForEach(name => Fields.Set(made, name, Value(name) is { } had and not 0 ? had : null));
            Fluid.Interactions.Add(made);
        }

        if (Listed is { } pair)
        {
            Fields.Set(pair, parameter, Sign(parameter) * value);
            if (all.TrueForAll(name => Fields.Number(pair, name) is null))
            {
                Fluid.Interactions.Remove(pair);
            }
        }
    }

    public void SetActivity(string parameter, double? value)
    {
        if (ListedActivity is null && value is not null)
        {
            Fluid.ActivityModel.Pairs.Add(
                new ActivityPair { First = ActivityOrder.First, Second = ActivityOrder.Second, Parameters = { ActivityValues } });
        }

        if (ListedActivity is { } pair)
        {
            pair.Parameters.Remove(parameter);
            if (value is { } number)
            {
                pair.Parameters[parameter] = number;
            }
            else if (pair is { Parameters.Count: 0, InfiniteDilution: null })
            {
                Fluid.ActivityModel.Pairs.Remove(pair);
            }
        }
    }

    private static string OriginOf(InteractionOrigin? origin, string? source) => origin switch
    {
        InteractionOrigin.Databank => $"databank: {source}",
        InteractionOrigin.Estimated => $"estimated: {source}",
        InteractionOrigin.Default => "none known",
        _ => "not looked up",
    };

    /// <summary>λij changes its sign with the order, and a file may list the pair the other way round.</summary>
    private int Sign(string parameter) => parameter == "lambdaij" && Listed is { } pair && Is(pair.First, I) ? -1 : 1;

    private bool IsThis(string first, string second) => (Is(first, J) && Is(second, I)) || (Is(first, I) && Is(second, J));

    private bool Is(string name, int k) => Fluid.Components.ElementAtOrDefault(k) is { } component
        && FluidEdits.Is(name, component.Id, component.Name, Resolved?.ComponentNames.ElementAtOrDefault(k));
}

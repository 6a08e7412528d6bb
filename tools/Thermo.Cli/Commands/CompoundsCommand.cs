using Thermo.Cli.Input;
using Thermo.Cli.Output;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Commands;

internal static class CompoundsCommand
{
    public static Verb Compounds() => new Verb(
        "compounds",
        "Search the databank, show a compound, or keep your own",
        SearchAsync,
        "compounds butanol",
        "compounds --family ketones --out ketones.csv",
        "compounds ethanol -T 25C")
        .With(
        [
            new Argument<string?>("query")
            {
                Description = "A name, a part of one, a formula or a CAS number",
                Arity = ArgumentArity.ZeroOrOne,
            },
            Session.Option("--family", "name", "Such as alcohols"), Conditions.T.Option(), .. Session.Common(), .. OwnCompounds.Verbs(),
        ]);

    public static Verb Models() =>
        new Verb(
            "models",
            "The models, with their formulas and parameters",
            session => session.CallAndShowAsync(new ListModelsRequest()),
            "models")
            .With(Session.Common());

    /// <summary>An id shows its compound, and anything else lists what it finds.</summary>
    private static async Task SearchAsync(Session session)
    {
        var (query, temperatureK) = (session.Text("query") ?? "", Conditions.T.Typed(session));
        if (temperatureK is { } t)
        {
            var request = new PurePropertiesRequest { Compounds = { new Component { Id = query } }, TemperaturesK = { t } };
            await session.CallAndShowAsync(request);
            return;
        }

        try
        {
            if (query.Length > 0 && !session.Has("--family"))
            {
                await session.CallAndShowAsync(new GetCompoundRequest { Id = query });
                return;
            }
        }
        catch (Fault unknown) when (unknown.Reason is "COMPOUND_NOT_FOUND" or "INVALID_INPUT")
        {
            // It is a search, then.
        }

        var all = new ListCompoundsResponse();
        var page = new ListCompoundsRequest { Query = query, Family = session.Text("--family") ?? "", PageSize = 1000 };
        do
        {
            var found = await session.CallAsync<ListCompoundsResponse>(page);
            all.Compounds.Add(found.Compounds);
            (all.TotalSize, page.PageToken) = (found.TotalSize, found.NextPageToken);
        }
        while (page.PageToken.Length > 0);
        Results.Show(
            session, all.TotalSize > 0 ? all : throw new Fault($"No compound is like '{query}'."), Reporter.Of(all, session.Units));
    }
}

using Thermo.Cli.Input;
using Thermo.Cli.Output;
using Thermo.Frontend.Reports;

namespace Thermo.Cli.Commands;

internal static class FitCommand
{
    private delegate Task<SubmitJobRequest> WorkOf(Session session, string[] compounds, IList<DataSet> data);

    public static Verb Fit() => new Verb("fit", "Fit a model to a file of measurements, or to each file in a folder", null).With(
        Kind(
            "binary",
            "Binary parameters, from phase equilibria",
            async (session, compounds, data) => new()
            {
                BinaryFit = new()
                {
                    Fluid = await FluidAsync(session, compounds),
                    DataSets = { data },
                    Parameters = { Parameters(session) },
                    Loss = session.Choice<Loss>("--loss"),
                    Objective = session.Choice<Objective>("--objective"),
                    FitAlphas = session.Has("--fit-alphas") ? new() : null,
                    IncludeSurface = session.All("--chart").Contains("objective", StringComparer.OrdinalIgnoreCase),
                },
            },
            [
                "fit binary examples/ethanol-water.csv --components ethanol,water --model nrtl --plot fit.png --save fitted.json",
                "fit binary examples/data --model wilson --out fits.xlsx",
            ],
            ObjectiveOption(),
            Session.Flag("--fit-alphas", "First fit each compound's alpha function")),
        Kind(
            "compare",
            "Several models on the same data, ranked",
            async (session, compounds, data) =>
            {
                var work = new ModelComparison
                {
                    DataSets = { data },
                    Loss = session.Choice<Loss>("--loss"),
                    Objective = session.Choice<Objective>("--objective"),
                };
                foreach (var model in (session.Text("--models") ?? "nrtl,wilson,uniquac").Split(',', StringSplitOptions.TrimEntries))
                {
                    work.Models.Add(
                        new CandidateModel
                        {
                            Name = model,
                            Fluid = await FluidAsync(session, compounds, model),
                            Parameters = { Parameters(session) },
                        });
                }

                return new() { ModelComparison = work };
            },
            ["fit compare examples/ethanol-water.csv --components ethanol,water --models nrtl,wilson,pr"],
            ObjectiveOption(),
            Session.Option("--models", "list", "By default nrtl,wilson,uniquac")),
        Kind(
            "alpha",
            "A compound's alpha function, from its vapour pressures",
            async (session, compounds, data) =>
            {
                var fluid = await FluidAsync(session, compounds);
                fluid.Components[0].Alpha ??= new() { Name = "mathias-copeman" };
                var work = new AlphaFit
                {
                    Fluid = fluid,
                    DataSets = { data },
                    Parameters = { Parameters(session) },
                    Loss = session.Choice<Loss>("--loss"),
                };
                work.KeepPhysical = session.Has("--keep-physical");
                return new() { AlphaFit = work };
            },
            ["fit alpha examples/water-vapour-pressure.csv --components water --model prsv --plot alpha.png"],
            Session.Flag("--keep-physical", "Keep alpha positive, falling and convex")),
        Kind(
            "melting",
            "A compound's solid, from its melting points",
            async (session, compounds, data) =>
            {
                var fluid = await FluidAsync(session, compounds);
                (fluid.Components[0].Solid ??= new()).Model = session.Text("--solid-model") ?? fluid.Components[0].Solid.Model;
                return new()
                {
                    MeltingFit = new()
                    {
                        Fluid = fluid,
                        DataSets = { data },
                        Parameters = { Parameters(session) },
                        Loss = session.Choice<Loss>("--loss"),
                    },
                };
            },
            ["fit melting examples/tetracosane-melting.csv --components n-tetracosane --solid-model melting-line"],
            Session.Option("--solid-model", "name", "volume (the default) or melting-line")));

    public static Verb Check() => new Verb(
        "check",
        "Show how a file is read, and test its vapour-liquid data for consistency",
        CheckAsync,
        "check examples/ethanol-water.csv --components ethanol,water")
        .With([.. DataFiles.Options(), FluidInput.Options().First(), .. Session.Common()]);

    private static async Task CheckAsync(Session session)
    {
        var (data, compounds) = await DataFiles.ReadAsync(session, session.Text("data")!);
        var reading = Reporter.Of(data, session.Units);
        try
        {
            var tests = await session.CallAsync<CheckConsistencyResponse>(
                new CheckConsistencyRequest { Fluid = await FluidAsync(session, compounds), DataSets = { data.DataSets } });
            var verdicts = Reporter.Of(tests, session.Units);
            Results.Show(session, tests, verdicts with
            {
                Tables = [.. reading.Tables.Where(table => !table.IsData), .. verdicts.Tables],
                Warnings = [.. reading.Warnings, .. verdicts.Warnings],
            });
        }
        catch (Fault untestable) when (untestable.Field is "points" or "fluid.components")
        {
            // Vapour pressures and solubilities have no such test, but it still matters how they are read.
            session.Warn($"Consistency was not tested. {untestable.Message}");
            Results.Show(session, data, reading);
        }
    }

    private static Option ObjectiveOption() =>
        Session.Option("--objective", "name", "bubble-pressure, bubble-temperature, flash-distance or maximum-likelihood");

    private static string[] Parameters(Session session) => NameList.Parameters(session.Text("--parameters"));

    private static async Task<Fluid> FluidAsync(Session session, string[] compounds, string? model = null) =>
        compounds.Length > 0 && !compounds.Contains("")
            ? (await FluidInput.ReadAsync(session, compounds, model)).Fluid
            : throw new Fault("The file does not name its compounds. Give them, as in --components ethanol,water.");

    private static Verb Kind(string name, string description, WorkOf workOf, string[] examples, params Symbol[] own) =>
        new Verb(name, description, session => RunAsync(session, workOf), examples).With(
        [
            .. DataFiles.Options(), .. own,
            Session.Option("--parameters", "list", "Those to fit, such as kij or b12K,b21K,alpha; by default the model's usual ones"),
            Session.Option("--loss", "name", "squares (the default), huber or cauchy"),
            Results.SaveOption(), .. Session.PlotOptions(),
            .. FluidInput.Options("--solid", "--volume-shift", "--mass", name == "compare" ? "--model" : ""), .. Session.Common(),
        ]);

    private static async Task<SubmitJobRequest> PrepareAsync(Session session, string path, WorkOf workOf)
    {
        var (data, compounds) = await DataFiles.ReadAsync(session, path);
        foreach (var warning in data.Warnings)
        {
            session.Warn($"{Path.GetFileName(path)}: {DataFiles.InOptions(warning.Message)}", warning.Code);
        }

        return await workOf(session, compounds, data.DataSets);
    }

    private static async Task RunAsync(Session session, WorkOf workOf)
    {
        var path = session.Text("data")!;
        if (!Directory.Exists(path))
        {
            await session.CallAndShowAsync(await PrepareAsync(session, path, workOf));
            return;
        }

        var files = DataFiles.In(path) is [_, ..] found
            ? found
            : throw new Fault($"{path} holds no .csv, .tsv, .txt, .dat, .xlsx or .xml file.");
        var batch = new FolderBatch(session);
        foreach (var file in files)
        {
            await batch.AddAsync(file, () => PrepareAsync(session, file, workOf));
        }

        await batch.RunAsync();
    }
}

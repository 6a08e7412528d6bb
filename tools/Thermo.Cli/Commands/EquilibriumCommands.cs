using Thermo.Cli.Input;
using Thermo.Cli.Output;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Cli.Commands;

internal static class EquilibriumCommands
{
    public static Verb Flash() => new Verb(
        "flash",
        "The stable phases, at any two of T, P, H, S, U, V and the vapour fraction",
        FlashAsync,
        "flash methane=0.9 ethane=0.1 -T -80C -P 30bar",
        "flash air -P 1atm -Q 0.5 --units si",
        "flash ethanol=40 water=60 --mass --model nrtl -T 85C -P 0barg",
        "flash methane=0.8 propane=0.15 n-heptane=0.05 --conditions examples/conditions.csv --out results.csv",
        "flash examples/flash.json --json")
        .With(
        [
            FluidInput.Components(), .. Conditions.All.Select(each => each.Option()),
            Session.Option(
                "--conditions", "file", "A table with a row for each flash, and columns such as 'T (°C)', 'P/bar' or a component"),
            DataFiles.HintOption(), .. Shared(), .. FluidInput.Options(), .. Session.Common(),
        ]);

    public static Verb State() => new Verb(
        "state",
        "The properties of one phase, whether or not it would split, at two of T, P and V",
        async session =>
        {
            var request = Conditions.Fill(session, await FluidInput.RequestAsync<StateRequest>(session));
            request.Root = session.Has("--root") ? session.Choice<Root>("--root") : request.Root;
            await session.CallAndShowAsync(request);
        },
        "state CO2 -T 40C -P 100bar --units field")
        .With(
        [
            FluidInput.Components(), Conditions.T.Option(), Conditions.P.Option(), Conditions.V.Option(),
            Session.Option("--root", "name", "stable (the default), liquid, vapour or solid"), .. FluidInput.Options(), .. Session.Common(),
        ]);

    public static Verb Saturation() => new Verb(
        "saturation",
        "Every phase boundary at a temperature or a pressure",
        async session =>
        {
            var request = Conditions.Fill(session, await FluidInput.RequestAsync<SaturationRequest>(session));
            request.Kind = session.Has("--kind") ? session.Choice<SaturationKind>("--kind") : request.Kind;
            (request.MaxPhases, request.Pore, request.Tension) = Extras(session, request.MaxPhases, request.Pore, request.Tension);
            await session.CallAndShowAsync(request);
        },
        "saturation methane=0.8 propane=0.15 n-heptane=0.05 -T 80C",
        "saturation methane=0.95 CO2=0.05 --solid CO2 -P 10bar --kind solid")
        .With(
        [
            FluidInput.Components(), Conditions.T.Option(), Conditions.P.Option(),
            Session.Option(
                "--kind", "name", "Only these, such as bubble, dew or solid"), .. Shared(), .. FluidInput.Options(), .. Session.Common(),
        ]);

    private static Symbol[] Shared() =>
    [
        Session.Option("--max-phases", "count", "2 is the quick mode, which checks less"),
        Session.Option("--pore", "radius", "In a pore that the liquid wets, such as 10nm"),
        Session.Flag("--tension", "Give the interfacial tensions"),
    ];

    private static (int, Pore?, TensionModel?) Extras(Session session, int maxPhases, Pore? pore, TensionModel? tension) => (
        session.Count("--max-phases") ?? maxPhases,
        session.Quantity("--pore", Dimension.Length) is { } radius ? new(pore ?? new()) { RadiusM = radius } : pore,
        session.Has("--tension") && !session.Has("--pore") ? tension ?? new() : tension);

    private static async Task FlashAsync(Session session)
    {
        var request = await FluidInput.RequestAsync<FlashRequest>(session);
        (request.MaxPhases, request.Pore, request.Tension) = Extras(session, request.MaxPhases, request.Pore, request.Tension);
        if (session.Text("--conditions") is not { } path)
        {
            Conditions.Fill(session, session.Has("--hint") ? throw new Fault("--hint goes only with --conditions.") : request);
            await session.CallAndShowAsync(Conditions.All.Count(each => Fields.Number(request, each.Field) is not null) < 2
                ? throw new Fault("Give two of -T, -P, -H, -S, -U, -V and -Q, as in -T 25C -P 1atm.")
                : request);
            return;
        }

        var batch = CaseFile.Fill(
            new BatchFlashRequest(), new() { Fluid = request.Fluid, Composition = { request.Composition }, Basis = request.Basis });
        (batch.MaxPhases, batch.Pore, batch.Tension, batch.Solver) = (request.MaxPhases, request.Pore, request.Tension, request.Solver);
        var (labels, rows) = await ConditionsTable.AddPointsAsync(session, path, batch);
        var response = await session.CallAsync<BatchFlashResponse>(batch);
        var report = Reporter.Of(response, session.Units);
        var joined = new Table(
            report.Title,
            [.. labels.Headings, .. report.Main.Headings],
            [.. labels.Rows.Zip(report.Main.Rows, object?[] (a, b) => [.. a, .. b])]);
        Results.Show(session, response, report with { Tables = [joined] });
        if (response.Results.Index().Where(each => each.Item.Error is not null).ToList() is [var (k, first), ..] failed)
        {
            var why = first.Error.Message.Replace(Invariant($"points[{k}]."), "", StringComparison.Ordinal);
            throw new Fault(Invariant($"{failed.Count} of {rows.Length} rows have no answer. {path}, row {rows[k]}: {why}"));
        }
    }
}

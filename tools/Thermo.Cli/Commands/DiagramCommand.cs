using Google.Protobuf;
using Thermo.Cli.Input;
using Thermo.Frontend.Reports;
using Thermo.Frontend.Units;

namespace Thermo.Cli.Commands;

internal static class DiagramCommand
{
    private static readonly (string Option, string Field, Dimension Dimension)[] Bounds =
    [
        ("--min-temperature", "minTemperatureK", Dimension.Temperature), ("--max-temperature", "maxTemperatureK", Dimension.Temperature),
        ("--min-pressure", "minPressurePa", Dimension.Pressure), ("--max-pressure", "maxPressurePa", Dimension.Pressure),
    ];

    public static Verb Make() => new Verb("diagram", "A phase diagram, or a table of properties", null).With(
        Kind<Envelope>(
            "envelope",
            "The phase boundaries of a feed over T and P",
            "methane=0.8 propane=0.15 n-heptane=0.05 --vapor-fractions 0.8,0.9 --plot envelope.png",
            (session, work) =>
            {
                work.VaporFractions.Add(List(session, "--vapor-fractions", Dimension.Number));
                work.MaxPhases = session.Count("--max-phases") ?? 0;
                return new() { Envelope = work };
            },
            Session.Option("--vapor-fractions", "list", "Lines to add, such as 0.1,0.5"),
            Session.Option("--max-phases", "count", "2 is the quick mode, which checks less")),
        Kind<PureDiagram>(
            "pure",
            "A pure substance's saturation curve, with isotherms and isobars",
            "propane --isotherms 0C,50C,120C --chart P-H --plot propane.svg",
            (session, work) =>
            {
                work.IsothermsK.Add(List(session, "--isotherms", text => Dimension.Temperature.Parse(text)));
                work.IsobarsPa.Add(List(session, "--isobars", text => Dimension.Pressure.Parse(text)));
                return new() { PureDiagram = work };
            },
            Session.Option("--isotherms", "list", "Such as 0C,50C"),
            Session.Option("--isobars", "list", "Such as 1bar,10bar")),
        Kind<BinaryDiagram>(
            "binary",
            "P-x-y at a temperature, or T-x-y at a pressure",
            "ethanol water --model nrtl -P 1atm --plot txy.pdf",
            (_, work) => new() { BinaryDiagram = work },
            Conditions.T.Option(),
            Conditions.P.Option()),
        Kind<GlobalDiagram>(
            "global",
            "A binary's critical, three-phase and azeotropic lines",
            "CO2 n-octane --plot global.png",
            (_, work) => new() { GlobalDiagram = work }),
        Kind<TernaryDiagram>(
            "ternary",
            "Binodals and tie lines at T and P",
            "water ethanol toluene --model unifac -T 25C -P 1atm --plot ternary.png",
            (_, work) => new() { TernaryDiagram = work },
            Conditions.T.Option(),
            Conditions.P.Option()),
        Kind<PropertyTable>(
            "table",
            "Properties over a grid of T and P",
            "methane -T 200K..400K..5 -P 1bar..300bar --properties compressibility --plot z.png --out z.xlsx",
            (session, work) =>
            {
                (work.Temperature, work.Pressure) =
                    (AxisOf(session, "--temperatures", Dimension.Temperature), AxisOf(session, "--pressures", Dimension.Pressure));
                work.Properties.Add(List(session, "--properties", name => name));
                work.Root = session.Choice<Root>("--root");
                return new() { PropertyTable = work };
            },
            Session.Option("--temperatures", "axis", "A list such as 0C,25C, or from..to..count", "-T"),
            Session.Option("--pressures", "axis", "The same", "-P"),
            Session.Option("--properties", "list", "Such as compressibility,vaporFraction,liquid.densityKgPerM3"),
            Session.Option("--root", "name", "liquid or vapour, in place of the equilibrium")));

    private static Verb Kind<T>(
        string name, string description, string example, Func<Session, T, SubmitJobRequest> finish, params Symbol[] own)
        where T : IMessage, new()
    {
        async Task RunAsync(Session session)
        {
            var work = Conditions.Fill(
                session, CaseFile.Fill(new T(), await FluidInput.ReadAsync(session, session.All(FluidInput.ArgumentName))));
            var bounds = new SearchRange();
            Array.ForEach(Bounds, bound => Fields.Set(bounds, bound.Field, session.Quantity(bound.Option, bound.Dimension)));
            work.Descriptor.FindFieldByName("range")?.Accessor.SetValue(work, bounds);
            await session.CallAndShowAsync(finish(session, work));
        }

        return new Verb(name, description, RunAsync, $"diagram {name} {example}").With(
        [
            FluidInput.Components(), .. own, .. Bounds.Where(_ => name is not ("ternary" or "table"))
                .Select(bound => Session.Option(bound.Option, "quantity", "Of the range")),
            .. Session.PlotOptions(), .. FluidInput.Options(Fields.Find(new T(), "basis") is null ? ["--mass"] : []), .. Session.Common(),
        ]);
    }

    private static T[] List<T>(Session session, string option, Func<string, T> parse) => Session.Within(
        option, () => session.Text(option)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(parse)
            .ToArray() ?? []);

    private static Axis AxisOf(Session session, string option, Dimension dimension) =>
        (session.Text(option) ?? throw new Fault($"{option} is missing.")).Split("..") switch
        {
            [_] => new() { Values = { List(session, option, text => dimension.Parse(text)) } },
            [var from, var to, .. var count] => Session.Within(option, () => new Axis
            {
                From = dimension.Parse(from),
                To = dimension.Parse(to),
                Count = count is [] ? 0 : count is [var text]
                    && int.TryParse(text, out var number) ? number : throw new Fault("must be like 1bar..50bar..20."),
            }),
            _ => new(),
        };
}

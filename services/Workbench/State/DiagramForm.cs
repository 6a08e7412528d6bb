using Google.Protobuf;
using Thermo.Frontend.Reports;

namespace Thermo.Workbench.State;

/// <summary>What is typed on the page of diagrams, and the jobs that it makes.</summary>
internal sealed class DiagramForm
{
    public const string OfFeed = "Envelope";
    public const string Pure = "Pure substance";
    public const string Binary = "Binary";
    public const string Global = "Global binary";
    public const string Ternary = "Ternary";
    public const string Surfaces = "Property surfaces";

    private const string IsothermLabel = "An isotherm";
    private const string VaporRootLabel = "Vapour root";
    private const int Isotherms = 14;
    private const int Side = 40;

    /// <summary>By what each is called, the properties that it takes.</summary>
    private static readonly Dictionary<string, string[]> Presets = new()
    {
        ["P-V-T"] = [],
        ["Z-P-T"] = ["compressibility"],
        ["Z-P-T, reduced"] = ["compressibility", "reducedTemperature", "reducedPressure"],
        ["Fugacity of both roots"] = ["fugacitiesPa"],
        ["H, S and G"] = ["enthalpyJPerMol", "entropyJPerMolK", "gibbsEnergyJPerMol"],
        ["Vapour fraction"] = ["vaporFraction"],
    };

    public static string[] Kinds { get; } = [OfFeed, Pure, Binary, Global, Ternary, Surfaces];

    public static IEnumerable<string> SurfaceNames => Presets.Keys;

    public string Kind { get; set; } = OfFeed;

    public string Surface { get; set; } = "P-V-T";

    /// <summary>Holds T and P, for the diagrams that are at one of them or both.</summary>
    public TernaryDiagram Held { get; } = new() { TemperatureK = 298.15, PressurePa = 101_325 };

    public bool IsIsotherm { get; set; }

    public SearchRange Range { get; private set; } = new();

    public List<double> VaporFractions { get; set; } = [];

    public List<double> IsothermsK { get; set; } = [];

    public List<double> IsobarsPa { get; set; } = [];

    public string OtherModels { get; set; } = "";

    public bool WantsVaporPressures { get; set; }

    public bool WantsSurface { get; set; }

    /// <summary>The chart to show first.</summary>
    public string? Chart => Kind == Global && WantsSurface ? "P-T-x" : Kind == Surfaces ? "surface" : null;

    private string[] OtherNames => OtherModels.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Draws from a copy, as the user may go on typing between the jobs of one plot.</summary>
    public Task DrawAsync(Desk desk, CancellationToken cancellation)
    {
        var copy = (DiagramForm)MemberwiseClone();
        copy.Range = Range.Clone();
        return copy.DrawAsync(desk, desk.Case.Clone(), cancellation);
    }

    /// <summary>Whether drawing now would make this result again.</summary>
    public bool Makes(SavedResult result, IMessage request, Case saved) =>
        InputReport.AskSame(Work(saved, saved.Fluid), request) && OverlaysOf(result) is var (models, hasVaporPressures, hasSurface)
        && models.SequenceEqual(OtherNames.Distinct())
        && hasVaporPressures == (Kind == OfFeed && WantsVaporPressures)
        && hasSurface == (Kind == Global && WantsSurface);

    /// <summary>Fills the form as it was for a saved result, if that is of a diagram.</summary>
    public void Take(SavedResult result)
    {
        var job = SavedReports.RequestOf(result) as SubmitJobRequest ?? new();
        (string Kind, IMessage? Work)[] all =
            [
                (OfFeed, job.Envelope),
                (Pure, job.PureDiagram),
                (Binary, job.BinaryDiagram),
                (Global, job.GlobalDiagram),
                (Ternary, job.TernaryDiagram),
                (Surfaces, job.PropertyTable),
            ];
        if (Array.Find(all, each => each.Work is not null) is (var kind, { } work))
        {
            (Kind, IsIsotherm) = (kind, job.BinaryDiagram?.HasTemperatureK ?? false);
            Range = job.PropertyTable is { Temperature: { HasFrom: true, Reduced: false } t, Pressure: { HasFrom: true, Reduced: false } p }
                ? new() { MinTemperatureK = t.From, MaxTemperatureK = t.To, MinPressurePa = p.From, MaxPressurePa = p.To }
                : Fields.Find(work, "range")?.Accessor.GetValue(work) as SearchRange ?? new();
            Surface = Presets.FirstOrDefault(each => job.PropertyTable?.Properties.SequenceEqual(each.Value) is true).Key ?? Surface;
            (Held.TemperatureK, Held.PressurePa) =
                (Fields.Number(work, "temperatureK") ?? Held.TemperatureK, Fields.Number(work, "pressurePa") ?? Held.PressurePa);
            (VaporFractions, IsothermsK, IsobarsPa) =
                ([.. job.Envelope?.VaporFractions ?? []], [.. job.PureDiagram?.IsothermsK ?? []], [.. job.PureDiagram?.IsobarsPa ?? []]);
            (var models, WantsVaporPressures, WantsSurface) = OverlaysOf(result);
            OtherModels = string.Join(", ", models);
        }
    }

    /// <summary>What the form asked for beside the diagram itself, by the labels of the overlays.</summary>
    private static (IEnumerable<string> Models, bool HasVaporPressures, bool HasSurface) OverlaysOf(SavedResult result)
    {
        var labels = result.Overlays.Select(each => each.Label).ToList();
        var pure = labels.Intersect(result.Request.Unpack<SubmitJobRequest>().Envelope?.Fluid?.Components.Select(FluidEdits.NameOf) ?? []);
        return (labels.Except([.. pure, IsothermLabel, VaporRootLabel]), pure.Any(), labels.Contains(IsothermLabel));
    }

    private async Task DrawAsync(Desk desk, Case saved, CancellationToken cancellation)
    {
        var fluid = saved.Fluid;
        var models = OtherNames.Select(name => (name, Work(saved, Other(fluid, name, desk.Models!)))).ToList();
        var own = Work(saved, fluid);
        own.Labels["fluid"] = Desk.JobLabel(string.Join(" + ", fluid.Components.Select(FluidEdits.NameOf)));
        var result = await desk.SendAsync(own, cancellation);
        foreach (var (label, work) in Companions(saved, fluid, result).Concat(models))
        {
            try
            {
                (work.Labels["fluid"], work.Labels["overlay"]) = (own.Labels["fluid"], Desk.JobLabel(label));
                result.Overlays.Add(await desk.SendAsync(work, cancellation, label));
            }
            catch (Fault fault)
            {
                desk.Fault = new($"{label} could not be drawn. {fault.Message}");
            }
        }

        desk.Keep(result);
    }

    private static Fluid Other(Fluid fluid, string name, ListModelsResponse models)
    {
        try
        {
            return ModelNames.Apply(fluid, name, models);
        }
        catch (Fault fault)
        {
            throw new Fault($"models: {fault.Message}", "models");
        }
    }

    private static double Needed(IMessage holder, string field, string path) =>
        Fields.Number(holder, field) ?? throw new Fault($"{path}: is missing.", path);

    private SubmitJobRequest Work(Case saved, Fluid fluid, Root root = Root.Liquid)
    {
        T Of<T>(T work)
            where T : IMessage => CaseFile.Fill(work, new() { Fluid = fluid, Composition = { saved.Composition }, Basis = saved.Basis });
        double Held(string field) => Needed(this.Held, field, field);
        double Bound(string field) => Needed(Range, field, $"range.{field}");
        return Kind switch
        {
            OfFeed => new() { Envelope = Of(new Envelope { Range = Range, VaporFractions = { VaporFractions } }) },
            Pure => new() { PureDiagram = Of(new PureDiagram { Range = Range, IsothermsK = { IsothermsK }, IsobarsPa = { IsobarsPa } }) },
            Binary => new()
            {
                BinaryDiagram = Of<BinaryDiagram>(IsIsotherm
                    ? new() { TemperatureK = Held("temperatureK"), Range = Only("minPressurePa", "maxPressurePa") }
                    : new() { PressurePa = Held("pressurePa"), Range = Only("minTemperatureK", "maxTemperatureK") }),
            },
            Global => new() { GlobalDiagram = Of(new GlobalDiagram { Range = Range }) },
            Ternary => new() { TernaryDiagram = Of(this.Held.Clone()) },
            _ => new()
            {
                PropertyTable = Of(new PropertyTable
                {
                    Temperature = new() { From = Bound("minTemperatureK"), To = Bound("maxTemperatureK"), Count = Side },
                    Pressure = new()
                    {
                        From = Bound("minPressurePa"),
                        To = Bound("maxPressurePa"),
                        Count = 2 * Side,
                        Logarithmic = Surface == "P-V-T",
                    },
                    Properties = { Presets[Surface] },
                    Root = Presets[Surface] is ["fugacitiesPa"] ? root : default,
                }),
            },
        };
    }

    private SearchRange Only(params string[] fields)
    {
        var range = new SearchRange();
        Array.ForEach(fields, field => Fields.Set(range, field, Fields.Number(Range, field)));
        return range;
    }

    /// <summary>The further jobs of the same model that the plot draws on.</summary>
    private IEnumerable<(string Label, SubmitJobRequest Work)> Companions(Case saved, Fluid fluid, SavedResult result)
    {
        if (Kind == OfFeed && WantsVaporPressures)
        {
            return fluid.Components.Select((component, i) => (FluidEdits.NameOf(component), new SubmitJobRequest
            {
                Envelope = new() { Fluid = fluid, Range = Range, Composition = { fluid.Components.Select((_, k) => k == i ? 1.0 : 0) } },
            }));
        }

        if (Kind == Global && WantsSurface && result.Response.Unpack<JobResult>().GlobalDiagram.CriticalPoints is [_, ..] critical)
        {
            var (fromK, toK) = (0.7 * critical.Min(point => point.TemperatureK), 0.98 * critical.Max(point => point.TemperatureK));
            return Enumerable.Range(0, Isotherms).Select(k => (IsothermLabel, new SubmitJobRequest
            {
                BinaryDiagram = new() { Fluid = fluid, TemperatureK = double.Lerp(fromK, toK, k / (Isotherms - 1.0)) },
            }));
        }

        return Kind == Surfaces && Presets[Surface] is ["fugacitiesPa"] ? [(VaporRootLabel, Work(saved, fluid, Root.Vapor))] : [];
    }
}

using Google.Protobuf;
using Thermo.Frontend.Reports;

namespace Thermo.Workbench.State;

/// <summary>What is typed on the page of calculations.</summary>
internal sealed class CalculationForm
{
    private const string T = "temperatureK";
    private const string P = "pressurePa";
    private const string V = "molarVolumeM3PerMol";

    /// <summary>For each call, the sets of fields that can fix it.</summary>
    private static readonly (string Name, IMessage Request, string[][] Givens)[] Calls =
    [
        ("Flash", new FlashRequest(),
            [
                [T, P],
                [P, "enthalpyJPerMol"],
                [P, "entropyJPerMolK"],
                [P, "vaporFraction"],
                [T, "vaporFraction"],
                [T, V],
                [T, "entropyJPerMolK"],
                ["internalEnergyJPerMol", V],
            ]),
        ("Saturation points", new SaturationRequest(), [[T], [P]]),
        ("One phase", new StateRequest(), [[T, P], [T, V], [P, V]]),
        ("Activity coefficients", new ActivityRequest(), [[T, P]]),
        ("Solubility", new SolubilityRequest(), [[T, P]]),
        ("Critical points", new CriticalPointsRequest(), [[]]),
    ];

    public static IEnumerable<string> Names => Calls.Select(call => call.Name);

    public string Call
    {
        get;
        set => (field, Given) = (value, Calls.First(call => call.Name == value).Givens[0]);
    } = Calls[0].Name;

    public string[][] Givens => Calls.First(call => call.Name == Call).Givens;

    public string[] Given { get; set; } = Calls[0].Givens[0];

    /// <summary>Holds every value, so that none is lost when another call is chosen.</summary>
    public FlashRequest Values { get; } = new() { TemperatureK = 298.15, PressurePa = 101_325 };

    public Root Root { get; set; } = Root.Stable;

    public bool WantsTension { get; set; }

    public double? PoreRadiusM { get; set; }

    /// <summary>Empty for the one component that may freeze.</summary>
    public string Solute { get; set; } = "";

    public bool TakesPore => Call is "Flash" or "Saturation points";

    public IMessage Request(Case saved)
    {
        var request = CaseFile.Fill(Calls.First(call => call.Name == Call).Request.Descriptor.Parser.ParseFrom(ByteString.Empty), saved);
        foreach (var name in Given)
        {
            Fields.Set(request, name, Fields.Number(Values, name) ?? throw new Fault($"{name}: is missing.", name));
        }

        var pore = PoreRadiusM is { } radius ? new Pore { RadiusM = radius } : null;
        var tension = WantsTension && pore is null ? new TensionModel() : null;
        return request switch
        {
            FlashRequest flash => new FlashRequest(flash) { Pore = pore, Tension = tension },
            SaturationRequest line => new SaturationRequest(line) { Pore = pore, Tension = tension },
            StateRequest state => new StateRequest(state) { Root = Root },
            SolubilityRequest solid => new SolubilityRequest(solid) { Solute = Solute },
            _ => request,
        };
    }

    /// <summary>Fills the form as it was for a saved request, if that is one of its calls.</summary>
    public void Take(IMessage? request)
    {
        if (Array.Find(Calls, call => call.Request.Descriptor == request?.Descriptor).Name is { } name)
        {
            Call = name;
            Given = Array.Find(Givens, fields => fields.All(each => Fields.Number(request, each) is not null)) ?? Given;
            Array.ForEach(Given, each => Fields.Set(Values, each, Fields.Number(request, each)));
            Root = request is StateRequest { Root: not Root.Unspecified } state ? state.Root : Root;
            PoreRadiusM = ((request as FlashRequest)?.Pore ?? (request as SaturationRequest)?.Pore)?.RadiusM;
            WantsTension = request is FlashRequest { Tension: not null } or SaturationRequest { Tension: not null };
            Solute = (request as SolubilityRequest)?.Solute ?? Solute;
        }
    }
}

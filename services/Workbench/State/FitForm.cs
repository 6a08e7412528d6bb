using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Thermo.Frontend.Charts;
using Thermo.Frontend.Reports;

namespace Thermo.Workbench.State;

/// <summary>What is typed on the page of fits, from the file to the job.</summary>
internal sealed class FitForm
{
    public const string Binary = "Binary parameters";
    public const string Comparison = "Compare models";
    public const string Alpha = "Alpha function";
    public const string Melting = "Melting line";
    public const int LargestFileBytes = 8 << 20;

    /// <summary>Counts the readings, as only the latest may be shown.</summary>
    private int _asked;
    private Task _reading = Task.CompletedTask;

    public string FileName { get; set; } = "";

    public byte[] File { get; set; } = [];

    /// <summary>It takes the place of the file.</summary>
    public string Pasted { get; set; } = "";

    public ReadingHints Hints { get; } = new();

    public string Compounds { get; set; } = "";

    public string Columns { get; set; } = "";

    public SavedResult? Reading { get; private set; }

    public SavedResult? Consistency { get; private set; }

    public string Kind { get; set; } = Binary;

    /// <summary>As <see cref="ModelNames"/> reads it; empty for that of the case's fluid.</summary>
    public string Model { get; set; } = "nrtl";

    public string Models { get; set; } = "nrtl, wilson, uniquac";

    public string AlphaName { get; set; } = "mathias-copeman";

    public string SolidModel { get; set; } = "volume";

    public string Parameters { get; set; } = "";

    public Loss Loss { get; set; } = Loss.Squares;

    public Objective Objective { get; set; }

    public bool HasData => File.Length > 0 || Pasted.Trim().Length > 0;

    public string[] Kinds => IsPure ? [Alpha, Melting] : [Binary, Comparison];

    private IList<DataSet> Data { get; set; } = [];

    private bool IsPure => Data.SelectMany(set => set.Points).All(point => !point.HasX1 && !point.HasY1);

    /// <summary>Gives a fit its model's whole curves, after and, where that fluid is known, before.</summary>
    public static async Task TraceAsync(Desk desk, SavedResult result, Fluid? before, CancellationToken cancellation)
    {
        if (FitOutcome.Of(result.Response.Unpack<JobResult>()) is { } fit)
        {
            var curves = await FitCurves.TraceAsync(desk.Backend, fit, before, cancellation);
            result.Overlays.Add(curves.Select(curve => new SavedResult { Response = Any.Pack(curve) }));
        }
    }

    public Task ReadAsync(Desk desk, CancellationToken cancellation) => _reading = ReadAsync(desk, ++_asked, cancellation);

    /// <summary>Whether fitting now would make the result of this request again.</summary>
    public bool Makes(IMessage request, Desk desk) => Reading is null ? !HasData : InputReport.AskSame(Work(desk), request);

    public async Task RunAsync(Desk desk, CancellationToken cancellation)
    {
        // The click that starts a fit also leaves the field that was typed in, and so starts a reading. That reports its own fault.
        while (!_reading.IsCompleted)
        {
            await Task.WhenAny(_reading).WaitAsync(cancellation);
        }

        if (Reading is not null)
        {
            var work = Work(desk);
            work.Labels["file"] = Desk.JobLabel(Pasted.Trim().Length > 0 ? "pasted" : FileName);
            var result = await desk.SendAsync(work, cancellation);
            await TraceAsync(desk, result, work.BinaryFit?.Fluid, cancellation);
            desk.Keep(result);
        }
    }

    private static bool IsBubblePoint(MeasuredPoint point) =>
        point is { HasX1: true, HasSecondLiquidX1: false, Kind: PointKind.Unspecified or PointKind.VaporLiquid };

    /// <summary>The last reading stays on show until this one ends, so that no button moves from under the pointer.</summary>
    private async Task ReadAsync(Desk desk, int asked, CancellationToken cancellation)
    {
        var (hints, isPasted) = (new ReadingHints(Hints) { Compounds = { NameList.Split(Compounds) } }, Pasted.Trim().Length > 0);
        hints.Columns.Add(Columns.Trim().Length > 0 ? Columns.Split(',', StringSplitOptions.TrimEntries) : []);
        var content = ByteString.CopyFrom(isPasted ? Encoding.UTF8.GetBytes(Pasted) : File);
        var request = new ReadMeasurementsRequest { FileName = isPasted ? "pasted" : FileName, Content = content, Hints = hints };
        SavedResult? reading = null, tests = null;
        try
        {
            reading = HasData ? await desk.SendAsync(request, cancellation) : null;
            if (reading is not null && asked == _asked)
            {
                (Reading, Data) = (reading, reading.Response.Unpack<ReadMeasurementsResponse>().DataSets);
                Kind = Kinds.Contains(Kind) ? Kind : Kinds[0];
                var check = new CheckConsistencyRequest { Fluid = Plain(), DataSets = { Data } };
                tests = Data.SelectMany(set => set.Points).Any(IsBubblePoint) ? await desk.SendAsync(check, cancellation) : null;
            }
        }
        catch (Fault) when (asked != _asked)
        {
            // It concerns what has since been changed.
        }
        finally
        {
            (Reading, Consistency) = asked == _asked ? (reading, tests) : (Reading, Consistency);
        }
    }

    private Fluid Plain()
    {
        var names = NameList.Split(Compounds) is [_, ..] typed ? typed : [.. Data.MaxBy(set => set.Compounds.Count)!.Compounds];
        return names.Length == (IsPure ? 1 : 2) && !names.Contains("")
            ? new() { Components = { names.Select(name => new Component { Id = name }) } }
            : throw new Fault(
                $"hints.compounds: Name {(IsPure ? "the one compound" : "the two compounds")} of the data.", "hints.compounds");
    }

    private SubmitJobRequest Work(Desk desk)
    {
        Fluid With(string model, string path)
        {
            try
            {
                return model.Trim().Length == 0 ? desk.Case.Fluid.Clone() : ModelNames.Apply(Plain(), model, desk.Models!);
            }
            catch (Fault fault) when (fault.Field is null)
            {
                throw new Fault($"{path}: {fault.Message}", path);
            }
        }

        // Not by the names of models, among which "rkpr" is a cubic too.
        Fluid WithAlpha() => AlphaName.Length == 0
            ? desk.Case.Fluid.Clone()
            : new() { Components = { new Component(Plain().Components[0]) { Alpha = new() { Name = AlphaName } } } };

        var names = NameList.Parameters(Parameters);
        var candidates = Models.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(name => new CandidateModel { Name = name, Fluid = With(name, "models"), Parameters = { names } });
        return Kind switch
        {
            Binary => new()
            {
                BinaryFit = new()
                {
                    Fluid = With(Model, "model"),
                    DataSets = { Data },
                    Parameters = { names },
                    Loss = Loss,
                    Objective = Objective,
                    IncludeSurface = true,
                },
            },
            Comparison =>
                new() { ModelComparison = new() { Models = { candidates }, DataSets = { Data }, Loss = Loss, Objective = Objective } },
            Alpha =>
                new() { AlphaFit = new() { Fluid = WithAlpha(), DataSets = { Data }, Parameters = { names }, Loss = Loss } },
            _ => new()
            {
                MeltingFit = new()
                {
                    Fluid = new() { Components = { new Component(Plain().Components[0]) { Solid = new() { Model = SolidModel } } } },
                    DataSets = { Data },
                    Parameters = { names },
                    Loss = Loss,
                },
            },
        };
    }
}

using System.Collections;
using System.Diagnostics;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;
using Thermo.Calculations.Diagrams;
using Thermo.Calculations.Fits;
using Thermo.Engine.Compounds;
using Work = Thermo.V1.SubmitJobRequest.WorkOneofCase;

namespace Thermo.Calculations;

/// <summary>Work that has been checked and is ready to run. It reports its progress on the calling thread.</summary>
internal delegate V1.JobResult ReadyWork(Action<V1.JobProgress> report, CancellationToken cancellation);

/// <summary>The kinds of work that a job can hold.</summary>
internal static class JobWork
{
    private static IList<FieldDescriptor> Kinds => V1.SubmitJobRequest.Descriptor.Oneofs[0].Fields;

    /// <summary>Differs between any two processes that could differ in a result: by their builds, or by the files they load.</summary>
    public static string Version =>
        $"{typeof(Engine.Fluid).Module.ModuleVersionId:N}{typeof(JobWork).Module.ModuleVersionId:N}{Databank.Digest}";

    /// <summary>Checks the work, quickly, so that bad input is refused before it is queued.</summary>
    public static ReadyWork Prepare(V1.SubmitJobRequest request) => request.WorkCase == Work.None
        ? throw Errors.Invalid("work", $"is missing. Give one of {string.Join(", ", Kinds.Select(field => field.JsonName))}.")
        : Errors.Within(Kind(request), () => request.WorkCase switch
        {
            Work.BinaryFit => BinaryFitWork.Prepare(request.BinaryFit),
            Work.AlphaFit => AlphaFitWork.Prepare(request.AlphaFit),
            Work.ModelComparison => ModelComparisonWork.Prepare(request.ModelComparison),
            Work.MeltingFit => MeltingFitWork.Prepare(request.MeltingFit),
            Work.Envelope => DiagramWork.Prepare(request.Envelope),
            Work.PureDiagram => DiagramWork.Prepare(request.PureDiagram),
            Work.BinaryDiagram => DiagramWork.Prepare(request.BinaryDiagram),
            Work.GlobalDiagram => DiagramWork.Prepare(request.GlobalDiagram),
            Work.TernaryDiagram => DiagramWork.Prepare(request.TernaryDiagram),
            Work.PropertyTable => new PropertyTableWork(request.PropertyTable).Run,
            _ => throw new UnreachableException(),
        });

    public static string Kind(V1.SubmitJobRequest request) => Kinds.Single(field => field.FieldNumber == (int)request.WorkCase).JsonName;

    /// <summary>Stands for the loaded compounds and pairs that the work could use; empty if there are none.</summary>
    public static string DatabankDigest(V1.SubmitJobRequest request) => Databank.DigestOf(CompoundIds(request));

    /// <summary>Refuses work that would mean something else here than in the process that accepted it.</summary>
    public static void RequireDatabank(V1.SubmitJobRequest request, string acceptedDigest)
    {
        if (DatabankDigest(request) != acceptedDigest)
        {
            throw new StatusException(Errors.Status(
                Code.FailedPrecondition,
                "DATABANK_DIFFERS",
                "The loaded compounds or pairs that this job uses are not those that it was submitted with. "
                + "Submit it again once the service and its workers have the same Thermo__DatabankFiles."));
        }
    }

    /// <summary>It looks through the whole message, so that a new kind of work needs nothing here.</summary>
    private static IEnumerable<string> CompoundIds(IMessage message) => message is V1.Component component
        ? [component.Id]
        : message.Descriptor.Fields.InFieldNumberOrder()
            .Where(field => field is { FieldType: FieldType.Message, IsMap: false })
            .Select(field => field.Accessor.GetValue(message))
            .SelectMany(value => (value as IList ?? new[] { value }).OfType<IMessage>())
            .SelectMany(CompoundIds);
}

using Google.Protobuf.Reflection;

namespace Thermo.Calculations;

/// <summary>Work that has been checked and is ready to run. It reports its progress on the calling thread.</summary>
internal delegate V1.JobResult ReadyWork(Action<V1.JobProgress> report, CancellationToken cancellation);

/// <summary>The kinds of work that a job can hold.</summary>
internal static class JobWork
{
    private static IList<FieldDescriptor> Kinds => V1.SubmitJobRequest.Descriptor.Oneofs[0].Fields;

    /// <summary>Differs between any two builds that could differ in a result: the engine's assembly holds the databank too.</summary>
    public static string Version { get; } =
        $"{typeof(Engine.Fluid).Module.ModuleVersionId:N}{typeof(JobWork).Module.ModuleVersionId:N}";

    /// <summary>Checks the work, quickly, so that bad input is refused before it is queued.</summary>
    public static ReadyWork Prepare(V1.SubmitJobRequest request) => request.WorkCase switch
    {
        V1.SubmitJobRequest.WorkOneofCase.BinaryFit => Errors.Within(Kind(request), () => BinaryFitWork.Prepare(request.BinaryFit)),
        _ => throw Errors.Invalid("work", $"is missing. Give one of {string.Join(", ", Kinds.Select(field => field.JsonName))}."),
    };

    public static string Kind(V1.SubmitJobRequest request) => Kinds.Single(field => field.FieldNumber == (int)request.WorkCase).JsonName;
}

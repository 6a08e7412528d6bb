using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Thermo.Calculations;
using Thermo.V1;

namespace Thermo.Jobs.Storage;

/// <summary>The life of a job: queued, running (perhaps more than once), and then final.</summary>
internal sealed partial class JobRecord
{
    public const int CurrentFormatVersion = 1;

    public bool IsFinal => Job.State is JobState.Succeeded or JobState.Failed or JobState.Cancelled;

    public static JobRecord Read(ReadOnlySpan<byte> bytes)
    {
        var record = Parser.ParseFrom(bytes);
        return record.FormatVersion <= CurrentFormatVersion ? record : throw new StatusException(Errors.Status(
            Code.FailedPrecondition,
            "NEWER_FORMAT",
            Invariant($"A job is stored in format {record.FormatVersion}, and this release reads up to {CurrentFormatVersion}.")));
    }

    public bool IsHeldBy(string leaseId) => Job.State == JobState.Running && LeaseId == leaseId;

    public void Queue(DateTimeOffset publishAgainAt) =>
        (Job.State, Job.Progress, LeaseId, DueTime) = (JobState.Queued, new(), "", publishAgainAt.ToTimestamp());

    public void Start(string leaseId, DateTimeOffset now, TimeSpan lease)
    {
        (Job.State, Job.StartTime, LeaseId, DueTime) = (JobState.Running, now.ToTimestamp(), leaseId, (now + lease).ToTimestamp());
        Job.Attempts++;
    }

    public void Succeed(DateTimeOffset now)
    {
        Job.Progress.Fraction = 1;
        End(JobState.Succeeded, now);
    }

    public void Fail(Status error, DateTimeOffset now)
    {
        Job.Error = error;
        End(JobState.Failed, now);
    }

    public void Cancel(DateTimeOffset now) => End(JobState.Cancelled, now);

    private void End(JobState state, DateTimeOffset now) =>
        (Job.State, Job.EndTime, LeaseId, DueTime) = (state, now.ToTimestamp(), "", null);
}

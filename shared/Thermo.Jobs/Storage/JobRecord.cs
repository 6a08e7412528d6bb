using System.Diagnostics;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Thermo.V1;

namespace Thermo.Jobs.Storage;

/// <summary>The life of a job: queued, running (perhaps more than once), final, and at last deleted.</summary>
internal sealed partial class JobRecord
{
    public const int CurrentFormatVersion = 1;

    public bool IsFinal => Job.IsFinal;

    public long DueMs => DueTime.ToDateTimeOffset().ToUnixTimeMilliseconds();

    /// <summary>As a filter writes them: key=value.</summary>
    public IEnumerable<string> Labels => Job.Labels.Select(label => $"{label.Key}={label.Value}");

    /// <summary>That of the submitting call; the default if it had none.</summary>
    public ActivityContext Trace => ActivityContext.TryParse(TraceParent, null, isRemote: true, out var context) ? context : default;

    public static JobRecord Read(ReadOnlySpan<byte> bytes)
    {
        var record = Parser.ParseFrom(bytes);
        return record.FormatVersion <= CurrentFormatVersion
            ? record
            : throw JobErrors.NewerFormat(record.FormatVersion, CurrentFormatVersion);
    }

    public bool IsHeldBy(string leaseId) => Job.State == JobState.Running && LeaseId == leaseId;

    public void Queue(DateTimeOffset publishAgainAt) =>
        (Job.State, Job.Progress, LeaseId, DueTime) = (JobState.Queued, new(), "", publishAgainAt.ToTimestamp());

    public void Start(string leaseId, DateTimeOffset now, TimeSpan lease)
    {
        (Job.State, Job.StartTime, LeaseId, DueTime) = (JobState.Running, now.ToTimestamp(), leaseId, (now + lease).ToTimestamp());
        Job.Attempts++;
    }

    /// <summary>For a worker that is told to stop. That is not the job's fault, so the attempt does not count.</summary>
    public void HandBack(DateTimeOffset now)
    {
        Job.Attempts--;
        Queue(publishAgainAt: now);
    }

    public void Succeed(bool fromCache, DateTimeOffset now, TimeSpan retention)
    {
        (Job.Progress.Fraction, Job.FromCache) = (1, fromCache);
        End(JobState.Succeeded, now, retention);
    }

    public void Fail(Status error, DateTimeOffset now, TimeSpan retention)
    {
        Job.Error = error;
        End(JobState.Failed, now, retention);
    }

    public void Cancel(DateTimeOffset now, TimeSpan retention) => End(JobState.Cancelled, now, retention);

    private void End(JobState state, DateTimeOffset now, TimeSpan retention)
    {
        (Job.State, Job.EndTime, LeaseId) = (state, now.ToTimestamp(), "");
        DueTime = Job.ExpireTime = (now + retention).ToTimestamp();
    }
}

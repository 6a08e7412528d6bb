using Google.Rpc;
using Thermo.Calculations;

namespace Thermo.Jobs;

/// <summary>The store did not answer, so a write may or may not have happened. Trying again is safe.</summary>
internal sealed class StoreUnavailableException(Exception cause) : StatusException(
    Errors.Status(Code.Unavailable, "STORE_UNAVAILABLE", "The job store does not answer. Try again; a submit, with the same requestId."),
    cause);

internal static class JobErrors
{
    public static StatusException NotFound(string id) => Refusal(Code.NotFound, "JOB_NOT_FOUND", $"There is no job {Errors.Quote(id)}.");

    public static StatusException NotFinal(string id) =>
        Refusal(Code.FailedPrecondition, "JOB_NOT_FINAL", $"Job {id} is queued or running. Cancel it first.");

    public static StatusException RequestIdReused(string requestId) =>
        Refusal(Code.AlreadyExists, "REQUEST_ID_REUSED", $"requestId {Errors.Quote(requestId)} belongs to a job with other work.");

    public static StatusException QueueFull(int maxQueued) =>
        Refusal(Code.ResourceExhausted, "QUEUE_FULL", Invariant($"The queue holds at most {maxQueued:N0} jobs. Try again later."));

    public static StatusException StoreFull() =>
        Refusal(Code.ResourceExhausted, "STORE_FULL", "The job store is out of memory. Delete final jobs, or have it given more.");

    public static StatusException StoreEvicts(string policy) => Refusal(
        Code.FailedPrecondition, "STORE_EVICTS", $"Redis would evict jobs under maxmemory-policy {policy}. Set it to volatile-lru.");

    public static StatusException NewerFormat(int version, int known) => Refusal(
        Code.FailedPrecondition, "NEWER_FORMAT", Invariant($"A job is stored in format {version}, and this release reads up to {known}."));

    public static Status AttemptsExhausted(int attempts) =>
        Errors.Status(Code.Aborted, "ATTEMPTS_EXHAUSTED", Invariant($"The job lost its worker in each of {attempts} attempts."));

    public static Status TimeLimit(TimeSpan limit) =>
        Errors.Status(Code.DeadlineExceeded, "TIME_LIMIT", Invariant($"The job ran past its time limit of {limit.TotalSeconds} s."));

    public static Status Defect() => Errors.Status(Code.Internal, "DEFECT", "The job met a defect. The worker's log has the details.");

    private static StatusException Refusal(Code code, string reason, string message) => new(Errors.Status(code, reason, message));
}

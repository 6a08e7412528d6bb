using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Thermo.Engine;

namespace Thermo.Calculations;

/// <summary>A refusal or failure that is not about one field of the input.</summary>
internal class StatusException(Status status, Exception? cause = null) : Exception(status.Message, cause)
{
    public Status Status => status;
}

/// <summary>Turns what goes wrong into google.rpc statuses. Each has an ErrorInfo, and bad input a BadRequest too.</summary>
internal static class Errors
{
    public static Exception Invalid(string field, string problem) => new InvalidInputException(field, problem);

    public static Exception Missing(string field) => Invalid(field, "is missing.");

    public static string Quote(string text) => Require.Quote(text);

    public static T Defined<T>(T value, string field)
        where T : struct, System.Enum =>
        System.Enum.IsDefined(value)
            ? value
            : throw Invalid(field, Invariant(
                $"{value} is not a number of the enum {typeof(T).Name}, which runs from 0 to {System.Enum.GetValues<T>().Length - 1}."));

    /// <summary>Runs a step that reads one part of a request, so that its faults name their whole path.</summary>
    public static T Within<T>(string parent, Func<T> step) => Require.Within(parent, step);

    /// <summary>The status of one item of a batch or stream that had no answer. Other exceptions fail the whole call.</summary>
    public static Status? OfItem(Exception exception, string item) => exception switch
    {
        InvalidInputException fault => ToStatus(fault.Within(item)),
        CalculationException => ToStatus(exception),
        _ => null,
    };

    /// <returns>Null for an exception that is a defect, not an answer.</returns>
    public static Status? ToStatus(Exception exception) => exception switch
    {
        StatusException refusal => refusal.Status,
        InvalidInputException fault => ToStatus(fault),
        CalculationException { Failure: Failure.NoSuchPoint } => Status(Code.FailedPrecondition, "NO_SUCH_POINT", exception.Message),
        CalculationException { Failure: Failure.OutOfRange } => Status(Code.OutOfRange, "OUT_OF_RANGE", exception.Message),
        CalculationException { Failure: Failure.IterationLimit } => Status(Code.Aborted, "ITERATION_LIMIT", exception.Message),
        CalculationException => Status(Code.Internal, "NOT_CONVERGED", exception.Message),
        _ => null,
    };

    public static Status Status(Code code, string reason, string message, IReadOnlyList<string>? candidates = null)
    {
        var info = new ErrorInfo { Reason = reason, Domain = "thermo" };
        if (candidates is { Count: > 0 })
        {
            info.Metadata["candidates"] = string.Join("; ", candidates);
        }

        return new() { Code = (int)code, Message = message, Details = { Any.Pack(info) } };
    }

    private static Status ToStatus(InvalidInputException fault)
    {
        var status = Status(Code.InvalidArgument, "INVALID_INPUT", fault.Message, fault.Candidates);
        var violation = new BadRequest.Types.FieldViolation { Field = fault.Field, Description = fault.Problem };
        status.Details.Add(Any.Pack(new BadRequest { FieldViolations = { violation } }));
        return status;
    }
}

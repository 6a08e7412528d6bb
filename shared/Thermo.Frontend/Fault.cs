using Google.Rpc;

namespace Thermo.Frontend;

/// <summary>Something that a user can mend, or should be told in one line.</summary>
/// <param name="message">The whole line.</param>
/// <param name="field">The path of the request's field at fault, if one is.</param>
internal sealed class Fault(string message, string? field = null) : Exception(message)
{
    public string? Field { get; } = field;

    /// <summary>The message without the path, to stand beside that field.</summary>
    public string Problem => Message.StartsWith($"{Field}: ", StringComparison.Ordinal) ? Message[(Field!.Length + 2)..] : Message;

    /// <summary>The service's own, such as UNAUTHENTICATED.</summary>
    public string? Reason { get; init; }

    public static Fault Of(Status status) => new(status.Message, status.GetDetail<BadRequest>()?.FieldViolations.FirstOrDefault()?.Field)
    {
        Reason = status.GetDetail<ErrorInfo>()?.Reason,
    };
}

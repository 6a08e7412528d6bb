namespace Thermo.Measurements;

/// <summary>A file, or a part of one, that cannot be read without guessing.</summary>
/// <param name="problem">What is wrong, worded to follow the field's name.</param>
/// <param name="path">The request's field that is at fault, or the hint that is wanted.</param>
internal sealed class UnreadableException(string problem, string path = UnreadableException.Content) : Exception(problem)
{
    public const string Content = "content";

    public string Field => path;

    /// <summary>For the list of what was left out, where no field is named beside it.</summary>
    public string Reason => path == Content ? $"It {Message}" : $"{path} {Message}";

    public static UnreadableException Needs(string hint, string because) => new($"is needed. {because}", $"hints.{hint}");
}

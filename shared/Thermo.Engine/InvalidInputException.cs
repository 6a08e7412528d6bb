namespace Thermo.Engine;

/// <summary>An input that cannot be used. The message names the field, the value and what is allowed.</summary>
public sealed class InvalidInputException : ArgumentException
{
    internal InvalidInputException(string field, string problem)
        : base($"{field}: {problem}")
    {
        Field = field;
        Problem = problem;
    }

    /// <summary>The path of the input at fault, such as <c>components[2].acentricFactor</c>.</summary>
    public string Field { get; }

    /// <summary>What is wrong with it.</summary>
    public string Problem { get; }

    /// <summary>The compounds that an unknown or ambiguous name may have meant; otherwise empty.</summary>
    public IReadOnlyList<string> Candidates { get; internal init; } = [];

    /// <summary>The same fault, as seen from the input that holds this one.</summary>
    internal InvalidInputException Within(string parent) => new($"{parent}.{Field}", Problem) { Candidates = Candidates };
}

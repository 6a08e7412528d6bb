namespace Thermo.Engine;

/// <summary>Something that a user of a result should know.</summary>
/// <param name="Code">A fixed name for programs, such as <c>ESTIMATED_KIJ</c>.</param>
/// <param name="Message">The same for people, with the compounds and values concerned.</param>
public sealed record Warning(string Code, string Message);

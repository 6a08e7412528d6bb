namespace Thermo.Engine.Models.Activity;

/// <summary>A field of a <see cref="GroupInteraction"/>, so that it can be checked, read and set by name.</summary>
internal sealed record GroupTerm(
    string Name, double Largest, Func<GroupInteraction, double> Get, Func<GroupInteraction, double, GroupInteraction> With)
{
    public static IReadOnlyList<GroupTerm> All { get; } =
    [
        new("aK", 1e5, each => each.AK, (each, value) => each with { AK = value }),
        new("b", 1e3, each => each.B, (each, value) => each with { B = value }),
        new("cPerK", 1, each => each.CPerK, (each, value) => each with { CPerK = value }),
    ];
}

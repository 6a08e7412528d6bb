namespace Thermo.Engine.Models.Activity;

internal static class IdealSolution
{
    public static ActivityEntry Model { get; } = new("ideal", "g = 0, which with an ideal vapour is Raoult's law", (_, x) => x.Zero);
}

using Thermo.Engine.Compounds;

namespace Thermo.Engine.Tests.Compounds;

internal static class Own
{
    /// <summary>A caller's compound with one correlation and no constants.</summary>
    public static Compound Compound(string property, Correlation correlation) =>
        new() { Name = "own", Correlations = new Dictionary<string, Correlation> { [property] = correlation } };
}

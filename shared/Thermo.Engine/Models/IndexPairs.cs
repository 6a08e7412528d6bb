namespace Thermo.Engine.Models;

internal static class IndexPairs
{
    /// <summary>(0, 1), (0, 2) … (1, 2) …</summary>
    public static IEnumerable<(int I, int J)> Of(int count) =>
        from i in Enumerable.Range(0, count)
        from j in Enumerable.Range(i + 1, count - i - 1)
        select (i, j);
}

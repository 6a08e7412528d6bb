namespace Thermo.Tests;

internal static class Near
{
    /// <summary>Asserts agreement within the larger of the two tolerances. A null or NaN fails.</summary>
    public static void Equal(double? expected, double? actual, double relative, double absolute = 0, string what = "value") => Assert.True(
        expected is { } e && actual is { } a && Math.Abs(a - e) <= Math.Max(relative * Math.Abs(e), absolute),
        $"{what} is {actual}, not {expected}");

    public static void Equal(
        IReadOnlyList<double> expected, IReadOnlyList<double> actual, double relative, double absolute = 0, string what = "value")
    {
        Assert.Equal(expected.Count, actual.Count);
        for (var i = 0; i < expected.Count; i++)
        {
            Equal(expected[i], actual[i], relative, absolute, $"{what}[{i}]");
        }
    }

    /// <summary>df/dx by central differences of the fourth order.</summary>
    public static double Slope(Func<double, double?> f, double x, double step) =>
        (8 * (f(x + step) - f(x - step)) - (f(x + 2 * step) - f(x - 2 * step)))!.Value / (12 * step);
}

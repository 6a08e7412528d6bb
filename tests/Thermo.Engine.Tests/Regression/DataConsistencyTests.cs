using Thermo.Engine.Compounds;
using Thermo.Engine.Regression;
using static Thermo.Engine.Tests.Support.Synthetic;

namespace Thermo.Engine.Tests.Regression;

public class DataConsistencyTests
{
    public static TheoryData<string, string, bool> Systems => new()
    {
        { "ethanol", "water", false },
        { "ethanol", "water", true },
        { "acetone", "chloroform", false },
        { "methanol", "benzene", false },
        { "methanol", "water", true },
        { "acetone", "water", true },
    };

    [Theory]
    [MemberData(nameof(Systems))]
    public void Exact_data_pass_and_so_do_data_with_a_little_scatter(string first, string second, bool isIsobar)
    {
        var exact = Exact(first, second, isIsobar);
        Assert.All([exact, Noisy(exact, new(0.02, null, 0.001, null, 0.001), new(1))], points =>
            Assert.Equal(isIsobar ? [null, true, true, true] : [true, null, true, true], Verdicts(Test(first, second, points))));
    }

    /// <summary>Their γ is steep near an end. The data are UNIFAC's, which is none of the forms that the tests fit.</summary>
    [Theory]
    [InlineData("1-butanol", "n-heptane", 330.0, null)]
    [InlineData("2-propanol", "cyclohexane", null, 1e5)]
    [InlineData("acetone", "water", null, 1e5)]
    [InlineData("2-propanol", "water", null, 1e5)]
    public void Exact_data_far_from_ideal_fail_no_test(string first, string second, double? temperatureK, double? pressurePa) =>
        Assert.All([6, 7, 8, 10, 14, 20], count => Assert.DoesNotContain(
            false, Verdicts(Test(first, second, Series(Solution(first, second, "unifac-dortmund"), temperatureK, pressurePa, count)))));

    [Fact]
    public void An_isotherm_and_an_isobar_in_one_data_set_are_both_tested()
    {
        MeasuredPoint[] points = [.. Exact("ethanol", "water", isIsobar: false), .. Exact("ethanol", "water", isIsobar: true)];
        var series = new ConsistencyTests(Fluid.Of("ethanol", "water").Definition, points).Run(default);
        Assert.Equal([(false, 18), (true, 18)], series.Select(each => (each.IsIsobar, each.Points.Count)).Order());
    }

    /// <summary>The volatility is made half as large again, which leaves the pressures, and so the ends, as they were.</summary>
    [Theory]
    [MemberData(nameof(Systems))]
    public void A_biased_vapour_fails(string first, string second, bool isIsobar)
    {
        var points = Exact(first, second, isIsobar).Select(point => point with { Y1 = 1.5 * point.Y1 / (1 + 0.5 * point.Y1) });
        Assert.Equal(isIsobar ? [null, false, false, true] : [false, null, false, true], Verdicts(Test(first, second, points)));
    }

    /// <summary>For Margules, ln(γ1/γ2) = A (1 − 2x) + ln 1.5 has a net area of ln 1.5 in a whole of A/2 + ln² 1.5/(2A).</summary>
    [Fact]
    public void The_area_is_that_of_a_calculation_by_hand()
    {
        var exact = Series(Solution("acetone", "methanol", "margules", new() { ["a12"] = 1, ["a21"] = 1 }), temperatureK: 320);
        var series = Test("acetone", "methanol", exact.Select(point => point with { Y1 = 1.5 * point.Y1 / (1 + 0.5 * point.Y1) }));
        Near.Equal(100 * Math.Log(1.5) / (0.5 + 0.5 * Math.Pow(Math.Log(1.5), 2)), series.Area.Figure, 1e-4);
    }

    [Fact]
    public void A_gauge_that_reads_high_fails_at_the_ends_whether_or_not_they_were_measured()
    {
        var high = Exact("ethanol", "water", isIsobar: false).Select(point => point with { PressurePa = 1.05 * point.PressurePa }).ToList();
        var pure = new MeasuredPoint(330, 1.05 * PureCompound.Of("water").VaporPressurePa(330).Value, 0, 0);
        Assert.All([high, [pure]], points =>
        {
            var ends = Test("ethanol", "water", points).EndPoints;
            Assert.False(ends.IsPassed);
            Near.Equal(0.05, ends.Figure, 0, points.Count == 1 ? 1e-9 : 0.015);
        });
    }

    [Fact]
    public void A_test_that_does_not_apply_says_why()
    {
        var exact = Exact("ethanol", "water", isIsobar: false);
        Assert.Contains("reach from", Test("ethanol", "water", exact[..8]).Area.Explanation);
        Assert.Contains("both x1 and y1", Test("ethanol", "water", exact.Select(point => point with { Y1 = null })).Point.Explanation);
        var gas = Test("CO2", "n-decane", TieLines(Pair("CO2", "n-decane", 0.11), 344));
        Assert.Equal([null, null, null, null], Verdicts(gas));
        Assert.Contains("critical temperature of carbon dioxide", gas.Point.Explanation);
    }

    [Fact]
    public void Each_isotherm_of_a_data_set_is_tested_apart()
    {
        var truth = Solution("ethanol", "water", "nrtl");
        var tests = new ConsistencyTests(Fluid.Of("ethanol", "water").Definition, [.. Series(truth, 350), .. Series(truth, 310)]);
        Assert.Equal(
            [(310, true), (350, true)], tests.Run(default).Select(each => (each.Points[0].TemperatureK, each.Point.IsPassed is true)));
    }

    private static MeasuredPoint[] Exact(string first, string second, bool isIsobar) =>
        Series(Solution(first, second, "wilson"), isIsobar ? null : 330, isIsobar ? 1e5 : null, count: 18);

    private static SeriesConsistency Test(string first, string second, IEnumerable<MeasuredPoint> points) =>
        Assert.Single(new ConsistencyTests(Fluid.Of(first, second).Definition, [.. points]).Run(default));

    private static bool?[] Verdicts(SeriesConsistency series) =>
        [series.Area.IsPassed, series.Herington.IsPassed, series.Point.IsPassed, series.EndPoints.IsPassed];
}

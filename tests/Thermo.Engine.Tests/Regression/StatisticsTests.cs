using Thermo.Engine.Models;
using Thermo.Engine.Regression;
using Thermo.Engine.Tests.Support;
using Xunit.Abstractions;
using static Thermo.Engine.Tests.Support.Synthetic;

namespace Thermo.Engine.Tests.Regression;

/// <summary>What a fit says of its own worth, against the scatter of many fits to noisy data.</summary>
[Trait("Category", "Sweep")]
public class StatisticsTests(ITestOutputHelper output)
{
    private static readonly FluidDefinition Truth = Solution(
        "methanol", "benzene", "wilson", new() { ["energy12K"] = 880, ["energy21K"] = 90 });
    private static readonly FluidDefinition Unknown = Solution(
        "methanol", "benzene", "wilson", new() { ["energy12K"] = 0, ["energy21K"] = 0 });
    private static readonly MeasuredPoint[] Isotherm = Series(Truth, temperatureK: 330, count: 15);

    /// <summary>Only maximum likelihood is told the noise, which is not in the proportions that the other objectives weigh by.</summary>
    [Theory]
    [InlineData("BubblePressure", "Squares")]
    [InlineData("BubblePressure", "Huber")]
    [InlineData("BubblePressure", "Cauchy")]
    [InlineData("BubbleTemperature", "Squares")]
    [InlineData("MaximumLikelihood", "Squares")]
    public void The_95_per_cent_intervals_cover_the_truth(string name, string loss)
    {
        var (exact, noise) = Enum.Parse<Objective>(name) switch
        {
            Objective.BubblePressure => (Isotherm, new Uncertainty(null, null, 0.01, null, 0.002)),
            Objective.BubbleTemperature => (Series(Truth, pressurePa: 1e5, count: 15), new(0.05, null, null, null, 0.005)),
            _ => (Isotherm, new(0.05, null, 0.002, 0.002, 0.004)),
        };
        var stated = exact.Select(point => point with { Uncertainty = name == "MaximumLikelihood" ? noise : default }).ToList();
        AssertCoverage([880, 90], seed =>
            new BinaryFit(Unknown, Noisy(stated, noise, new(seed)), new() { Loss = Enum.Parse<Loss>(loss) }, Enum.Parse<Objective>(name))
                .Run(null, default));
    }

    [Fact]
    public void The_interval_of_a_kij_covers_the_truth()
    {
        var exact = TieLines(Pair("carbon dioxide", "n-decane", 0.11), 344).Where(point => point.PressurePa < 9e6)
            .Select(p => p with { Y1 = null }).ToList();
        AssertCoverage([0.11], seed => Fit(Pair("carbon dioxide", "n-decane"), Noisy(exact, new(null, null, 0.02, null, null), new(seed))));
    }

    /// <summary>
    /// An error in x moves P and y together. The point with the most say then scatters by far the most, which 15 points cannot fully
    /// reveal, so 85 % must do.
    /// </summary>
    [Fact]
    public void The_intervals_nearly_hold_though_the_error_is_in_what_the_objective_holds()
    {
        AssertCoverage([880, 90], seed => Fit(Unknown, Noisy(Isotherm, new(0.02, null, 0.001, 0.002, 0.001), new(seed))), least: 0.85);
        var exact = TieLines(Pair("ethane", "n-hexadecane", 0.02), 450).Select(point => point with { Y1 = null }).ToList();
        FitResult Flashed(MeasuredPoint[] points) =>
            new BinaryFit(Pair("ethane", "n-hexadecane"), points, new(), Objective.FlashDistance).Run(null, default);
        AssertCoverage([0.02], seed => Flashed(Noisy(exact, new(null, null, 0.01, null, null), new(seed))), least: 0.85);
    }

    [Fact]
    public void The_intervals_hold_though_the_weights_do_not_follow_the_scatter()
    {
        var weighted = Isotherm.Select((point, k) => point with { Weight = k % 2 == 0 ? 20 : 1 }).ToList();
        AssertCoverage([880, 90], seed => Fit(Unknown, Noisy(weighted, new(null, null, 0.005, null, 0.005), new(seed))));
    }

    /// <summary>For the mean of n values the sandwich is s²/n, with n − 1 degrees of freedom: t is 2.776 for 4.</summary>
    [Fact]
    public void The_interval_of_a_mean_is_student_s()
    {
        double[] deviations = [-2, -1, 0, 1, 2];
        var covariance = new Covariance(
            MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(5, 1, 1),
            [.. deviations.Select(Residual[] (each) => [new(Measurand.Pressure, each)])],
            ScaledLoss.Squares);
        Near.Equal(Math.Sqrt(2.5 / 5), covariance.StandardError(0), 1e-12);
        Near.Equal(2.776 * Math.Sqrt(2.5 / 5), covariance.HalfInterval(0), 2e-4);
    }

    /// <summary>Points that decide a parameter alone leave only the scatter of the rest to judge it by.</summary>
    [Fact]
    public void A_point_that_is_met_whatever_its_error_takes_the_scatter_of_the_rest()
    {
        double[] deviations = [-2, -1, 0, 1, 2, 0];
        var covariance = new Covariance(
            MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(6, 2, (row, k) => row / 5 == k ? 1 : 0),
            [.. deviations.Select(Residual[] (each) => [new(Measurand.Pressure, each)])],
            ScaledLoss.Squares);
        Near.Equal(Math.Sqrt(2.5), covariance.StandardError(1), 1e-9);
    }

    [Fact]
    public void Copies_of_points_add_no_certainty()
    {
        var points = Noisy(Isotherm, new(null, null, 0.01, null, 0.01), new(2));
        var (once, twice) = (Fit(Unknown, points), Fit(Unknown, [.. points, .. points]));
        Near.Equal(once.Parameters[0].HalfInterval!.Value, twice.Parameters[0].HalfInterval, 1e-4);
        Assert.Contains("DUPLICATE_POINTS", twice.Codes());
        Assert.All(Fit(Unknown, [points[3], points[9], points[3], points[9]]).Parameters, each => Assert.True(each.HalfInterval > 1));
    }

    [Fact]
    public void A_weight_makes_neither_an_outlier_nor_a_misfit()
    {
        var stated = new Uncertainty(0.05, null, 0.002, 0.002, 0.004);
        var points = Noisy(Isotherm.Select(point => point with { Uncertainty = stated }), stated, new(1))
            .Select((point, k) => point with { Weight = k % 5 == 2 ? 400 : 100 });
        Assert.Empty(new BinaryFit(Unknown, [.. points], new(), Objective.MaximumLikelihood).Run(null, default).Codes());
    }

    [Fact]
    public void The_standard_errors_and_the_correlation_are_the_scatter_of_the_fits()
    {
        var fits = Enumerable.Range(0, 300)
            .Select(seed => Fit(Unknown, Noisy(Isotherm, new(null, null, 0.005, null, 0.005), new(seed)))).ToList();
        double[] Errors(int k, double truth) => [.. fits.Select(fit => fit.Values[k] - truth)];
        var (first, second) = (Errors(0, 880), Errors(1, 90));

        Near.Equal(Math.Sqrt(first.Average(e => e * e)), fits.Average(fit => fit.Parameters[0].StandardError), 0.12);
        Near.Equal(
            MathNet.Numerics.Statistics.Correlation.Pearson(first, second),
            fits.Average(fit => fit.Parameters[0].Correlations["energy21K"]),
            0,
            0.1);
    }

    [Fact]
    public void A_wild_point_is_named_and_a_robust_loss_or_a_weight_of_0_takes_its_say_away()
    {
        var points = Noisy(Isotherm, new(null, null, 0.001, null, 0.001), new(1));
        points[4] = points[4] with { PressurePa = 1.3 * points[4].PressurePa };
        FitResult With(Loss loss) => new BinaryFit(Unknown, points, new() { Loss = loss }).Run(null, default);
        static double Miss(FitResult result) => double.Hypot(result.Values[0] - 880, result.Values[1] - 90);

        Assert.True(Miss(With(Loss.Squares)) > 20);
        Assert.All([Loss.Huber, Loss.Cauchy], loss => Assert.InRange(Miss(With(loss)), 0, 5));
        Assert.All([Loss.Squares, Loss.Cauchy], loss => Assert.True(With(loss).Points[4].IsOutlier));
        points[4] = points[4] with { Weight = 0 };
        Assert.InRange(Miss(With(Loss.Squares)), 0, 5);
        Near.Equal(1 / 1.3 - 1, With(Loss.Squares).Points[4].Error(Measurand.Pressure), 0.02);
    }

    [Fact]
    public void A_weight_counts_as_that_many_copies()
    {
        var points = Noisy(Isotherm, new(null, null, 0.01, null, 0.01), new(2));
        Near.Equal(
            Fit(Unknown, [.. points, points[0], points[0]]).Values,
            Fit(Unknown, [points[0] with { Weight = 3 }, .. points[1..]]).Values,
            1e-6);
    }

    [Fact]
    public void One_isotherm_cannot_tell_a_constant_from_a_term_in_1_over_t_and_the_rest_keep_their_errors()
    {
        var result = Fit(
            Solution("methanol", "benzene", "nrtl"), Noisy(Isotherm, new(null, null, 0.005, null, 0.005), new(3)), "a12", "b12K", "b21K");
        Assert.Equal([false, false, true], result.Parameters.Select(each => each.StandardError > 0));
        Assert.Contains("a12; b12K", Assert.Single(result.Warnings, warning => warning.Code == "NO_STANDARD_ERROR").Message);
    }

    [Fact]
    public void Points_near_one_end_hardly_determine_the_other()
    {
        var dilute = Series(Truth, temperatureK: 330, count: 500)[..10].Select(point => point with { Y1 = null });
        var codes = Enumerable.Range(0, 6)
            .Select(seed => Fit(Unknown, Noisy(dilute, new(null, null, 0.02, null, null), new(seed))).Codes());
        Assert.All(codes, each => Assert.NotEmpty(each.Intersect(["POORLY_DETERMINED", "NO_STANDARD_ERROR"])));
    }

    [Fact]
    public void A_bound_holds_and_is_reported()
    {
        var result = new BinaryFit(Unknown, Isotherm, new() { Bounds = [new("ENERGY12K", null, 800)] }).Run(null, default);
        Assert.Equal(800, result.Values[0]);
        Assert.Contains("PARAMETER_AT_BOUND", result.Codes());
    }

    [Fact]
    public void Residuals_beyond_the_stated_uncertainties_are_reported()
    {
        var noisy = Noisy(Isotherm, new(null, null, 0.01, null, 0.01), new(5));
        MeasuredPoint[] With(double stated) => [.. noisy.Select(p => p with { Uncertainty = new(0.01, null, stated, 1e-4, stated) })];
        IEnumerable<string> Codes(double stated) =>
            new BinaryFit(Unknown, With(stated), new(), Objective.MaximumLikelihood).Run(null, default).Codes();
        Assert.Equal([false, true], new[] { 0.01, 0.003 }.Select(stated => Codes(stated).Contains("MISFIT_BEYOND_UNCERTAINTY")));
    }

    /// <summary>Three standard deviations of a share of 95 % are 3 % in 500 fits, and more in fewer.</summary>
    private void AssertCoverage(double[] truth, Func<int, FitResult> fit, double least = 0.92)
    {
        var fits = Enumerable.Range(0, Sweep.Count(500)).AsParallel().Select(fit).ToList();
        var widening = 0.03 * Math.Max(Math.Sqrt(500.0 / fits.Count) - 1, 0);
        Assert.All(truth.Index(), known =>
        {
            var covered = fits.Select(each => each.Parameters[known.Index])
                .Count(each => Math.Abs(each.Value - known.Item) <= each.HalfInterval);
            output.WriteLine($"{fits[0].Parameters[known.Index].Name}: covered in {covered} of {fits.Count}");
            Assert.InRange((double)covered / fits.Count, least - widening, 0.98 + widening);
        });
    }
}

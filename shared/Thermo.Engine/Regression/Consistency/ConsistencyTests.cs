using MathNet.Numerics;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Regression;

/// <summary>What one test made of one series. Without a verdict it does not apply, and the explanation says why.</summary>
internal sealed record TestOutcome(bool? IsPassed, string Explanation, double? Figure = null, double? Limit = null)
{
    public static TestOutcome NotApplicable(string reason) => new(null, reason);
}

/// <summary>The tests of one isotherm or isobar.</summary>
internal sealed record SeriesConsistency(
    IReadOnlyList<MeasuredPoint> Points, bool IsIsobar, TestOutcome Area, TestOutcome Herington, TestOutcome Point, TestOutcome EndPoints);

/// <summary>Whether vapour-liquid data of a binary obey Gibbs and Duhem, and agree with the pure vapour pressures.</summary>
internal sealed class ConsistencyTests
{
    private const int LeastPoints = 5;

    /// <summary>A curve with free ends has four parameters or more, and passes through fewer liquids whatever its ends.</summary>
    private const int LeastToExtrapolate = 7;

    /// <summary>An area or an end that lies further than this from the nearest liquid would be a guess.</summary>
    private const double LongestExtrapolation = 0.2;

    /// <summary>Above this the ideal gas is off by several per cent in γ.</summary>
    private const double HighestIdealPa = 3e5;

    private readonly Fluid _ideal;
    private readonly List<MeasuredPoint> _points;

    /// <param name="fluid">Two components, with the vapour model to use. The tests take no activity model.</param>
    /// <param name="points">Those of vapour and liquid that have an x1 and a weight are tested.</param>
    public ConsistencyTests(FluidDefinition fluid, IReadOnlyList<MeasuredPoint> points)
    {
        _ideal = Require.Within("fluid", () => fluid switch
        {
            { Components.Count: not 2 } => throw new InvalidInputException("components", "must be two, for a test of consistency."),
            { EquationOfState: not null } or { MixingRule: not null } => throw new InvalidInputException(
                fluid.MixingRule is null ? "equationOfState" : "mixingRule", "has no part in these tests. Name a vaporModel instead."),
            _ => Fluid.Of(fluid with { ActivityModel = new("ideal") }),
        });
        BinaryFit.RequirePoints(points, Objective.Natural);
        _points = [.. points.Where(point => point is { Kind: PointKind.VaporLiquid, X1: not null, Weight: > 0 })];
        if (_points.Count == 0)
        {
            throw new InvalidInputException("points", "has no vapour-liquid point with an x1, and only those can be tested.");
        }
    }

    /// <summary>Each isotherm or isobar of each data set.</summary>
    public IEnumerable<SeriesConsistency> Run(CancellationToken cancellation)
    {
        foreach (var (isIsobar, series) in _points.GroupBy(point => point.DataSet).SelectMany(set => Series.Split([.. set], LeastPoints)))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return Of(series, isIsobar, cancellation);
        }
    }

    public IEnumerable<Warning> Warnings() => ModelWarnings.Between(_ideal, _points.Select(point => point.TemperatureK)).Concat(
        _ideal.Definition.VaporModel is null && _points.Max(point => point.PressurePa) > HighestIdealPa
            ? [new("IDEAL_VAPOR", "Above 3 bar an ideal vapour can itself fail sound data. Name a vaporModel, such as PR.")]
            : []);

    private static string? TooFew(List<ReducedPoint> points, string what) => points.DistinctBy(point => point.X1).Count() < LeastPoints
        ? Invariant($"It needs {LeastPoints} {what} at one temperature or pressure.")
        : null;

    /// <summary>∫ ln(γ1/γ2) dx1 is 0 at constant T (Redlich and Kister 1948). D is its size, in per cent of ∫ |ln(γ1/γ2)| dx1.</summary>
    private static TestOutcome Area(List<ReducedPoint> full, double allowance, string figure)
    {
        const double Limit = 10, NegligibleArea = 0.01;
        if (TooFew(full, "points with both x1 and y1") is { } reason)
        {
            return TestOutcome.NotApplicable(reason);
        }

        if (full.Min(point => point.X1) > LongestExtrapolation || full.Max(point => point.X1) < 1 - LongestExtrapolation)
        {
            return TestOutcome.NotApplicable("The liquids must reach from x1 = 0.2 or less to 0.8 or more.");
        }

        // Weighted by x1 x2, as an error in x or y counts far more near the ends.
        var curve = Fit.PolynomialWeighted(
            [.. full.Select(point => 2 * point.X1 - 1)],
            [.. full.Select(point => point.LnRatio)],
            [.. full.Select(point => point.X1 * (1 - point.X1))],
            full.DistinctBy(point => point.X1).Count() < 10 ? 3 : 5);
        var heights = Enumerable.Range(0, 400).Select(k => Polynomial.Evaluate((k + 0.5) / 200 - 1, curve)).ToList();
        var (net, whole) = (Math.Abs(heights.Average()), heights.Average(Math.Abs));
        var value = (whole > 0 ? 100 * net / whole : 0) - allowance;
        return value >= Limit && net < NegligibleArea
            ? TestOutcome.NotApplicable(
                Invariant($"The solution is so nearly ideal that D is a ratio of errors: the net area is only {net:G2}."))
            : new(value < Limit, Invariant($"{figure} The net area under ln(γ1/γ2) is {net:G3}, of {whole:G3}."), value, Limit);
    }

    /// <summary>Van Ness, Byer and Gibbs 1973, with the limit of Fredenslund, Gmehling and Rasmussen 1977.</summary>
    private static TestOutcome PointTest(List<ReducedPoint> full, Lazy<BarkerFit> anchored)
    {
        const double Limit = 0.01, PoorPressureError = 0.05;
        if (TooFew(full, "points with both x1 and y1") is { } reason)
        {
            return TestOutcome.NotApplicable(reason);
        }

        var fit = anchored.Value;
        var (errorOfY, errorOfP) = (full.Average(point => Math.Abs(fit.Y1(point) - point.Measured.Y1!.Value)), fit.MeanPressureError);
        var explanation = Invariant($"The mean error in y1, as the pressures alone give it. They are fitted within {100 * errorOfP:G2} %")
            + (errorOfP < PoorPressureError ? "." : ", which itself fails the test: the limit is 5 %.");
        return new(errorOfY < Limit && errorOfP < PoorPressureError, explanation, errorOfY, Limit);
    }

    /// <summary>
    /// After Kang and others 2010. A pure compound that was measured stands for its end; otherwise the curve is extrapolated.
    /// </summary>
    private TestOutcome EndPoints(List<ReducedPoint> all, Lazy<BarkerFit> anchored, CancellationToken cancellation)
    {
        const double Tolerance = 0.02;
        var fits = new Lazy<List<BarkerFit>>(() => BarkerFit.Ranked(all, scalesEnds: true, cancellation));
        var ends = new List<(double Error, double Limit, string Text)>();
        for (var i = 0; i < 2; i++)
        {
            var (pure, name) = (all.FindAll(point => point.X1 == 1 - i), _ideal.Definition.Components[i].Compound.Name);
            var isNear = all.DistinctBy(point => point.X1).Count() >= LeastToExtrapolate
                && all.Min(point => Math.Abs(point.X1 - (1 - i))) <= LongestExtrapolation;
            var (lnRatio, doubt) = pure.Count > 0 ? (-pure.Average(point => Math.Log(i == 0 ? point.K1 : point.K2)), 0)
                : isNear ? BarkerFit.LnScale(fits.Value, i)
                : (0, null);

            // An end that seems off is no evidence if a curve through the vapour pressures fits nearly as well.
            if (doubt < 0.1 && (pure.Count > 0 || Math.Abs(Math.Exp(lnRatio) - 1) < Tolerance + doubt
                || anchored.Value.MeanPressureError > 2 * fits.Value[0].MeanPressureError))
            {
                var (error, how) = (Math.Exp(lnRatio) - 1, pure.Count > 0 ? "measured" : "extrapolated");
                ends.Add((Math.Abs(error), Tolerance + doubt.Value, Invariant($"{name}, {how}, {100 * error:+0.0;-0.0;0.0} %")));
            }
        }

        var worst = ends.DefaultIfEmpty().MaxBy(end => end.Error - end.Limit);
        return ends.Count == 0
            ? TestOutcome.NotApplicable("No pure compound was measured, and the liquids are too few, far or steep to extrapolate.")
            : new(
                worst.Error < worst.Limit, $"Against the vapour pressures: {Require.List(ends.Select(end => end.Text))}.",
                worst.Error,
                worst.Limit);
    }

    private SeriesConsistency Of(List<MeasuredPoint> series, bool isIsobar, CancellationToken cancellation)
    {
        var (coldestK, hottestK) = (series.Min(point => point.TemperatureK), series.Max(point => point.TemperatureK));
        List<ReducedPoint> all = [.. series.Select(point => ReducedPoint.Of(_ideal, point)).OfType<ReducedPoint>()];
        if (_ideal.Resolved.Names(i => hottestK > _ideal.Resolved.Components[i].Constants.TemperatureK) is var gases
            && (gases is not null || all.Count < series.Count))
        {
            var none = TestOutcome.NotApplicable(gases is null
                ? "The vapour model has no gas at some of these points, so there are no activity coefficients."
                : $"There are no activity coefficients above the critical temperature of {gases}.");
            return new(series, isIsobar, none, none, none, none);
        }

        var anchored = new Lazy<BarkerFit>(() => BarkerFit.Ranked(all, scalesEnds: false, cancellation)[0]);

        // Herington (1951) allows for the heat of mixing by the range of boiling points.
        var (full, allowance) = (all.FindAll(point => point.HasBothPhases), 150 * (hottestK - coldestK) / coldestK);
        return new(
            series,
            isIsobar,
            isIsobar
                ? TestOutcome.NotApplicable("At constant pressure the heat of mixing adds to the area; Herington's test allows for it.")
                : Area(full, 0, "D."),
            isIsobar
                ? Area(full, allowance, Invariant($"D − J, with J = {allowance:G3}."))
                : TestOutcome.NotApplicable("It is for data at constant pressure."),
            PointTest(full, anchored),
            EndPoints(all, anchored, cancellation));
    }
}

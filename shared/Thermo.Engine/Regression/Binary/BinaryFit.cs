using MathNet.Numerics.Distributions;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Engine.Regression;

/// <summary>Fits parameters of a binary's mixing rule and activity model to phase equilibria. Making one checks its input.</summary>
internal sealed class BinaryFit
{
    private readonly BinaryParameters _parameters;
    private readonly FreeParameter[] _free;
    private readonly IReadOnlyList<MeasuredPoint> _points;
    private readonly Objective _objective;
    private readonly Loss _loss;
    private readonly HashSet<int> _isobaricSets;

    /// <param name="fluid">Two components, and the values of the parameters that are not fitted.</param>
    /// <param name="points">The measurements.</param>
    /// <param name="settings">What to fit; null for nothing, so that the model is only compared with the data.</param>
    /// <param name="objective">How to compare vapour-liquid points.</param>
    public BinaryFit(
        FluidDefinition fluid, IReadOnlyList<MeasuredPoint> points, FitSettings? settings, Objective objective = Objective.Natural)
    {
        (_points, _objective, _loss) = (points, objective, settings?.Loss ?? Loss.Squares);
        if (fluid.Components.Count is not 2 and var count)
        {
            throw new InvalidInputException("fluid.components", Invariant($"has {count} components, but a binary fit takes 2."));
        }

        RequirePoints(points, objective);
        var temperatureK = points.Select(point => point.TemperatureK).DefaultIfEmpty(300).Average();
        _parameters = Require.Within("fluid", () => new BinaryParameters(fluid, settings?.Parameters, temperatureK));
        _free = settings?.Choose(_parameters.All, _parameters.Usual) ?? [];
        _isobaricSets =
            [.. points.Where(p => p.Kind == PointKind.VaporLiquid).GroupBy(p => p.DataSet).Where(Series.IsIsobar).Select(set => set.Key)];
        RequireFittable();
    }

    public int FreeCount => _free.Length;

    /// <summary>The names of all that could be fitted.</summary>
    public IEnumerable<string> KnownNames => _parameters.All.Select(each => each.Name);

    public static void RequirePoints(IEnumerable<MeasuredPoint> points, Objective objective)
    {
        foreach (var point in points)
        {
            point.RequireBinary();
            if (objective == Objective.MaximumLikelihood)
            {
                Objectives.RequireUncertainties(point);
            }
        }
    }

    /// <summary>The caller's fluid with the fitted values.</summary>
    public FluidDefinition FluidOf(FitResult result) => _parameters.Definition(_free, result.Values);

    public FitResult Run(Action<SolverIteration>? report, CancellationToken cancellation) => Run(withSurface: false, report, cancellation);

    public FitResult Run(bool withSurface, Action<SolverIteration>? report, CancellationToken cancellation)
    {
        var (problem, fitter) = Prepare(report, cancellation);
        var minimum = fitter.Minimize();
        var result = fitter.Summarize(minimum, before: new(_parameters.Fluid.Model, cancellation)) with
        {
            Surface = withSurface && _free.Length == 2 ? ObjectiveSurface.Of(problem, fitter.Counted, minimum.Path) : null,
        };
        var caveats = ModelWarnings.Between(Fluid.Of(FluidOf(result)), _points.Select(point => point.TemperatureK));
        return result with { Warnings = [.. result.Warnings, .. OwnWarnings(result, problem.Build(result.Values)), .. caveats] };
    }

    /// <summary>Fits, and then fits again without each fold of the points in turn.</summary>
    public ModelScore Score(int folds, Action<SolverIteration>? report, CancellationToken cancellation)
    {
        var result = Run(report, cancellation);
        var (problem, fitter) = Prepare(report, cancellation);
        var outliers = result.Points.Where(point => point.IsOutlier).Select(point => point.Measured.Reading).ToHashSet();
        double Squares(BinaryModel model, MeasuredPoint point) => problem.CompareAll(model, [point])[0].Residuals.Sum(each => each.Square);
        var (whole, points) = (problem.Build(result.Values), new List<ScoredPoint>());
        foreach (var fold in fitter.Independent.Index().GroupBy(each => each.Index % folds, each => each.Item))
        {
            // What the rest cannot determine would keep the value that it had from the fold, so such a fit starts afresh.
            List<MeasuredPoint> rest = [.. fitter.Independent.Where((_, k) => k % folds != fold.Key)];
            var isDetermined = result.Rank == 0
                || new Directions(problem.Evaluate(result.Values, rest, ScaledLoss.Squares).Jacobian()).Rank >= result.Rank;
            var start = isDetermined ? result.Values : fitter.Start(rest);
            var model = problem.Build(fitter.Descend(start, rest).Values);
            points.AddRange(fold.Select(point => new ScoredPoint(
                fitter.Report(model, point, isFinal: false),
                Squares(whole, point),
                Squares(model, point),
                outliers.Contains(point.Reading))));
        }

        return new(result, points);
    }

    private (BinaryProblem Problem, Fitter<BinaryModel> Fitter) Prepare(Action<SolverIteration>? report, CancellationToken cancellation)
    {
        Objective ObjectiveOf(MeasuredPoint point) => _objective switch
        {
            // A pure compound has no composition to move.
            Objective.FlashDistance when !point.IsMixture => Natural(point),
            Objective.Natural => Natural(point),
            _ => _objective,
        };
        Objective Natural(MeasuredPoint point) =>
            _isobaricSets.Contains(point.DataSet) ? Objective.BubbleTemperature : Objective.BubblePressure;
        var problem = new BinaryProblem(_free, values => _parameters.Model(_free, values), ObjectiveOf, cancellation);
        return (problem, new(problem, _points, point => point.IsMixture, _loss, report));
    }

    private void RequireFittable()
    {
        if (_parameters.Fluid.Choice.IsGammaPhi && _points.FirstOrDefault(point => point.Kind == PointKind.Critical) is { } critical)
        {
            throw new InvalidInputException(
                critical.Field, "is a critical point, which γ-φ does not have. Name a mixingRule, or leave it out.");
        }

        if (_parameters.Fluid.Interactions.Parameters(0, 1).EstimatedKij is not null && _free.Length > 0
            && _free.All(each => each.Name != "kij"))
        {
            throw new InvalidInputException("parameters", "must have kij, as a fitted pair is listed and so takes no estimate.");
        }

        var mixtures = MeasuredPoint.Merged(_points.Where(point => point.IsMixture)).Sum(point => point.SecondLiquidX1 is null ? 1 : 2);
        if (mixtures < Math.Max(_free.Length, 1))
        {
            throw new InvalidInputException("points", Invariant(
                $"has {mixtures} points of a mixture besides copies, but needs one for each parameter: {Math.Max(_free.Length, 1)}."));
        }

        // The fitted fluid must be one that can be sent again.
        Require.Within(
            "fluid", () => new ResolvedFluid(_parameters.Definition(_free, [.. _free.Select(p => Math.Clamp(p.Scale, p.Lower, p.Upper))])));
    }

    private IEnumerable<Warning> OwnWarnings(FitResult result, BinaryModel model)
    {
        if (_points.All(point => point.X1 is not (> 0 and < 1)))
        {
            yield return new(
                "DEW_POINTS_ONLY", "Dew points alone often fit several values about equally well. Add bubble points if there are any.");
        }

        if (_points.All(point => point.Kind != PointKind.LiquidLiquid) && FalseSplit.Find(model, result.Points) is var (temperatureK, x1))
        {
            yield return new("FALSE_LIQUID_SPLIT", Invariant(
                $"The fitted model has two liquids at {temperatureK:F1} K and x1 = {x1:G3}, within the range of data that show only one."));
        }

        if (_objective == Objective.MaximumLikelihood && result.DegreesOfFreedom >= 1
            && result.ChiSquared > ChiSquared.InvCDF(result.DegreesOfFreedom, 0.999))
        {
            yield return new("MISFIT_BEYOND_UNCERTAINTY", Invariant(
                $"The residuals are {Math.Sqrt(result.ChiSquared / result.DegreesOfFreedom):G3} times the stated uncertainties."));
        }
    }
}

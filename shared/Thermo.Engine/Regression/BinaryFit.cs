using Thermo.Engine.Models;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Regression;

/// <summary>Fits parameters of a binary's mixing rule to vapour-liquid data. Making one checks its input.</summary>
internal sealed class BinaryFit
{
    /// <summary>Values of the first parameter that are tried beside the fluid's own, so that no caller has to guess.</summary>
    private static readonly double[] Starts = [-0.3, -0.1, 0, 0.1, 0.25, 0.5];

    private readonly Fluid _fluid;
    private readonly PairParameter[] _varied;
    private readonly IReadOnlyList<MeasuredPoint> _points;

    public BinaryFit(Fluid fluid, IReadOnlyList<string> parameters, IReadOnlyList<MeasuredPoint> points)
    {
        (_fluid, _points) = (fluid, points);
        if (fluid.Definition.Components.Count is not 2 and var count)
        {
            throw new InvalidInputException("fluid.components", Invariant($"has {count} components, but a binary fit takes 2."));
        }

        var known = fluid.Resolved.Model is CubicModel { Mixing.PairParameters: { Count: > 0 } list }
            ? list
            : throw new InvalidInputException("fluid", "has no kij to fit. A binary fit varies the parameters of a mixing rule.");
        _varied = parameters.Count == 0
            ? [known[0]]
            : [.. parameters.Select((name, k) => known.Named(name, Invariant($"parameters[{k}]")))];
        if (_varied.Distinct().Count() < _varied.Length)
        {
            throw new InvalidInputException("parameters", "names a parameter twice.");
        }

        foreach (var (k, point) in points.Index())
        {
            point.Validate(Invariant($"points[{k}]"));
        }

        if (points.Count(point => point.IsMixture) is var mixtures && mixtures < _varied.Length)
        {
            throw new InvalidInputException(
                "points", Invariant($"has {mixtures} points of a mixture, but needs one for each parameter: {_varied.Length}."));
        }
    }

    private CubicModel Model => _fluid.Resolved.Cubic!;

    public BinaryFitResult Run(ISolverObserver? observer, CancellationToken cancellation)
    {
        var objective = new SaturationObjective(Model, _varied, _points, cancellation);
        double[] initial = [.. _varied.Select(parameter => parameter.Get(Model.Pair(0, 1)))];
        var values = PromisingStarts(objective, initial)
            .Select(start => LevenbergMarquardt.Minimize(objective, start, observer))
            .MinBy(minimum => Rank(minimum.Residuals)).Parameters;

        var pair = objective.Pair(values);
        var fitted = _fluid.WithInteractions(pair);
        FittedPoint[] points = [.. _points.Zip(
            objective.Calculate(values), (m, c) => new FittedPoint(m, c, Problem(fitted, m, c, cancellation)))];
        if (points.Count(point => point.Measured.IsMixture && point.Calculated is not null) < _varied.Length)
        {
            throw new CalculationException(
                Failure.NoSuchPoint, "The model has no two-phase equilibrium at these points. Check their units and the order of the components.");
        }

        var errors = StandardErrors(objective, values);
        FittedParameter[] parameters = [.. _varied.Select(
            (parameter, k) => new FittedParameter(parameter.Name, values[k], initial[k], errors[k]))];
        var result = new BinaryFitResult(parameters, pair, points, []);
        return result with { Warnings = [.. FitWarnings.Of(result, _varied)] };
    }

    /// <summary>For choosing among starts and minima, a point out of reach counts as a pressure seven times off.</summary>
    private static double Rank(double?[] residuals) => residuals.Select((r, row) => r * r ?? (row % 2 == 0 ? 4 : 0)).Sum();

    /// <summary>
    /// The best start for all points, and the best for those that it reaches: near the true value a few may be just out of reach.
    /// A bubble pressure rises steadily with kij, but dew points alone often have several minima, so they get every start.
    /// </summary>
    private IEnumerable<double[]> PromisingStarts(SaturationObjective objective, double[] initial)
    {
        var all = Starts.Except([initial[0]]).Select(double[] (first) => [first, .. initial[1..]]).Prepend(initial);
        if (!_points.Any(point => point.HasLiquid))
        {
            return all;
        }

        var scan = all.Select(values => (Values: values, Residuals: objective.Residuals(values))).ToList();
        double[][] best =
        [
            scan.MinBy(start => Rank(start.Residuals)).Values,
            scan.MinBy(start => start.Residuals.Average(residual => residual * residual) ?? double.MaxValue).Values,
        ];
        return best.Distinct();
    }

    /// <summary>The roots of the diagonal of s² (JᵀJ)⁻¹, with s² the sum of squares for each degree of freedom.</summary>
    private static double?[] StandardErrors(SaturationObjective objective, double[] values)
    {
        var residuals = objective.Residuals(values).OfType<double>().ToList();
        var variance = residuals.Sum(residual => residual * residual) / (residuals.Count - values.Length);
        var jacobian = objective.Jacobian(values);
        var normal = jacobian.TransposeThisAndMultiply(jacobian);
        return double.IsFinite(variance) && normal.ConditionNumber() < 1e12
            ? [.. normal.Inverse().Diagonal().Select(element => (double?)Math.Sqrt(variance * element))]
            : new double?[values.Length];
    }

    private static Warning? Problem(Fluid fitted, MeasuredPoint measured, CalculatedPoint? calculated, CancellationToken cancellation)
    {
        if (calculated is not { } point)
        {
            return new("NO_BOUNDARY", "No two-phase boundary of the model was found at this temperature and composition.");
        }

        if (point.IsPastCriticalPoint)
        {
            return new(
                "PAST_CRITICAL_POINT", "The model's critical point lies short of this composition, so its other boundary stands in.");
        }

        // Just outside the boundary the measured phase must be stable alone, unless a third phase has come first.
        var (first, root) = measured.X1 is { } x1 ? (x1, Root.Liquid) : (point.Y1, Root.Vapor);
        bool IsStableAt(double factor) => fitted.IsStable(
            fitted.State(
                [first, 1 - first],
                measured.TemperatureK,
                Math.Clamp(factor * point.PressurePa, Require.MinPressurePa, Require.MaxPressurePa),
                root),
            cancellation);
        return IsStableAt(1 + 1e-6) || IsStableAt(1 - 1e-6)
            ? null
            : new("METASTABLE", "The model forms another liquid before it reaches the calculated point.");
    }
}

using MathNet.Numerics.LinearAlgebra;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Models.Mixing;

namespace Thermo.Engine.Regression;

/// <summary>
/// Two residuals for each point: ln(P calculated/P measured) at the bubble point, or at the dew point if only the vapour was
/// measured; and the error in y1, if both phases were.
/// </summary>
internal sealed class SaturationObjective(
    CubicModel model, IReadOnlyList<PairParameter> varied, IReadOnlyList<MeasuredPoint> points, CancellationToken cancellation)
    : ILeastSquaresProblem
{
    private const double DifferenceStep = 1e-5;

    public double[] Lower { get; } = [.. varied.Select(parameter => parameter.Min)];

    public double[] Upper { get; } = [.. varied.Select(parameter => parameter.Max)];

    public Interaction Pair(double[] values) =>
        varied.Index().Aggregate(model.Pair(0, 1) with { EstimatedKij = null }, (pair, each) => each.Item.With(pair, values[each.Index]));

    /// <summary>Null where the model has no two-phase boundary for a point.</summary>
    public CalculatedPoint?[] Calculate(double[] values)
    {
        var (pair, reversed) = (Pair(values), Pair(values).Reversed());
        var trialModel = model with { Pair = (i, j) => i == j ? Interaction.None : i < j ? pair : reversed };
        MixtureSolvers? solvers = null;
        return [.. points.Select(point =>
        {
            var first = (point.X1 ?? point.Y1)!.Value;
            double[] feed = [first, 1 - first];
            solvers = solvers?.TryLoad(feed) is true ? solvers : new(trialModel, feed);
            solvers.Monitor.Start(options: null, cancellation);
            return point.X1 is null ? NearestDewPoint(solvers, point) : Boundary(solvers, point, SaturationSearch.Bubble);
        })];
    }

    /// <summary>By central differences. A point that is not reached on both sides has no slope.</summary>
    public Matrix<double> Jacobian(double[] parameters) => Matrix<double>.Build.DenseOfColumns(parameters.Select((_, k) =>
        Shifted(parameters, k, DifferenceStep)
            .Zip(Shifted(parameters, k, -DifferenceStep), (above, below) => (above - below) / (2 * DifferenceStep) ?? 0)));

    /// <summary>Null for what was not measured or not reached, and for a pure compound.</summary>
    public double?[] Residuals(double[] parameters) => [.. points.Zip(Calculate(parameters)).SelectMany(each =>
    {
        var (measured, calculated) = (each.First, each.First.IsMixture ? each.Second : null);
        double? pressure = calculated is { } point ? Math.Log(point.PressurePa / measured.PressurePa) : null;
        return new[] { pressure, measured.X1 is null ? null : calculated?.Y1 - measured.Y1 };
    })];

    /// <summary>A retrograde gas has two dew points, and the measurement tells which is meant.</summary>
    private static CalculatedPoint? NearestDewPoint(MixtureSolvers solvers, MeasuredPoint point)
    {
        var (lower, upper) = (Boundary(solvers, point, SaturationSearch.Dew), Boundary(solvers, point, SaturationSearch.RetrogradeDew));
        double Miss(CalculatedPoint? dew) => dew is { } found ? Math.Abs(Math.Log(found.PressurePa / point.PressurePa)) : double.MaxValue;
        return upper is { IsPastCriticalPoint: false } && Miss(upper) < Miss(lower) ? upper : lower;
    }

    private static CalculatedPoint? Boundary(MixtureSolvers solvers, MeasuredPoint point, SaturationSearch kind)
    {
        try
        {
            double? nearPa = kind == SaturationSearch.RetrogradeDew ? point.PressurePa : null;
            if (solvers.Saturation.FindPressure(solvers.Feed, point.TemperatureK, kind, nearPa) is not { } pressurePa)
            {
                return null;
            }

            var (incipient, isBubble) = (solvers.Restore(solvers.Saturation.Incipient)[0], solvers.Saturation.IsBubblePoint);
            return point.X1 is { } x1 ? new(pressurePa, x1, incipient, !isBubble) : new(pressurePa, incipient, point.Y1!.Value, isBubble);
        }
        catch (CalculationException)
        {
            return null; // Trial parameters can be absurd. If the fitted ones leave a point unreached, the result says so.
        }
    }

    private double?[] Shifted(double[] parameters, int index, double shift) =>
        Residuals([.. parameters.Select((value, k) => k == index ? value + shift : value)]);
}

using MathNet.Numerics.LinearAlgebra;

namespace Thermo.Engine.Regression;

/// <summary>Calculated less measured, in standard uncertainties.</summary>
/// <param name="Class">The residuals of a class are taken to scatter alike.</param>
/// <param name="Value">The residual.</param>
/// <param name="Freedom">The share of a degree of freedom that it keeps, where the calculated point is moved to lessen it.</param>
/// <param name="Weight">That of its point. It tells how much the residual counts, and not how large it is likely to be.</param>
internal readonly record struct Residual(Measurand Class, double Value, double Freedom = 1, double Weight = 1)
{
    public double Square => Weight * Value * Value;
}

/// <summary>One point against one model.</summary>
/// <param name="Residuals">They take the point's weight in <see cref="FitProblem{TModel}.CompareAll"/>.</param>
/// <param name="Under">
/// The residuals under a model that differs a little, after one Newton step from this solution. Their differences are the sensitivities
/// by the implicit function theorem, for the price of one evaluation of ln φ.
/// </param>
/// <param name="IsReached">If not, the residuals are a penalty that grows with the model's distance from having such a point.</param>
internal sealed record Comparison<TModel>(Residual[] Residuals, Func<TModel, double[]> Under, bool IsReached = true)
{
    /// <summary>As much as a pressure that is seven times off.</summary>
    public const double LargestPenalty = 200;

    /// <summary>For a point from which nothing tells the way.</summary>
    public static Comparison<TModel> Lost { get; } = new(
        [new(Measurand.Pressure, LargestPenalty)], _ => [LargestPenalty], IsReached: false);
}

/// <summary>Models of some free parameters, and how a point is compared with one.</summary>
internal abstract class FitProblem<TModel>(FreeParameter[] parameters, CancellationToken cancellation)
{
    /// <summary>In units of a parameter's scale.</summary>
    private const double DifferenceStep = 1e-5;

    public FreeParameter[] Parameters => parameters;

    public CancellationToken Cancellation => cancellation;

    /// <summary>A problem with about the same minima, in which starts are cheaper to judge.</summary>
    public virtual FitProblem<TModel> Rough => this;

    public abstract TModel Build(double[] values);

    public abstract Comparison<TModel> Compare(TModel model, MeasuredPoint point);

    /// <summary>The model's own point beside a measured one, as a result shows it.</summary>
    public abstract FittedPoint Report(TModel model, MeasuredPoint point, bool isFinal);

    /// <summary>Residuals that are 0 where the model keeps to its constraints.</summary>
    public virtual double[] Violations(TModel model) => [];

    public Comparison<TModel>[] CompareAll(TModel model, IEnumerable<MeasuredPoint> points) => [.. points.Select(point =>
    {
        cancellation.ThrowIfCancellationRequested();
        var comparison = OrNull(() => Compare(model, point));
        if (comparison is null || !double.IsFinite(comparison.Residuals.Sum(each => each.Value)))
        {
            comparison = Comparison<TModel>.Lost;
        }

        return comparison with { Residuals = Array.ConvertAll(comparison.Residuals, each => each with { Weight = point.Weight }) };
    })];

    public Evaluation Evaluate(double[] values, IReadOnlyList<MeasuredPoint> points, ScaledLoss loss)
    {
        var model = Build(values);
        var comparisons = CompareAll(model, points);
        var roots = comparisons.SelectMany(each => each.Residuals).Select(loss.Root).ToArray();
        return new([.. roots.Select(root => root.Value), .. Violations(model)], () =>
        {
            var jacobian = Jacobian(values, points, comparisons);
            jacobian.MapIndexedInplace((row, _, slope) => row < roots.Length ? slope * roots[row].Slope : slope);
            return jacobian;
        });
    }

    /// <summary>Of the weighted residuals and then the violations, by the parameters in units of their scales.</summary>
    public Matrix<double> Jacobian(double[] values, IReadOnlyList<MeasuredPoint> points, Comparison<TModel>[] comparisons)
    {
        List<double> Shifted(int k, double shift)
        {
            cancellation.ThrowIfCancellationRequested();
            var (model, rows) = (Build([.. values.Select((v, i) => i == k ? v + shift * parameters[k].Scale : v)]), new List<double>());
            foreach (var (comparison, point) in comparisons.Zip(points))
            {
                var residuals = OrNull(() => comparison.Under(model)) ?? Array.ConvertAll(comparison.Residuals, _ => double.NaN);
                rows.AddRange(residuals.Select(residual => Math.Sqrt(point.Weight) * residual));
            }

            return [.. rows, .. Violations(model)];
        }

        return Matrix<double>.Build.DenseOfColumnArrays(parameters.Select((_, k) => Shifted(k, DifferenceStep)
            .Zip(Shifted(k, -DifferenceStep), (above, below) => double.IsFinite(above - below) ? (above - below) / (2 * DifferenceStep) : 0)
            .ToArray()));
    }

    /// <summary>Trial parameters can be absurd. If the fitted ones leave a point unreached, the result says so.</summary>
    protected static T? OrNull<T>(Func<T?> calculate)
        where T : class
    {
        try
        {
            return calculate();
        }
        catch (CalculationException)
        {
            return null;
        }
    }
}

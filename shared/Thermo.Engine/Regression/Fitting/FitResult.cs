namespace Thermo.Engine.Regression;

/// <summary>A fitted value. It has no standard error if the data leave no degree of freedom, or do not determine it.</summary>
internal sealed record FittedParameter(FreeParameter Free, double Value, double? StandardError, double? HalfInterval)
{
    public string Name => Free.Name;

    /// <summary>With each parameter that has a standard error, itself too.</summary>
    public IReadOnlyDictionary<string, double> Correlations { get; init; } = new Dictionary<string, double>();
}

/// <summary>A measurement beside a model.</summary>
/// <param name="Measured">As it was given.</param>
/// <param name="Calculated">The model's point, or what stands in for it; null if nothing does.</param>
/// <param name="Compared">What was calculated, as against held at its measured value.</param>
/// <param name="Problem">What keeps the two from being the same kind of stable equilibrium, if anything does.</param>
internal sealed record FittedPoint(
    MeasuredPoint Measured, MeasuredPoint? Calculated, IReadOnlyList<Measurand> Compared, Warning? Problem = null)
{
    public bool IsOutlier { get; init; }

    /// <summary>Calculated less measured; for a pressure, a density or a heat, as a fraction of what was measured.</summary>
    public double? Error(Measurand what) => !Compared.Contains(what) ? null
        : what is Measurand.Pressure or Measurand.LiquidDensity or Measurand.VaporizationEnthalpy ? Calculated?[what] / Measured[what] - 1
        : Calculated?[what] - Measured[what];
}

/// <summary>The errors in one quantity, over the points that have one and a weight.</summary>
internal sealed record ErrorStatistics(int Count, double Mean, double Rms, double Largest, double Bias)
{
    /// <returns>Null if no point has such an error. Both liquids count as x1.</returns>
    public static ErrorStatistics? Of(IEnumerable<FittedPoint> points, Measurand what)
    {
        var errors = points.Where(point => point.Measured.Weight > 0)
            .SelectMany(point => new[] { point.Error(what), what == Measurand.X1 ? point.Error(Measurand.SecondLiquidX1) : null })
            .OfType<double>()
            .ToList();
        return errors.Count == 0
            ? null
            : new(errors.Count, errors.Average(Math.Abs), Math.Sqrt(errors.Average(e => e * e)), errors.Max(Math.Abs), errors.Average());
    }
}

internal sealed record FitResult(IReadOnlyList<FittedParameter> Parameters, IReadOnlyList<FittedPoint> Points)
{
    /// <summary>The same points beside the model as the caller gave it.</summary>
    public IReadOnlyList<FittedPoint> PointsBefore { get; init; } = [];

    /// <summary>Of the weighted residuals, with the penalties of points that are not reached, whatever the loss.</summary>
    public double SumOfSquares { get; init; }

    /// <summary>The same without the weights.</summary>
    public double ChiSquared { get; init; }

    public double DegreesOfFreedom { get; init; }

    /// <summary>How many combinations of the parameters the data determine.</summary>
    public int Rank { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public ObjectiveSurface? Surface { get; init; }

    public double[] Values => [.. Parameters.Select(parameter => parameter.Value)];
}

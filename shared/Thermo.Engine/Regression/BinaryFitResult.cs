using Thermo.Engine.Models;

namespace Thermo.Engine.Regression;

/// <summary>A fitted value. It has no standard error if the data leave no degree of freedom, or do not determine it.</summary>
internal sealed record FittedParameter(string Name, double Value, double InitialValue, double? StandardError);

/// <summary>A measurement beside the fitted model, with what keeps the two from being compared, if anything does.</summary>
internal sealed record FittedPoint(MeasuredPoint Measured, CalculatedPoint? Calculated, Warning? Problem)
{
    public double? RelativePressureError => Calculated?.PressurePa / Measured.PressurePa - 1;

    public double? Y1Error => Measured.X1 is null ? null : Calculated?.Y1 - Measured.Y1;
}

internal sealed record BinaryFitResult(
    IReadOnlyList<FittedParameter> Parameters,
    Interaction Pair,
    IReadOnlyList<FittedPoint> Points,
    IReadOnlyList<Warning> Warnings)
{
    public double? MeanRelativePressureError => MeanMagnitude(point => point.RelativePressureError);

    public double? MeanY1Error => MeanMagnitude(point => point.Y1Error);

    private double? MeanMagnitude(Func<FittedPoint, double?> error) => Points.Select(error).Average(e => e < 0 ? -e : e);
}

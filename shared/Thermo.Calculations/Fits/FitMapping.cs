using Thermo.Calculations.Mapping;
using Thermo.Engine.Regression;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Fits;

/// <summary>What the requests and results of every fit share.</summary>
internal static class FitMapping
{
    public static FitSettings ToEngine(IList<string> parameters, IList<V1.ParameterBounds> bounds, V1.Loss loss)
    {
        Limits.Check(parameters.Count, Limits.FitParameters, "parameters", "names");
        Limits.Check(bounds.Count, Limits.FitParameters, "bounds", "entries");
        return new()
        {
            Parameters = [.. parameters],
            Bounds = [.. bounds.Select(b => new ParameterBounds(b.Name, Optional(b.HasMin, b.Min), Optional(b.HasMax, b.Max)))],
            Loss = Errors.Defined(loss, "loss") switch { V1.Loss.Huber => Loss.Huber, V1.Loss.Cauchy => Loss.Cauchy, _ => Loss.Squares },
        };
    }

    public static V1.FittedParameter ToMessage(FittedParameter parameter) => new V1.FittedParameter
    {
        Name = parameter.Name,
        Value = parameter.Value,
        InitialValue = parameter.Free.Initial,
        Correlations = { parameter.Correlations.ToDictionary() },
    }
        .With(parameter.StandardError, (m, value) => m.StandardError = value)
        .With(parameter.Value - parameter.HalfInterval, (m, value) => m.Lower95 = value)
        .With(parameter.Value + parameter.HalfInterval, (m, value) => m.Upper95 = value);

    /// <summary>A fit to correlations has points that the request does not.</summary>
    public static IEnumerable<V1.FittedPoint> Points(FitResult fit, MeasuredData data) => fit.Points.Select((point, k) => new V1.FittedPoint
    {
        Measured = data.Messages.Count > 0 ? data.Messages[k] : ToMessage(point.Measured),
        Calculated = point.Calculated is { } calculated ? ToMessage(calculated) : null,
        Problem = point.Problem is { } problem ? DiagnosticsMapping.ToMessage(problem) : null,
        Residuals = point.Calculated is null ? null : Residuals(point),
        Outlier = point.IsOutlier,
        DataSet = data.NameOf(point.Measured.DataSet),
    });

    public static V1.FitSummary Summary(FitResult result, MeasuredData data)
    {
        var (before, after) = (result.PointsBefore.ToLookup(p => p.Measured.DataSet), result.Points.ToLookup(p => p.Measured.DataSet));
        return new()
        {
            Before = ErrorsOf(result.PointsBefore),
            After = ErrorsOf(result.Points),
            DataSets =
            {
                from set in Enumerable.Range(1, data.DataSetCount)
                select new V1.DataSetSummary
                {
                    Name = data.NameOf(set),
                    Before = ErrorsOf([.. before[set]]),
                    After = ErrorsOf([.. after[set]]),
                },
            },
            SumOfSquares = result.SumOfSquares,
            DegreesOfFreedom = (int)result.DegreesOfFreedom,
        };
    }

    public static V1.FitErrors ErrorsOf(IReadOnlyList<FittedPoint> points)
    {
        V1.ErrorStatistics? Of(Measurand what) => ErrorStatistics.Of(points, what) is { } errors
            ? new() { Count = errors.Count, Mean = errors.Mean, Rms = errors.Rms, Largest = errors.Largest, Bias = errors.Bias }
            : null;
        return new()
        {
            TemperatureK = Of(Measurand.Temperature),
            RelativePressure = Of(Measurand.Pressure),
            X1 = Of(Measurand.X1),
            Y1 = Of(Measurand.Y1),
            RelativeLiquidDensity = Of(Measurand.LiquidDensity),
            RelativeVaporizationEnthalpy = Of(Measurand.VaporizationEnthalpy),
            PointsNotCalculated = points.Count(point => point.Calculated is null),
        };
    }

    private static V1.PointResiduals Residuals(FittedPoint point) => new V1.PointResiduals()
        .With(point.Error(Measurand.Temperature), (m, value) => m.TemperatureK = value)
        .With(point.Error(Measurand.Pressure), (m, value) => m.RelativePressure = value)
        .With(point.Error(Measurand.X1), (m, value) => m.X1 = value)
        .With(point.Error(Measurand.Y1), (m, value) => m.Y1 = value)
        .With(point.Error(Measurand.SecondLiquidX1), (m, value) => m.SecondLiquidX1 = value)
        .With(point.Error(Measurand.LiquidDensity), (m, value) => m.RelativeLiquidDensity = value)
        .With(point.Error(Measurand.VaporizationEnthalpy), (m, value) => m.RelativeVaporizationEnthalpy = value);

    private static V1.MeasuredPoint ToMessage(MeasuredPoint point) => new V1.MeasuredPoint
    {
        TemperatureK = point.TemperatureK,
        Kind = point.Kind switch
        {
            PointKind.LiquidLiquid => V1.PointKind.LiquidLiquid,
            PointKind.Critical => V1.PointKind.Critical,
            _ => default,
        },
    }
        .With(point.PressurePa, (m, value) => m.PressurePa = value)
        .With(point.X1, (m, value) => m.X1 = value)
        .With(point.Y1, (m, value) => m.Y1 = value)
        .With(point.SecondLiquidX1, (m, value) => m.SecondLiquidX1 = value)
        .With(point.LiquidDensityMolPerM3, (m, value) => m.LiquidDensityMolPerM3 = value)
        .With(point.VaporizationEnthalpyJPerMol, (m, value) => m.VaporizationEnthalpyJPerMol = value);
}

using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Regression;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

internal static class BinaryFitWork
{
    private const string Solver = "binary fit";

    public static ReadyWork Prepare(V1.BinaryFit work)
    {
        Limits.Check(work.Points.Count, Limits.FitPoints, "points", "points");
        var fluid = FluidMapping.ToEngine(work.Fluid);
        var fit = new BinaryFit(fluid, work.Parameters, [.. work.Points.Select(ToEngine)]);
        return (report, cancellation) =>
        {
            var (history, fraction) = (new List<V1.SolverIteration>(), 0.0);
            var result = SolverSpan.Run(Solver, componentCount: 2, Follow, observer => fit.Run(observer, cancellation));
            SolverMetrics.Iterated(Solver, history.Count);
            var message = ToMessage(result, work);
            message.History.Add(history);
            return new() { BinaryFit = message };

            // The fit ends when its step has fallen through nine decades.
            void Follow(SolverIteration iteration)
            {
                history.Add(DiagnosticsMapping.ToMessage(iteration));
                fraction = Math.Clamp(iteration.Step > 0 ? -Math.Log10(iteration.Step) / 9 : 0.1, fraction, 0.99);
                report(new() { Fraction = fraction, Iteration = iteration.Iteration, Residual = iteration.Residual });
            }
        };
    }

    private static MeasuredPoint ToEngine(V1.MeasuredPoint point, int index) =>
        Errors.Within(Invariant($"points[{index}]"), () => new MeasuredPoint(
        Required(point.HasTemperatureK, point.TemperatureK, "temperatureK"),
        Required(point.HasPressurePa, point.PressurePa, "pressurePa"),
        Optional(point.HasX1, point.X1),
        Optional(point.HasY1, point.Y1)));

    private static V1.BinaryFitResult ToMessage(BinaryFitResult result, V1.BinaryFit work)
    {
        var fitted = work.Fluid.Clone();
        fitted.Interactions.Clear();
        fitted.Interactions.Add(PairMapping.ToMessage(result.Pair));
        return new V1.BinaryFitResult
        {
            Parameters = { result.Parameters.Select(ToMessage) },
            Fluid = fitted,
            Points = { result.Points.Zip(work.Points, ToMessage) },
            Warnings = { result.Warnings.Select(DiagnosticsMapping.ToMessage) },
        }
            .With(result.MeanRelativePressureError, (m, value) => m.MeanRelativePressureError = value)
            .With(result.MeanY1Error, (m, value) => m.MeanY1Error = value);
    }

    private static V1.FittedParameter ToMessage(FittedParameter parameter) =>
        new V1.FittedParameter { Name = parameter.Name, Value = parameter.Value, InitialValue = parameter.InitialValue }
            .With(parameter.StandardError, (m, value) => m.StandardError = value);

    private static V1.FittedPoint ToMessage(FittedPoint point, V1.MeasuredPoint measured) => new()
    {
        Measured = measured,
        Calculated = point.Calculated is { } calculated
            ? new() { TemperatureK = measured.TemperatureK, PressurePa = calculated.PressurePa, X1 = calculated.X1, Y1 = calculated.Y1 }
            : null,
        Problem = point.Problem is { } problem ? DiagnosticsMapping.ToMessage(problem) : null,
    };
}

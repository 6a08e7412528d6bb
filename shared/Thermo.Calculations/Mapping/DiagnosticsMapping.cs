using Thermo.Engine;

namespace Thermo.Calculations.Mapping;

internal static class DiagnosticsMapping
{
    public static V1.Warning ToMessage(Warning warning) => new() { Code = warning.Code, Message = warning.Message };

    public static V1.SolverIteration ToMessage(SolverIteration iteration) => new()
    {
        Solver = iteration.Solver,
        Iteration = iteration.Iteration,
        Residual = iteration.Residual,
        Step = iteration.Step,
    };
}

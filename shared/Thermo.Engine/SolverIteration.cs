namespace Thermo.Engine;

/// <summary>One iteration of a solver.</summary>
/// <param name="Solver">Which solver: such as <c>stability</c>, <c>split</c>, <c>specification</c> or <c>fit</c>.</param>
/// <param name="Iteration">Counts from 0 each time that the solver starts.</param>
/// <param name="Residual">The largest error in ln f; for a fit, the sum of squares.</param>
/// <param name="Step">The largest change in a variable that led here; 0 at the start.</param>
public readonly record struct SolverIteration(string Solver, int Iteration, double Residual, double Step);

/// <summary>Receives iterations as they happen, on the solver's thread.</summary>
public interface ISolverObserver
{
    /// <summary>Called once for each iteration.</summary>
    void OnIteration(in SolverIteration iteration);
}

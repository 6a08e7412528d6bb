namespace Thermo.Frontend.Reports;

/// <summary>What the results of all fits have.</summary>
internal sealed record FitOutcome(
    Fluid Fluid,
    IList<FittedParameter> Parameters,
    FitSummary Summary,
    IList<FittedPoint> Points,
    IList<SolverIteration> History,
    IReadOnlyList<Warning> Warnings)
{
    public ObjectiveSurface? Surface { get; init; }

    public static FitOutcome Of(BinaryFitResult fit) =>
        new(fit.Fluid, fit.Parameters, fit.Summary, fit.Points, fit.History, fit.Warnings) { Surface = fit.Surface };

    /// <returns>Of a comparison, its best model. Null if the result is of no fit.</returns>
    public static FitOutcome? Of(JobResult result) => result switch
    {
        { BinaryFit: { } fit } => Of(fit),
        { AlphaFit: { } fit } => new(fit.Fluid, fit.Parameters, fit.Summary, fit.Points, fit.History, fit.Warnings),
        { MeltingFit: { } fit } => new(fit.Fluid, fit.Parameters, fit.Summary, fit.Points, fit.History, fit.Warnings),
        { ModelComparison.Models: [{ Fit: { } best }, ..] } => Of(best),
        _ => null,
    };
}

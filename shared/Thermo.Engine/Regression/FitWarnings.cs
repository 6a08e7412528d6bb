using Thermo.Engine.Models;

namespace Thermo.Engine.Regression;

/// <summary>Reasons not to trust a fit that converged.</summary>
internal static class FitWarnings
{
    private const double PoorPressureError = 0.1;
    private const double PoorY1Error = 0.05;

    public static IEnumerable<Warning> Of(BinaryFitResult result, IReadOnlyList<ModelParameter> varied)
    {
        var troubled = result.Points.Index().Where(each => each.Item.Problem is not null)
            .Select(each => Invariant($"points[{each.Index}]"));
        if (Require.List(troubled) is { Length: > 0 } points)
        {
            yield return new(
                "POINTS_NOT_REPRODUCED", $"The model has no stable equilibrium of the measured kind for {points}. Each says why.");
        }

        if (result.MeanRelativePressureError > PoorPressureError || result.MeanY1Error > PoorY1Error)
        {
            yield return new("POOR_FIT", "The fit is far from the data. Check the units, the order of the components and the model.");
        }

        if (!result.Points.Any(point => point.Measured.HasLiquid))
        {
            yield return new(
                "DEW_POINTS_ONLY", "Dew points alone often fit several values about equally well. Add bubble points if there are any.");
        }

        foreach (var (fitted, parameter) in result.Parameters.Zip(varied))
        {
            if (fitted.Value == parameter.Min || fitted.Value == parameter.Max)
            {
                yield return new("PARAMETER_AT_BOUND", Invariant($"{fitted.Name} ended at its bound, {fitted.Value}."));
            }

            if (fitted.StandardError is null)
            {
                yield return new("NO_STANDARD_ERROR", $"The data are too few or too alike to tell how well {fitted.Name} is known.");
            }
        }
    }
}

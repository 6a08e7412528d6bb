namespace Thermo.Engine.Regression;

/// <summary>How much a large residual counts.</summary>
internal enum Loss
{
    Squares,

    /// <summary>In proportion beyond 1.345 times the scatter (Huber 1964).</summary>
    Huber,

    /// <summary>As the logarithm, on a scale of 2.385 times the scatter. Both keep 95 % of the efficiency of least squares.</summary>
    Cauchy,
}

/// <summary>A loss ρ(r), which is r² for small residuals, at the scatter of each class of them.</summary>
internal sealed class ScaledLoss(Loss loss, IReadOnlyDictionary<Measurand, double> scatter)
{
    /// <summary>The scatter of a class needs this many residuals to be known at all.</summary>
    public const int LeastClass = 6;

    public static ScaledLoss Squares { get; } = new(Loss.Squares, new Dictionary<Measurand, double>());

    /// <summary>Finds the start of a robust fit, while the scatter is unknown. Wild points would lead least squares astray.</summary>
    public static ScaledLoss Pilot { get; } = new(Loss.Cauchy, new Dictionary<Measurand, double> { [default] = 5 });

    public IReadOnlyDictionary<Measurand, double> Scatter => scatter;

    /// <summary>1.4826 times the median size, which is the standard deviation of normal errors and ignores a few wild ones.</summary>
    public static Dictionary<Measurand, double> ScatterOf(IEnumerable<Residual> residuals) => residuals
        .Where(residual => residual.Freedom > 0.05)
        .GroupBy(residual => residual.Class, residual => Math.Abs(residual.Value) / Math.Sqrt(residual.Freedom))
        .ToDictionary(sizes => sizes.Key, sizes => Math.Max(1.4826 * MathNet.Numerics.Statistics.Statistics.Median(sizes), 1e-7));

    /// <summary>
    /// For a robust loss. A class of a few residuals may be wild throughout, so it is allowed no more scatter than its standard
    /// uncertainty, or that of all the classes together.
    /// </summary>
    public static ScaledLoss At(Loss loss, List<Residual> residuals)
    {
        var ofAll = ScatterOf(residuals.Select(each => each with { Class = default })).GetValueOrDefault(default);
        return new(loss, ScatterOf(residuals).ToDictionary(
            each => each.Key,
            each => residuals.Count(r => r.Class == each.Key) < LeastClass ? Math.Min(each.Value, Math.Max(ofAll, 1)) : each.Value));
    }

    /// <summary>±√(weight ρ), so that least squares minimises Σ weight ρ; and its slope with the weighted residual.</summary>
    public (double Value, double Slope) Root(Residual residual)
    {
        var (r, c, scale) = (residual.Value, Threshold(residual), Math.Sqrt(residual.Weight));
        if (!(Math.Abs(r) > (loss == Loss.Huber ? c : 1e-4 * c)))
        {
            return (scale * r, 1);
        }

        var root = Math.CopySign(Math.Sqrt(loss == Loss.Huber ? c * (2 * Math.Abs(r) - c) : c * c * Math.Log(1 + r * r / (c * c))), r);
        return (scale * root, Influence(residual).Value / root);
    }

    /// <summary>ψ = ½ dρ/dr, and its slope.</summary>
    public (double Value, double Slope) Influence(Residual residual)
    {
        var (r, c) = (residual.Value, Threshold(residual));
        var u = r * r / (c * c);
        return loss == Loss.Cauchy ? (r / (1 + u), (1 - u) / ((1 + u) * (1 + u))) : (Math.Clamp(r, -c, c), u <= 1 ? 1 : 0);
    }

    /// <summary>A class that only a stand-in has takes the widest scatter of the rest.</summary>
    private double Threshold(Residual residual) => scatter.Count == 0
        ? double.PositiveInfinity
        : (loss == Loss.Huber ? 1.345 : 2.385) * (scatter.TryGetValue(residual.Class, out var size) ? size : scatter.Values.Max());
}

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
    public static ScaledLoss Squares { get; } = new(Loss.Squares, new Dictionary<Measurand, double>());

    public IReadOnlyDictionary<Measurand, double> Scatter => scatter;

    /// <summary>1.4826 times the median size, which is the standard deviation of normal errors and ignores a few wild ones.</summary>
    public static Dictionary<Measurand, double> ScatterOf(IEnumerable<Residual> residuals) => residuals
        .Where(residual => residual.Freedom > 0.05)
        .GroupBy(residual => residual.Class, residual => Math.Abs(residual.Value) / Math.Sqrt(residual.Freedom))
        .ToDictionary(sizes => sizes.Key, sizes => Math.Max(1.4826 * MathNet.Numerics.Statistics.Statistics.Median(sizes), 1e-7));

    /// <summary>±√ρ, so that least squares minimises Σ ρ; and its slope.</summary>
    public (double Value, double Slope) Root(Residual residual)
    {
        var (r, c) = (residual.Value, Threshold(residual));
        if (!(Math.Abs(r) > (loss == Loss.Huber ? c : 1e-4 * c)))
        {
            return (r, 1);
        }

        var root = Math.CopySign(Math.Sqrt(loss == Loss.Huber ? c * (2 * Math.Abs(r) - c) : c * c * Math.Log(1 + r * r / (c * c))), r);
        return (root, Influence(residual).Value / root);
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

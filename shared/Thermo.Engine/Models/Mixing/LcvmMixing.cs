namespace Thermo.Engine.Models.Mixing;

internal static class LcvmMixing
{
    public static MixingModel Model { get; } = new(
        "lcvm",
        "θ = Σ xi θi + λ g/aV + (1 − λ)(g + Σ xi ln(b/bi))/aM, b = Σ xi bi; constants for PR with UNIFAC (Boukouvalas et al. 1994)",
        m => Mix(m, lambda: m.Constants[0], aV: m.Constants[1], aM: m.Constants[2]))
    {
        Constants =
        [
            new("lambda", "The share of Huron and Vidal's rule.", 0, 1),
            new("aV", "That rule's constant, −Λ.", -2, -0.05),
            new("aM", "The constant of MHV1, q1.", -2, -0.05),
        ],
        KnownConstants = cubic => cubic.IsLike(Cubic.PengRobinson) ? [0.36, -0.623, -0.52] : null,
    };

    private static MixingFormulas Mix(MixingTerms m, double lambda, double aV, double aM) => MixingFormulas.FromTheta(
        m.LinearCovolume, m.MeanTheta + lambda / aV * m.ExcessGibbs + (1 - lambda) / aM * (m.ExcessGibbs + m.SizeTerm));
}

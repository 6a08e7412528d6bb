using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

internal static class Mhv2Mixing
{
    public static MixingModel Model { get; } = new(
        "mhv2",
        "q(θ) = Σ xi q(θi) + g + Σ xi ln(b/bi), q(θ) = q1 θ + q2 θ², b = Σ xi bi; constants for SRK and PR (Dahl and Michelsen 1990)",
        m => Mix(m, q1: m.Constants[0], q2: m.Constants[1]))
    {
        Constants = [.. Mhv1Mixing.Model.Constants, new("q2", "Its curvature.", -0.1, 0)],
        KnownConstants = cubic =>
            cubic.IsLike(Cubic.SoaveRedlichKwong) ? [-0.478, -0.0047] : cubic.IsLike(Cubic.PengRobinson) ? [-0.4347, -0.003654] : null,
    };

    private static MixingFormulas Mix(MixingTerms m, double q1, double q2)
    {
        var q = m.X.Mean((i, t) => Jet.Polynomial(m.Theta(i, t), 0, q1, q2)) + m.ExcessGibbs + m.SizeTerm;

        // The larger root, in the form that holds as q2 goes to 0.
        return MixingFormulas.FromTheta(m.LinearCovolume, q.Through(value => 2 * value / (q1 - Jet.Sqrt(q1 * q1 + 4 * q2 * value))));
    }
}

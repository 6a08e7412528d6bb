namespace Thermo.Engine.Models.Mixing;

internal static class Mhv1Mixing
{
    public static MixingModel Model { get; } = new(
        "mhv1",
        "θ = Σ xi θi + (g + Σ xi ln(b/bi))/q1, b = Σ xi bi; q1 = −0.593 for SRK and −0.53 for PR (Michelsen 1990)",
        m => MixingFormulas.FromTheta(m.LinearCovolume, m.MeanTheta + (m.ExcessGibbs + m.SizeTerm) / m.Constants[0]))
    {
        Constants = [new("q1", "The slope of the cubic's zero-pressure function.", -2, -0.05)],
        KnownConstants = cubic => cubic.IsLike(Cubic.SoaveRedlichKwong) ? [-0.593] : cubic.IsLike(Cubic.PengRobinson) ? [-0.53] : null,
    };

    public static MixingModel PsrkModel { get; } = Model with
    {
        Name = "psrk",
        Description = "MHV1 with q1 = −0.64663; by default with SRK, mathias-copeman and unifac-psrk (Holderbaum and Gmehling 1991)",
        KnownConstants = cubic => cubic.IsLike(Cubic.SoaveRedlichKwong) ? [-0.64663] : null,
        Defaults = (Cubic.SoaveRedlichKwong, "mathias-copeman", "unifac-psrk"),
    };
}

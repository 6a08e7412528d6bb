namespace Thermo.Engine.Regression;

/// <summary>
/// Two phases of a binary in the coordinates in which their equilibrium is smoothest: ln T, ln P, and ln(x1/x2) of each. A is the liquid,
/// and B the vapour or the other liquid.
/// </summary>
internal readonly record struct BinaryState(double LnT, double LnP, double A, double B)
{
    public double this[Measurand what] => what switch
    {
        Measurand.Temperature => LnT,
        Measurand.Pressure => LnP,
        Measurand.X1 => A,
        _ => B,
    };

    public static BinaryState operator +(BinaryState a, BinaryState b) => new(a.LnT + b.LnT, a.LnP + b.LnP, a.A + b.A, a.B + b.B);

    public static BinaryState operator *(double factor, BinaryState a) => new(factor * a.LnT, factor * a.LnP, factor * a.A, factor * a.B);
}

/// <summary>An equilibrium of a model, with how it moves.</summary>
/// <param name="State">Where it is.</param>
/// <param name="ByLnT">Its slope with ln T, at fixed A.</param>
/// <param name="ByA">Its slope with A.</param>
/// <param name="Under">Where it is under a model that differs a little, to first order.</param>
internal sealed record Locus(BinaryState State, BinaryState ByLnT, BinaryState ByA, Func<BinaryModel, BinaryState> Under);

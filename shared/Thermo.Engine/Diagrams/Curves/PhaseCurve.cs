namespace Thermo.Engine.Diagrams;

/// <summary>Why a curve ends.</summary>
internal enum CurveEnd
{
    /// <summary>It leaves the range.</summary>
    Range,

    /// <summary>A component runs out.</summary>
    Edge,

    /// <summary>Two of its phases become one.</summary>
    Critical,

    /// <summary>Another phase appears, or one of its own is used up.</summary>
    Junction,

    /// <summary>It comes back to its start, or goes on as a curve of another kind.</summary>
    Continues,

    /// <summary>It could not be followed further.</summary>
    Unfinished,
}

/// <summary>A measure that is positive along a curve, and what it means when it falls to 0.</summary>
internal sealed record Limit(Func<double[], double> Margin, CurveEnd End, int VanishingPhase = -1);

/// <summary>A curve of phases in equilibrium. Its first two variables are ln T and ln P.</summary>
internal abstract class PhaseCurve(int size) : CurveEquations(size)
{
    public const int LnT = 0;
    public const int LnP = 1;

    /// <summary>A component with less than this in every phase has run out.</summary>
    public const double LnTrace = -18;

    /// <summary>Whether it goes on through a critical point. Otherwise it would come back with two phases exchanged.</summary>
    public virtual bool PassesCriticalPoints => false;

    public abstract IEnumerable<Limit> Limits { get; }

    public abstract double[] Variables(Coexisting state);

    public abstract Coexisting StateAt(double[] x);

    /// <summary>Steps in pressure are finer where diagrams are mostly read.</summary>
    public override void Scales(double[] x, double[] result) =>
        (result[LnT], result[LnP]) = (0.025, Math.Clamp(0.2 * (15.5 - x[LnP]), 0.15, 1));

    /// <summary>A step in ln x that is at most this much in x, and may be long for a trace.</summary>
    protected static double ScaleOfLnX(double lnX, double inX) => lnX > -5 ? Math.Min(inX * Math.Exp(-lnX), 1) : -0.2 * lnX;
}

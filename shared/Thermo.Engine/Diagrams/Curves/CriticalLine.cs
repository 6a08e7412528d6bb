using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Diagrams;

/// <summary>A binary's critical points, in ln T, ln P, ln(x1/x2) and ln(v/b − 1) (Cismondi and Michelsen 2007).</summary>
internal sealed class CriticalLine(MixtureModel model) : PhaseCurve(size: 4)
{
    public const int Logit = 2;

    /// <summary>In an unlike pair a critical line from the light component may end within 1e-20 of it.</summary>
    public const double Purest = 70;

    private const int LnFreeVolume = 3;
    private const double Step = 1e-5;

    private readonly BinaryCriticality _criteria = new(model);

    public override IEnumerable<Limit> Limits => [new(x => Purest - Math.Abs(x[Logit]), CurveEnd.Edge)];

    public override double[] Variables(Coexisting state)
    {
        var logit = state.Phases[0].LnX[0] - state.Phases[0].LnX[1];
        return [state.LnT, state.LnP, logit, Math.Log(Math.Exp(state.Phases[0].S) / _criteria.Covolume(state.LnT, logit) - 1)];
    }

    public override Coexisting StateAt(double[] x)
    {
        double[] lnX = [Math.Log(Binary.Fraction(x[Logit])), Math.Log(Binary.Fraction(-x[Logit]))];
        return new(x[LnT], x[LnP], [new(lnX, Math.Log(_criteria.Covolume(x[LnT], x[Logit]) * (1 + Math.Exp(x[LnFreeVolume]))))]);
    }

    /// <summary>The two phases, a little apart, that a critical one splits into.</summary>
    public PhaseSample[] Split(Coexisting critical, double separation)
    {
        // At a fixed volume the amounts change by √z u.
        var (phase, direction) = (critical.Phases[0], At(Variables(critical), guide: null).Direction!);
        double[] inLnN = [.. phase.LnX.Select((lnX, i) => direction[i] * Math.Exp(-0.5 * lnX))];
        var size = 0.5 * separation / Math.Max(1, 0.1 * inLnN.Max(Math.Abs));
        PhaseSample Side(double step)
        {
            var lnTotal = Math.Log(phase.LnX.Select((lnX, i) => Math.Exp(lnX + step * inLnN[i])).Sum());
            return new([.. phase.LnX.Select((lnX, i) => lnX + step * inLnN[i] - lnTotal)], phase.S - lnTotal);
        }

        return [Side(size), Side(-size)];
    }

    public override void Scales(double[] x, double[] result)
    {
        base.Scales(x, result);
        (result[LnT], result[LnP]) = (0.012, Math.Max(0.08, result[LnP] - 0.07));
        (result[Logit], result[LnFreeVolume]) = (ScaleOfLnX(-Math.Abs(x[Logit]) - 1, inX: 0.03), 0.1);
    }

    /// <summary>The third derivatives are a difference already, so the Jacobian is by differences too.</summary>
    public override bool Evaluate(double[] x, double[] residuals, LuMatrix jacobian)
    {
        var here = At(x, guide: null);
        var volume = _criteria.Covolume(x[LnT], x[Logit]) * (1 + Math.Exp(x[LnFreeVolume]));
        var (toZ, pressurePa) = (volume / (R * Math.Exp(x[LnT])), Math.Exp(x[LnP]));
        (residuals[0], residuals[1], residuals[2]) = (here.Curvature, here.Cubic, toZ * (here.PressurePa - pressurePa));
        jacobian.Row(2)[LnP] = -toZ * pressurePa;
        foreach (var k in (ReadOnlySpan<int>)[LnT, Logit, LnFreeVolume])
        {
            var slope = Criticality.Slope(step => At([.. x.Select((value, i) => i == k ? value + step : value)], here), Step);
            (jacobian.Row(0)[k], jacobian.Row(1)[k], jacobian.Row(2)[k]) = (slope.Curvature, slope.Cubic, toZ * slope.PressurePa);
        }

        return double.IsFinite(here.Cubic);
    }

    private Criticality At(double[] x, Criticality? guide) =>
        _criteria.At(x[LnT], Math.Log(1 + Math.Exp(x[LnFreeVolume])), x[Logit], guide);
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Solids;

/// <summary>
/// U = ln(f solid/f liquid) of a pure substance, in the form that all three models share:
/// U = A1 (1 − t) + A2 (t − 1 − ln t) + A3 (1/(2t) + t/2 − 1) + Δv (P − Pt)/RT, with t = Tt/T.
/// </summary>
internal sealed class Fusion
{
    /// <summary>A heat of fusion that has fallen to this share stays there, lest the solid melt on cooling or freeze on heating.</summary>
    private const double LeastHeat = 0.1;

    private readonly double _a1;
    private readonly double _a2;
    private readonly double _a3;
    private readonly (double LowestK, double HighestK) _range;

    /// <param name="solid">With every value that its model needs.</param>
    public Fusion(Solid solid)
    {
        (Values, TripleK, VolumeChange) = (solid, solid.TriplePointTemperatureK!.Value, solid.SolidMinusLiquidVolumeM3PerMol ?? 0);
        var perPa = VolumeChange / (R * TripleK);
        _a1 = solid.C1Pa * perPa ?? solid.FusionEnthalpyJPerMol!.Value / (R * TripleK);
        _a2 = solid.C2Pa * perPa ?? solid.LiquidMinusSolidHeatCapacityJPerMolK / R ?? 0;
        _a3 = solid.C3Pa * perPa ?? 0;
        _range = (TripleK * Edge(0.99), TripleK * Edge(1.01));
    }

    public Solid Values { get; }

    public double TripleK { get; }

    /// <summary>v solid − v liquid, in m³/mol.</summary>
    public double VolumeChange { get; }

    /// <summary>U, with its derivatives by T.</summary>
    public Jet LnFugacityRatio(double temperatureK, double pressurePa)
    {
        var (t, edgeK) = (Jet.Variable(temperatureK), Math.Clamp(temperatureK, _range.LowestK, _range.HighestK));
        var atEdge = AtTriplePressure(Jet.Variable(edgeK));
        var ofTemperature = edgeK == temperatureK ? atEdge : atEdge.Value + atEdge.First * edgeK * (1 - edgeK / t);
        return ofTemperature + VolumeChange * (pressurePa - (Values.TriplePointPressurePa ?? 0)) / (R * t);
    }

    /// <summary>Where U = 0; null if that is nowhere within the engine's range.</summary>
    public double? MeltingTemperatureK(double pressurePa) =>
        Bracket.Zero(t => LnFugacityRatio(t, pressurePa).Value, Require.MinTemperatureK, Require.MaxTemperatureK, 1e-13 * TripleK);

    private Jet AtTriplePressure(Jet temperatureK)
    {
        var t = TripleK / temperatureK;
        return _a1 * (1 - t) + _a2 * (t - 1 - Jet.Log(t)) + _a3 * (0.5 / t + 0.5 * t - 1);
    }

    /// <summary>The first T/Tt, in steps of this factor, at which Δh/(R Tt) has fallen to its least.</summary>
    private double Edge(double factor)
    {
        double Margin(double tau) => (1 - LeastHeat) * _a1 - _a2 * (1 - tau) - _a3 * (1 - tau * tau) / 2;
        var tau = 1.0;
        while (tau is > 0.01 and < 20 && Margin(factor * tau) > 0)
        {
            tau *= factor;
        }

        return Bracket.Zero(Margin, tau, factor * tau, 1e-14) ?? tau;
    }
}

using Thermo.Engine.Models;
using Thermo.Engine.Models.Solids;

namespace Thermo.Engine.Diagrams;

/// <summary>A solid has no root to choose, and its s only marks it as one.</summary>
internal sealed class SolidEquations(PhaseModel model, Fusion?[] fusions) : PhaseEquations(model.ComponentCount)
{
    /// <summary>Far below any ln v.</summary>
    public const double S = -50;

    private readonly SolidPhases _solids = new(model, fusions);
    private readonly PhasePoint _point = new(model.ComponentCount);

    public override bool Evaluate(ref double s)
    {
        if (double.IsNaN(RootOf(s).VolumeM3PerMol))
        {
            return false;
        }

        LnF.CopyFrom(_point.LnPhi);
        LnF.Add(Math.Log(model.PressurePa));
        _solids.Derivatives(_point, ByLnT, LnFByLnP);
        ByLnT.Scale(model.TemperatureK);
        LnFByLnP.Scale(model.PressurePa);
        LnFByLnP.Add(1);
        H = (0, 0, 0, 1);
        return true;
    }

    public override double SOf(double volumeM3PerMol, Root branch) => S;

    public override (double VolumeM3PerMol, Root Branch) RootOf(double s)
    {
        _point.X.CopyFrom(X);
        _solids.Evaluate(_point);
        return (_point.VolumeM3PerMol, Root.Solid);
    }

    protected override void MoveTo(double temperatureK, double pressurePa)
    {
        model.SetTemperature(temperatureK);
        model.PressurePa = pressurePa;
    }
}

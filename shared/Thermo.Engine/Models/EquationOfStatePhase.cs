using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>The phase model of any residual Helmholtz function (Michelsen and Mollerup 2007, chapter 2).</summary>
internal sealed class EquationOfStatePhase : PhaseModel
{
    private readonly ResidualHelmholtz _helmholtz;
    private readonly WilsonEstimate _wilson;
    private readonly ComponentVector _ones;

    /// <summary>(∂P/∂ni)/RT</summary>
    private readonly ComponentVector _pn;

    public EquationOfStatePhase(MixtureModel model)
        : base(model)
    {
        (_helmholtz, _wilson) = (model.CreateHelmholtz(), new(model.Constants));
        (_ones, _pn) = (new(ComponentCount), new(ComponentCount));
        _ones.Fill(1);
    }

    public override void SetTemperature(double temperatureK)
    {
        base.SetTemperature(temperatureK);
        _helmholtz.SetTemperature(temperatureK);
    }

    /// <summary>ln φi = ∂F/∂ni − ln Z</summary>
    public override void Evaluate(PhasePoint point, Root root)
    {
        _helmholtz.SetComposition(point.X);
        var volume = point.VolumeM3PerMol = _helmholtz.SetPressure(PressurePa, root);
        point.ReducedDensity = _helmholtz.PseudoCriticalVolume / volume;
        _helmholtz.Fn(point.LnPhi);
        point.LnPhi.Add(-Math.Log(PressurePa * volume / (R * TemperatureK)));
    }

    /// <summary>Φij = Fij + 1 + Pi Pj/(RT ∂P/∂V)</summary>
    public override void CompositionDerivatives(PhasePoint point, SymmetricMatrix result)
    {
        var pv = PressureSlopes(point);
        _helmholtz.Fnn(result);
        result.AddProducts(1, _ones, _ones, 1 / pv, _pn, _pn);
    }

    /// <summary>v̄i/RT − 1/P, with the partial molar volume v̄i = −Pi/(∂P/∂V)</summary>
    public override void PressureDerivatives(PhasePoint point, ComponentVector result) =>
        result.Set(-1 / (PressureSlopes(point) * R * TemperatureK), _pn, -1 / PressurePa, _ones);

    /// <summary>FiT + 1/T − v̄i (∂P/∂T)/RT</summary>
    public override void TemperatureDerivatives(PhasePoint point, ComponentVector result)
    {
        var pv = PressureSlopes(point);
        var pt = PressurePa / (R * TemperatureK * TemperatureK) - _helmholtz.Derivatives().Ftv;
        _helmholtz.Fnt(result);
        result.Add(pt / pv, _pn);
        result.Add(1 / TemperatureK);
    }

    /// <summary>One substitution at the mirrored volume: ln wi = ln fi − ∂F/∂ni.</summary>
    public override bool TryMirror(PhasePoint point, ComponentVector lnAmounts)
    {
        if (MirroredDensity(point) is not { } density)
        {
            return false;
        }

        _helmholtz.SetComposition(point.X);
        _helmholtz.SetVolume(_helmholtz.PseudoCriticalVolume / density);
        _helmholtz.Fn(lnAmounts);
        lnAmounts.Set(-1, lnAmounts, 1, point.LnPhi);
        lnAmounts.Add(1, point.LnX);
        return true;
    }

    public override void EstimateLnK(ComponentVector result) => _wilson.LnK(TemperatureK, PressurePa, result);

    /// <summary>Moves to the point, fills <see cref="_pn"/>, and returns (∂P/∂V)/RT.</summary>
    private double PressureSlopes(PhasePoint point)
    {
        var density = 1 / point.VolumeM3PerMol;
        _helmholtz.SetComposition(point.X);
        _helmholtz.SetVolume(point.VolumeM3PerMol);
        _helmholtz.Fnv(_pn);
        _pn.Set(-1, _pn, density, _ones);
        return -_helmholtz.Fvv() - density * density;
    }
}

using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>
/// An equation of state with its volume less C = Σ ni ci (Péneloux, Rauzy and Fréze 1982): F = F°(W) + n ln(V/W), with W = V + C.
/// </summary>
internal sealed class TranslatedHelmholtz(ResidualHelmholtz original, ComponentVector shifts) : ResidualHelmholtz(shifts.Count)
{
    private readonly ComponentVector _p = new(shifts.Count);
    private double _c;
    private double _v;

    public override double LeastVolume => original.LeastVolume - _c;

    public override double PseudoCriticalVolume => original.PseudoCriticalVolume - _c;

    private double W => _v + _c;

    /// <summary>1/V − 1/W</summary>
    private double DensityGain => _c / (_v * W);

    /// <summary>∂²F/∂C²</summary>
    private double Fcc => original.Fvv() + 1 / (W * W);

    public override void SetTemperature(double temperatureK) => original.SetTemperature(temperatureK);

    public override void SetComposition(ComponentVector moleFractions)
    {
        _c = shifts.Dot(moleFractions);
        original.SetComposition(moleFractions);
    }

    public override void SetVolume(double volumeM3PerMol) => original.SetVolume((_v = volumeM3PerMol) + _c);

    public override double SetPressure(double pressurePa, Root root) => _v = original.SetPressure(pressurePa, root) - _c;

    public override HelmholtzDerivatives Derivatives()
    {
        var d = original.Derivatives();
        return d with { F = d.F + Math.Log(_v / W), Fv = Fv(), Fvv = Fvv() };
    }

    public override double Fv() => original.Fv() + DensityGain;

    public override double Fvv() => original.Fvv() - DensityGain * (1 / _v + 1 / W);

    public override void Fn(ComponentVector result)
    {
        original.Fn(result);
        result.Add(original.Fv() - 1 / W, shifts);
        result.Add(Math.Log(_v / W));
    }

    public override void Fnv(ComponentVector result)
    {
        original.Fnv(result);
        result.Add(Fcc, shifts);
        result.Add(DensityGain);
    }

    public override void Fnt(ComponentVector result)
    {
        original.Fnt(result);
        result.Add(original.Derivatives().Ftv, shifts);
    }

    public override void Fnn(SymmetricMatrix result)
    {
        // pi cj + ci pj is added, with pi = F°iV − 1/W + ½ Fcc ci.
        original.Fnv(_p);
        _p.Add(-1 / W);
        _p.Add(0.5 * Fcc, shifts);
        original.Fnn(result);
        result.AddProducts(1, _p, shifts, 1, shifts, _p);
    }
}

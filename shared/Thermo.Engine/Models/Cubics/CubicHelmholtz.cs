using Thermo.Engine.Models.Mixing;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>
/// F = −n g(V, B) − D f(V, B), with g = ln(1 − B/V) and f = ln((V + δ1 B)/(V + δ2 B))/(B (δ1 − δ2)).
/// The mixing rule gives B = n b and D = n² a/RT (Michelsen and Mollerup 2007, chapter 3).
/// </summary>
internal class CubicHelmholtz(CubicShape shape, CubicMixture mixture) : ResidualHelmholtz(mixture.ComponentCount)
{
    private readonly ComponentVector _scratch = new(mixture.ComponentCount);
    private double _temperatureK;
    private double _v;
    private double _inverseFreeVolume;
    private double _g;
    private double _f;
    private double _fV;
    private double _fB;

    public override double LeastVolume => B;

    public override double PseudoCriticalVolume => Shape.CriticalVolumeOverB * B;

    protected CubicShape Shape { get; set; } = shape;

    protected CubicMixture Mixture => mixture;

    protected double Volume => _v;

    private double B => mixture.B;

    private double D => mixture.D;

    private double GV => B * _inverseFreeVolume / _v;

    private double FB => _inverseFreeVolume - D * _fB;

    private double SmallFBV => ((Shape.Delta1 + Shape.Delta2) * _v + 2 * Shape.Delta1 * Shape.Delta2 * B) * _fV * _fV;

    private double FBV => -_inverseFreeVolume * _inverseFreeVolume - D * SmallFBV;

    private double FBB => _inverseFreeVolume * _inverseFreeVolume + D * (2 * _fB + _v * SmallFBV) / B;

    public override void SetTemperature(double temperatureK)
    {
        _temperatureK = temperatureK;
        mixture.SetTemperature(temperatureK);
    }

    public override void SetComposition(ComponentVector moleFractions) => mixture.SetComposition(moleFractions);

    public override void SetVolume(double volumeM3PerMol) => SetFreeVolume(volumeM3PerMol - B);

    public override double SetPressure(double pressurePa, Root root)
    {
        var idealDensity = pressurePa / (R * _temperatureK);
        var reducedB = B * idealDensity;
        var y = CubicRoots.FreeVolume(D * idealDensity, (1 + Shape.Delta1) * reducedB, (1 + Shape.Delta2) * reducedB, root);
        SetFreeVolume(y * (1 / idealDensity));
        return _v;
    }

    public override HelmholtzDerivatives Derivatives()
    {
        var (b, d) = mixture.ByTemperature();
        return new(
            F: -_g - D * _f,
            Fv: Fv(),
            Fvv: Fvv(),
            Ft: FB * b.First - _f * d.First,
            Ftt: FB * b.Second - _f * d.Second + (FBB * b.First - 2 * _fB * d.First) * b.First,
            Ftv: FBV * b.First - _fV * d.First);
    }

    public override double Fv() => -GV - D * _fV;

    public override double Fvv() =>
        GV * (_inverseFreeVolume + 1 / _v) - D * (2 * _v + (Shape.Delta1 + Shape.Delta2) * B) * _fV * _fV;

    public override void Fn(ComponentVector result)
    {
        result.Set(FB, mixture.Bn, -_f, mixture.Dn);
        result.Add(-_g);
    }

    public override void Fnv(ComponentVector result)
    {
        result.Set(FBV, mixture.Bn, -_fV, mixture.Dn);
        result.Add(-GV);
    }

    public override void Fnt(ComponentVector result)
    {
        var (b, d) = mixture.ByTemperature();
        mixture.WeightedTemperatureDerivatives(FB, -_f, result);
        result.Add(FBB * b.First - _fB * d.First, mixture.Bn);
        result.Add(-_fB * b.First, mixture.Dn);
        result.Add(_inverseFreeVolume * b.First);
    }

    public override void Fnn(SymmetricMatrix result)
    {
        // Fij = FB Bij + FD Dij + pi Bj + Bi pj, with pi = FnB + FBD Di + ½ FBB Bi.
        _scratch.Set(-_fB, mixture.Dn, 0.5 * FBB, mixture.Bn);
        _scratch.Add(_inverseFreeVolume);
        mixture.WeightedSecondDerivatives(FB, -_f, result);
        result.AddProducts(1, _scratch, mixture.Bn, 1, mixture.Bn, _scratch);
    }

    /// <summary>V − B is the variable, as a cold liquid's would lose digits in a subtraction.</summary>
    private void SetFreeVolume(double freeVolume)
    {
        (_v, _inverseFreeVolume) = (B + freeVolume, 1 / freeVolume);
        _g = -B * _inverseFreeVolume * CubicRoots.LnOnePlusOver(B * _inverseFreeVolume);
        _f = CubicRoots.Attraction(_v + Shape.Delta2 * B, (Shape.Delta1 - Shape.Delta2) * B);
        _fV = -1 / ((_v + Shape.Delta1 * B) * (_v + Shape.Delta2 * B));
        _fB = -(_f + _v * _fV) / B;
    }
}

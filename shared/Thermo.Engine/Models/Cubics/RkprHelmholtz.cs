using Thermo.Engine.Models.Mixing;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>
/// A cubic whose δ1 = Σ xi δ1i moves with the composition, and δ2 = (1 − δ1)/(1 + δ1) with it (Cismondi and Mollerup 2005). That adds
/// the terms in Fδ = −D ∂f/∂δ1 to the derivatives with respect to the amounts.
/// </summary>
internal sealed class RkprHelmholtz(ComponentVector deltas, CubicMixture mixture) : CubicHelmholtz(default, mixture)
{
    /// <summary>∂δ1/∂ni = δ1i − δ1</summary>
    private readonly ComponentVector _deltaN = new(deltas.Count);
    private readonly ComponentVector _p = new(deltas.Count);

    /// <summary>f, with its derivatives with respect to δ1.</summary>
    private Jet Attraction => CubicShape.Attraction(Volume, Mixture.B, Delta1, CubicShape.RkprDelta2(Delta1));

    private Jet Delta1 => Jet.Variable(Shape.Delta1);

    /// <summary>∂²f/∂δ1∂V</summary>
    private double SmallFDeltaV => (-1 / ((Volume + Mixture.B * Delta1) * (Volume + Mixture.B * CubicShape.RkprDelta2(Delta1)))).First;

    public override void SetComposition(ComponentVector moleFractions)
    {
        Shape = CubicShape.Rkpr(deltas.Dot(moleFractions));
        _deltaN.CopyFrom(deltas);
        _deltaN.Add(-Shape.Delta1);
        base.SetComposition(moleFractions);
    }

    public override void Fn(ComponentVector result)
    {
        base.Fn(result);
        result.Add(-Mixture.D * Attraction.First, _deltaN);
    }

    public override void Fnv(ComponentVector result)
    {
        base.Fnv(result);
        result.Add(-Mixture.D * SmallFDeltaV, _deltaN);
    }

    public override void Fnt(ComponentVector result)
    {
        base.Fnt(result);
        var ((b, d), fDelta) = (Mixture.ByTemperature(), Attraction.First);
        result.Add(-d.First * fDelta - d.Value * SmallFDeltaB(fDelta) * b.First, _deltaN);
    }

    public override void Fnn(SymmetricMatrix result)
    {
        // pi δj + δi pj is added, with pi = FδB Bi + FδD Di + ½ Fδδ δi − Fδ, as δij = −δi − δj.
        base.Fnn(result);
        var (f, d) = (Attraction, Mixture.D);
        _p.Set(-d * SmallFDeltaB(f.First), Mixture.Bn, -f.First, Mixture.Dn);
        _p.Add(-0.5 * d * f.Second, _deltaN);
        _p.Add(d * f.First);
        result.AddProducts(1, _p, _deltaN, 1, _deltaN, _p);
    }

    /// <summary>∂²f/∂δ1∂B, as f is homogeneous of degree −1 in V and B.</summary>
    private double SmallFDeltaB(double fDelta) => -(fDelta + Volume * SmallFDeltaV) / Mixture.B;
}

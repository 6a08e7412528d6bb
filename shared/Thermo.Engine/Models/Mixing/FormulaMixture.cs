using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Mixing;

/// <summary>B = n b and D = n² d of any rule that is written as formulas for b and d = a/RT.</summary>
internal sealed class FormulaMixture : CubicMixture
{
    private readonly Formula _b;
    private readonly Formula _d;
    private readonly FormulaEvaluator _evaluator;
    private readonly ComponentVector _scratch;
    private readonly ComponentVector _ones;
    private double _temperatureK;

    public FormulaMixture(MixingFormulas formulas)
        : base(formulas.Covolume.Gradient.Count)
    {
        (_b, _d) = formulas;
        (_evaluator, _scratch, _ones) = (new(_b, _d), new(ComponentCount), new(ComponentCount));
        _ones.Fill(1);
    }

    public override void SetTemperature(double temperatureK) => _evaluator.SetTemperature(_temperatureK = temperatureK);

    public override void SetComposition(ComponentVector moleFractions)
    {
        _evaluator.SetComposition(moleFractions);
        (B, D) = (_b.Value > 0 ? _b.Value : double.NaN, _d.Value);
        _evaluator.Partial(_b, Bn);
        _evaluator.Partial(_d, Dn);
        Dn.Add(D);
        if (!double.IsFinite(Dn.Sum()))
        {
            throw new CalculationException(Failure.OutOfRange, Invariant($"The mixing rule has no finite value at {_temperatureK} K."));
        }
    }

    public override (Jet B, Jet D) ByTemperature()
    {
        _evaluator.EvaluateByT();
        return (_b.ByT, _d.ByT);
    }

    public override void WeightedTemperatureDerivatives(double weightOfB, double weightOfD, ComponentVector result)
    {
        _evaluator.PartialByT(_b, _scratch);
        _evaluator.PartialByT(_d, result);
        result.Add(_d.ByT.First);
        result.Set(weightOfB, _scratch, weightOfD, result);
    }

    /// <summary>Dij = ∂²(n d)/∂ni∂nj + Di + Dj − 2D</summary>
    public override void WeightedSecondDerivatives(double weightOfB, double weightOfD, SymmetricMatrix result)
    {
        _evaluator.SecondPartials(result, (weightOfB, _b), (weightOfD, _d));
        _scratch.Set(1, Dn, -D, _ones);
        result.AddProducts(weightOfD, _scratch, _ones, weightOfD, _ones, _scratch);
    }
}

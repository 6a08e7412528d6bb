namespace Thermo.Engine.Numerics;

/// <summary>constant + Σ factor · term</summary>
internal sealed class SumFormula(double constant, double[] factors, params Formula[] terms) : Formula(terms[0].Gradient.Count, terms)
{
    public override void Evaluate(ComponentVector x)
    {
        var terms = Operands;
        var sum = constant + factors[0] * terms[0].Value;
        Gradient.Set(factors[0], terms[0].Gradient);
        for (var k = 1; k < terms.Length; k++)
        {
            sum += factors[k] * terms[k].Value;
            Gradient.Add(factors[k], terms[k].Gradient);
        }

        Value = sum;
    }

    public override void EvaluateByT(ComponentVector x)
    {
        ByT = constant;
        GradientByT.Fill(0);
        for (var k = 0; k < factors.Length; k++)
        {
            ByT += factors[k] * Operands[k].ByT;
            GradientByT.Add(factors[k], Operands[k].GradientByT);
        }
    }

    public override void AddCurvature(SymmetricMatrix hessian)
    {
        for (var k = 0; k < factors.Length; k++)
        {
            Operands[k].Weight += factors[k] * Weight;
        }
    }
}

internal sealed class ProductFormula(Formula a, Formula b) : Formula(a.Gradient.Count, [a, b])
{
    public override void Evaluate(ComponentVector x)
    {
        Value = a.Value * b.Value;
        Gradient.Set(b.Value, a.Gradient, a.Value, b.Gradient);
    }

    public override void EvaluateByT(ComponentVector x)
    {
        ByT = a.ByT * b.ByT;
        GradientByT.Set(b.Value, a.GradientByT, a.Value, b.GradientByT);
        GradientByT.Add(b.ByT.First, a.Gradient);
        GradientByT.Add(a.ByT.First, b.Gradient);
    }

    public override void AddCurvature(SymmetricMatrix hessian)
    {
        hessian.AddProducts(Weight, a.Gradient, b.Gradient, Weight, b.Gradient, a.Gradient);
        a.Weight += Weight * b.Value;
        b.Weight += Weight * a.Value;
    }
}

/// <summary>Any function of one formula.</summary>
internal sealed class FunctionFormula(Formula inner, Func<Jet, Jet> function) : Formula(inner.Gradient.Count, [inner])
{
    private Jet _f;

    public override void Evaluate(ComponentVector x)
    {
        _f = function(Jet.Variable(inner.Value));
        Value = _f.Value;
        Gradient.Set(_f.First, inner.Gradient);
    }

    public override void EvaluateByT(ComponentVector x)
    {
        ByT = inner.ByT.Through(_f.Value, _f.First, _f.Second);
        GradientByT.Set(_f.First, inner.GradientByT, _f.Second * inner.ByT.First, inner.Gradient);
    }

    public override void AddCurvature(SymmetricMatrix hessian)
    {
        hessian.AddProducts(Weight * _f.Second, inner.Gradient, inner.Gradient, 0, inner.Gradient, inner.Gradient);
        inner.Weight += Weight * _f.First;
    }
}

namespace Thermo.Engine.Numerics;

/// <summary>
/// Evaluates molar properties M(x, T) that are written as formulas, and gives the derivatives of n M with respect to the amounts, for one
/// mole. Set the temperature and then the composition. Gradients run forwards through the operations and the Hessian backwards, so
/// neither costs more than its formula would by hand, but for a constant factor.
/// </summary>
internal sealed class FormulaEvaluator
{
    /// <summary>Every operation, after its operands.</summary>
    private readonly Formula[] _steps;
    private readonly ComponentVector _ones;
    private readonly ComponentVector _scratch;
    private ComponentVector _x;
    private double _temperatureK;

    public FormulaEvaluator(params Formula[] results)
    {
        var (steps, seen, n) = (new List<Formula>(), new HashSet<Formula>(), results[0].Gradient.Count);
        Array.ForEach(results, Visit);
        (_steps, _ones, _scratch, _x) = ([.. steps], new(n), new(n), new(n));
        _ones.Fill(1);

        void Visit(Formula formula)
        {
            if (seen.Add(formula))
            {
                Array.ForEach(formula.Operands, Visit);
                steps.Add(formula);
            }
        }
    }

    public void SetTemperature(double temperatureK)
    {
        if (temperatureK == _temperatureK)
        {
            return;
        }

        // A coefficient may refuse the temperature, and leave the rest half set.
        _temperatureK = 0;
        foreach (var step in _steps)
        {
            step.SetTemperature(Jet.Variable(temperatureK));
        }

        _temperatureK = temperatureK;
    }

    /// <summary>The mole fractions must stay as they are while derivatives are read.</summary>
    public void SetComposition(ComponentVector moleFractions)
    {
        _x = moleFractions;
        foreach (var step in _steps)
        {
            step.Evaluate(moleFractions);
        }
    }

    /// <summary>Brings <see cref="Formula.ByT"/> and <see cref="PartialByT"/> up to date.</summary>
    public void EvaluateByT()
    {
        foreach (var step in _steps)
        {
            step.EvaluateByT(_x);
        }
    }

    /// <summary>∂(n M)/∂ni = M + Mi − Σ xj Mj</summary>
    public void Partial(Formula property, ComponentVector result)
    {
        result.CopyFrom(property.Gradient);
        result.Add(property.Value - _x.Dot(property.Gradient));
    }

    /// <summary>∂²(n M)/∂ni∂T</summary>
    public void PartialByT(Formula property, ComponentVector result)
    {
        result.CopyFrom(property.GradientByT);
        result.Add(property.ByT.First - _x.Dot(property.GradientByT));
    }

    /// <summary>∂²(n M)/∂ni∂nj = Mij − Σk xk (Mik + Mjk) + ΣΣ xk xl Mkl, of a weighted sum of properties.</summary>
    public void SecondPartials(SymmetricMatrix result, params ReadOnlySpan<(double Weight, Formula Property)> terms)
    {
        foreach (var step in _steps)
        {
            step.Weight = 0;
        }

        foreach (var (weight, property) in terms)
        {
            property.Weight += weight;
        }

        result.Reset(result.Size);
        for (var k = _steps.Length - 1; k >= 0; k--)
        {
            _steps[k].AddCurvature(result);
        }

        result.Multiply(_x, _scratch);
        _scratch.Add(-0.5 * _x.Dot(_scratch));
        result.AddProducts(-1, _scratch, _ones, -1, _ones, _scratch);
    }
}

namespace Thermo.Engine.Numerics;

/// <summary>What a <see cref="Formula"/> starts from: the mole fractions, and sums over them with coefficients that depend on T.</summary>
internal sealed class MoleFractions(int count)
{
    public int Count => count;

    public Formula Zero => Mean(_ => 0);

    public Formula this[int component] => Mean(i => i == component ? 1 : 0);

    /// <summary>xi c(T), of one component.</summary>
    public Formula Times(int component, Func<Jet, Jet> coefficient) => Mean((i, t) => i == component ? coefficient(t) : 0);

    /// <summary>Σ xi ci</summary>
    public Formula Mean(Func<int, double> coefficient) => new LinearFormula(count, coefficient);

    /// <summary>Σ xi ci(T)</summary>
    public Formula Mean(Func<int, Jet, Jet> coefficient) => new ThermalLinearFormula(count, coefficient);

    /// <summary>ΣΣ xi xj cij(T), where cij = cji.</summary>
    public Formula PairMean(Func<int, int, Jet, Jet> coefficient) => new QuadraticFormula(count, coefficient);

    /// <summary>The sum of a term for each component.</summary>
    public Formula Sum(Func<int, Formula> term) => Sum(Enumerable.Range(0, count).Select(term));

    public Formula Sum(IEnumerable<Formula> terms) =>
        terms.ToArray() is { Length: > 0 } all ? new SumFormula(0, Array.ConvertAll(all, _ => 1.0), all) : Zero;

    private class LinearFormula : Formula
    {
        public LinearFormula(int count, Func<int, double> coefficient)
            : base(count)
        {
            for (var i = 0; i < count; i++)
            {
                Gradient[i] = coefficient(i);
            }
        }

        public sealed override void Evaluate(ComponentVector x) => Value = x.Dot(Gradient);

        public override void EvaluateByT(ComponentVector x) => ByT = Value;

        public sealed override void AddCurvature(SymmetricMatrix hessian)
        {
        }
    }

    private sealed class ThermalLinearFormula(int count, Func<int, Jet, Jet> coefficient) : LinearFormula(count, _ => 0)
    {
        private readonly ComponentVector _byTT = new(count);

        public override void SetTemperature(Jet temperatureK)
        {
            for (var i = 0; i < _byTT.Count; i++)
            {
                (Gradient[i], GradientByT[i], _byTT[i]) = coefficient(i, temperatureK);
            }
        }

        public override void EvaluateByT(ComponentVector x) => ByT = new(Value, x.Dot(GradientByT), x.Dot(_byTT));
    }

    private sealed class QuadraticFormula(int count, Func<int, int, Jet, Jet> coefficient) : Formula(count)
    {
        // Twice the coefficients, which is the Hessian, and its temperature derivatives.
        private readonly SymmetricMatrix _m = new(count);
        private readonly SymmetricMatrix _mT = new(count);
        private readonly SymmetricMatrix _mTT = new(count);

        public override void SetTemperature(Jet temperatureK)
        {
            for (var i = 0; i < _m.Size; i++)
            {
                for (var j = 0; j <= i; j++)
                {
                    (_m[i, j], _mT[i, j], _mTT[i, j]) = (_m[j, i], _mT[j, i], _mTT[j, i]) = 2 * coefficient(i, j, temperatureK);
                }
            }
        }

        public override void Evaluate(ComponentVector x)
        {
            _m.Multiply(x, Gradient);
            Value = 0.5 * x.Dot(Gradient);
        }

        public override void EvaluateByT(ComponentVector x)
        {
            _mTT.Multiply(x, GradientByT);
            var second = 0.5 * x.Dot(GradientByT);
            _mT.Multiply(x, GradientByT);
            ByT = new(Value, 0.5 * x.Dot(GradientByT), second);
        }

        public override void AddCurvature(SymmetricMatrix hessian) => hessian.Add(Weight, _m);
    }
}

namespace Thermo.Engine.Numerics;

/// <summary>
/// A function of the mole fractions and the temperature, written with ordinary arithmetic on the sums of <see cref="MoleFractions"/>.
/// Each operation knows its own derivatives, so a <see cref="FormulaEvaluator"/> gets those of the whole exactly. A formula holds its
/// last values, so it belongs to one thread.
/// </summary>
internal abstract class Formula(int componentCount, params Formula[] operands)
{
    public Formula[] Operands => operands;

    public double Value { get; protected set; }

    /// <summary>∂/∂xi, with the mole fractions taken as independent.</summary>
    public ComponentVector Gradient { get; } = new(componentCount);

    /// <summary>The value with its temperature derivatives.</summary>
    public Jet ByT { get; protected set; }

    /// <summary>∂²/∂xi∂T</summary>
    public ComponentVector GradientByT { get; } = new(componentCount);

    /// <summary>While a Hessian is gathered, the derivative of the whole with respect to this part.</summary>
    public double Weight { get; set; }

    public static Formula operator +(Formula a, Formula b) => new SumFormula(0, [1, 1], a, b);

    public static Formula operator -(Formula a, Formula b) => new SumFormula(0, [1, -1], a, b);

    public static Formula operator -(Formula a) => -1 * a;

    public static Formula operator -(double a, Formula b) => new SumFormula(a, [-1], b);

    public static Formula operator *(double a, Formula b) => new SumFormula(0, [a], b);

    public static Formula operator *(Formula a, Formula b) => new ProductFormula(a, b);

    public static Formula operator /(Formula a, double b) => 1 / b * a;

    public static Formula operator /(Formula a, Formula b) => a * b.Through(static value => 1 / value);

    public static Formula Log(Formula a) => a.Through(Jet.Log);

    public Formula Through(Func<Jet, Jet> function) => new FunctionFormula(this, function);

    public virtual void SetTemperature(Jet temperatureK)
    {
    }

    /// <summary>Brings the value and gradient up to date, once the operands are.</summary>
    public abstract void Evaluate(ComponentVector x);

    /// <summary>The same for the temperature derivatives, after <see cref="Evaluate"/>.</summary>
    public abstract void EvaluateByT(ComponentVector x);

    /// <summary>Adds this operation's own curvature, times its weight, and passes the weight on to its operands.</summary>
    public abstract void AddCurvature(SymmetricMatrix hessian);
}

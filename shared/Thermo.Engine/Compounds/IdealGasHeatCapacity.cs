using MathNet.Numerics.Integration;

namespace Thermo.Engine.Compounds;

/// <summary>Cp of an ideal gas, with ∫Cp dT and ∫Cp/T dT.</summary>
internal readonly record struct CaloricValues(double HeatCapacity, double Enthalpy, double Entropy)
{
    public static CaloricValues operator +(CaloricValues a, CaloricValues b) =>
        new(a.HeatCapacity + b.HeatCapacity, a.Enthalpy + b.Enthalpy, a.Entropy + b.Entropy);

    public static CaloricValues operator *(double factor, CaloricValues a) =>
        new(factor * a.HeatCapacity, factor * a.Enthalpy, factor * a.Entropy);
}

/// <summary>A compound's ideal-gas heat capacity and its integrals, which are exact where the form has them.</summary>
internal sealed class IdealGasHeatCapacity
{
    public const double ReferenceTemperatureK = 298.15;
    public const double ReferencePressurePa = 1e5;

    private static readonly GaussLegendreRule Rule = new(0, 1, 32);

    private readonly PropertyCurve _curve;
    private readonly Func<double[], double, CaloricValues> _evaluate;
    private readonly CaloricValues _offset;

    private IdealGasHeatCapacity(PropertyCurve curve)
    {
        var (correlation, field) = (curve.Correlation, curve.Field);
        _curve = curve;
        _evaluate = curve.Form switch
        {
            { Name: "dippr-100" or "yaws-heat-capacity" } => Polynomial,
            { Name: "dippr-107" } => AlyLee,
            { Name: "dippr-127" } => Einstein,
            { Name: "dippr-105" } or { IsReduced: true } => throw new InvalidInputException(
                $"{field}.form", $"{curve.Form.Name} ends at a critical point, which an ideal gas does not have."),
            _ => Quadrature,
        };
        _offset = -curve.FactorToSi * _evaluate(curve.Coefficients, ReferenceTemperatureK) with { HeatCapacity = 0 };

        // No gas has less than 2.5 R, and the largest molecules have a few thousand J/(mol K): this catches a wrong unit.
        var typical = At(Math.Clamp(ReferenceTemperatureK, correlation.MinK ?? 0, correlation.MaxK ?? double.MaxValue));
        if (typical.HeatCapacity is not (> 2 * R and < 2000 * R) || !double.IsFinite(typical.Enthalpy + typical.Entropy))
        {
            throw new InvalidInputException(
                $"{field}.coefficients",
                Invariant($"give a heat capacity of {typical.HeatCapacity:G4} J/(mol K), which no gas has. Check their unit."));
        }
    }

    public Correlation Correlation => _curve.Correlation;

    /// <returns>Null if the compound has no correlation for it.</returns>
    public static IdealGasHeatCapacity? Of(Compound compound) =>
        PropertyCurve.Of(compound, Correlation.IdealGasHeatCapacity) is { } curve ? new(curve) : null;

    /// <summary>Cp, with the enthalpy and entropy above those at 298.15 K.</summary>
    public CaloricValues At(double temperatureK) => _curve.FactorToSi * _evaluate(_curve.Coefficients, temperatureK) + _offset;

    /// <summary>A + BT + CT² + DT³ + ET⁴</summary>
    public static CaloricValues Polynomial(double[] c, double t)
    {
        var (sum, power) = (c[0] * Constant(t), 1.0);
        for (var k = 1; k < c.Length; k++)
        {
            power *= t;
            sum += c[k] * new CaloricValues(power, power * t / (k + 1), power / k);
        }

        return sum;
    }

    private static CaloricValues Constant(double t) => new(1, t, Math.Log(t));

    /// <summary>A + B ((C/T)/sinh(C/T))² + D ((E/T)/cosh(E/T))² (Aly and Lee 1981), which are oscillators at 2C and 2E.</summary>
    private static CaloricValues AlyLee(double[] c, double t) =>
        c[0] * Constant(t) + c[1] * Oscillator(2 * c[2], t, -1) + c[3] * Oscillator(2 * c[4], t, 1);

    /// <summary>A + B ε(C/T) + D ε(E/T) + F ε(G/T), with ε(x) = x² eˣ/(eˣ − 1)².</summary>
    private static CaloricValues Einstein(double[] c, double t) =>
        c[0] * Constant(t) + c[1] * Oscillator(c[2], t, -1) + c[3] * Oscillator(c[4], t, -1) + c[5] * Oscillator(c[6], t, -1);

    /// <summary>x² eˣ/(eˣ + sign)² with x = θ/T, written in e⁻ˣ so that it cannot overflow.</summary>
    private static CaloricValues Oscillator(double thetaK, double t, int sign)
    {
        if (thetaK == 0)
        {
            return sign < 0 ? Constant(t) : default;
        }

        var x = Math.Abs(thetaK) / t;
        var decay = Math.Exp(-x);
        var denominator = 1 + sign * decay;
        var occupancy = x * decay / denominator;
        return new(x * occupancy / denominator, t * occupancy, occupancy + sign * Math.Log(denominator));
    }

    /// <summary>Gauss-Legendre in ln T, from 298.15 K. The rule is fixed, so the integrals are smooth in T.</summary>
    private CaloricValues Quadrature(double[] c, double t)
    {
        var (span, enthalpy, entropy) = (Math.Log(t / ReferenceTemperatureK), 0.0, 0.0);
        for (var k = 0; k < Rule.Order; k++)
        {
            var node = ReferenceTemperatureK * Math.Exp(span * Rule.GetAbscissa(k));
            var term = span * Rule.GetWeight(k) * _curve.Form.Formula(c, node, default).Value;
            (enthalpy, entropy) = (enthalpy + term * node, entropy + term);
        }

        return new(_curve.Form.Formula(c, t, default).Value, enthalpy, entropy);
    }
}

namespace Thermo.Engine.Numerics;

/// <summary>A value with its exact first and second derivatives, which arithmetic carries along by the chain rule.</summary>
internal readonly record struct Jet(double Value, double First, double Second)
{
    public static implicit operator Jet(double constant) => new(constant, 0, 0);

    public static Jet operator +(Jet a, Jet b) => new(a.Value + b.Value, a.First + b.First, a.Second + b.Second);

    public static Jet operator -(Jet a, Jet b) => new(a.Value - b.Value, a.First - b.First, a.Second - b.Second);

    public static Jet operator -(Jet a) => new(-a.Value, -a.First, -a.Second);

    public static Jet operator /(Jet a, Jet b)
    {
        var inverse = 1 / b.Value;
        var value = a.Value * inverse;
        var first = (a.First - value * b.First) * inverse;
        return new(value, first, (a.Second - 2 * first * b.First - value * b.Second) * inverse);
    }

    public static Jet operator *(double a, Jet b) => new(a * b.Value, a * b.First, a * b.Second);

    public static Jet operator *(Jet a, Jet b) => new(
        a.Value * b.Value,
        a.First * b.Value + a.Value * b.First,
        a.Second * b.Value + 2 * a.First * b.First + a.Value * b.Second);

    /// <summary>The variable that derivatives are taken with respect to.</summary>
    public static Jet Variable(double value) => new(value, 1, 0);

    public static Jet Abs(Jet x) => x.Value < 0 ? -x : x;

    public static Jet Sqrt(Jet x)
    {
        var root = Math.Sqrt(x.Value);
        var inverse = 1 / root;
        return x.Through(root, 0.5 * inverse, -0.25 * inverse * inverse * inverse);
    }

    public static Jet Pow(Jet x, double exponent)
    {
        var power = Math.Pow(x.Value, exponent);
        var slope = exponent * power / x.Value;
        return x.Through(power, slope, (exponent - 1) * slope / x.Value);
    }

    public static Jet Exp(Jet x)
    {
        var exponential = Math.Exp(x.Value);
        return x.Through(exponential, exponential, exponential);
    }

    public static Jet Log(Jet x)
    {
        var inverse = 1 / x.Value;
        return x.Through(Math.Log(x.Value), inverse, -inverse * inverse);
    }

    public static Jet Tanh(Jet x)
    {
        var tanh = Math.Tanh(x.Value);
        return x.Through(tanh, 1 - tanh * tanh, -2 * tanh * (1 - tanh * tanh));
    }

    /// <summary>c0 + c1 x + c2 x² + …</summary>
    public static Jet Polynomial(Jet x, params ReadOnlySpan<double> coefficients)
    {
        Jet sum = 0;
        for (var k = coefficients.Length - 1; k >= 0; k--)
        {
            sum = sum * x + coefficients[k];
        }

        return sum;
    }

    /// <summary>A function of this, from that function's value, slope and curvature here.</summary>
    public Jet Through(double f, double slope, double curvature) =>
        new(f, slope * First, curvature * First * First + slope * Second);
}

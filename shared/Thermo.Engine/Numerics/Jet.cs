namespace Thermo.Engine.Numerics;

/// <summary>A value with its exact first and second derivatives, which arithmetic carries along by the chain rule.</summary>
internal readonly record struct Jet(double Value, double First, double Second)
{
    public static implicit operator Jet(double constant) => new(constant, 0, 0);

    public static Jet operator +(Jet a, Jet b) => new(a.Value + b.Value, a.First + b.First, a.Second + b.Second);

    public static Jet operator -(Jet a, Jet b) => new(a.Value - b.Value, a.First - b.First, a.Second - b.Second);

    public static Jet operator *(double a, Jet b) => new(a * b.Value, a * b.First, a * b.Second);

    public static Jet operator *(Jet a, Jet b) => new(
        a.Value * b.Value,
        a.First * b.Value + a.Value * b.First,
        a.Second * b.Value + 2 * a.First * b.First + a.Value * b.Second);

    /// <summary>The variable that derivatives are taken with respect to.</summary>
    public static Jet Variable(double value) => new(value, 1, 0);

    public static Jet Abs(Jet x) => x.Value < 0 ? -1 * x : x;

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

    private Jet Through(double f, double slope, double curvature) =>
        new(f, slope * First, curvature * First * First + slope * Second);
}

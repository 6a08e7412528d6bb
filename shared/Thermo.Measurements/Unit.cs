using System.Globalization;

namespace Thermo.Measurements;

internal enum Dimension
{
    Temperature,
    Pressure,
    Fraction,
    Density,
    Enthalpy,
}

/// <summary>Whether an amount is counted in moles or by mass.</summary>
internal enum Basis
{
    Unstated,
    Mole,
    Mass,
}

/// <summary>A unit, in which the SI value is (value + <paramref name="Offset"/>) × <paramref name="Scale"/>.</summary>
internal sealed record Unit(
    string Name, Dimension Dimension, double Scale, double Offset = 0, Basis Basis = Basis.Unstated, bool IsGauge = false)
{
    public double ToSi(double value) => Scale == 1 && Offset == 0 ? value : Tidy((value + Offset) * Scale);

    /// <summary>Drops the last bits of a conversion, so that 20.24 bar is 2024000 Pa and not a hair less.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

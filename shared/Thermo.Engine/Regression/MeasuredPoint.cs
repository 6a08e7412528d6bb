namespace Thermo.Engine.Regression;

/// <summary>Vapour-liquid equilibrium of a binary, with the first component's mole fraction in the liquid, the vapour or both.</summary>
internal readonly record struct MeasuredPoint(double TemperatureK, double PressurePa, double? X1, double? Y1)
{
    /// <summary>A pure compound's vapour pressure says nothing about a pair.</summary>
    public bool IsMixture => (X1 ?? Y1) is > 0 and < 1;

    public bool HasLiquid => X1 is > 0 and < 1;

    public void Validate(string field)
    {
        Require.Temperature(TemperatureK, $"{field}.temperatureK");
        Require.Pressure(PressurePa, $"{field}.pressurePa");
        Require.InRange(X1 ?? 0, 0, 1, $"{field}.x1");
        Require.InRange(Y1 ?? 0, 0, 1, $"{field}.y1");
        if (X1 is null && Y1 is null)
        {
            throw new InvalidInputException(field, "needs x1, y1 or both.");
        }
    }
}

/// <summary>The model's equilibrium at a measured point's temperature and liquid or, if it has no liquid, its vapour.</summary>
/// <param name="PressurePa">The saturation pressure.</param>
/// <param name="X1">The liquid.</param>
/// <param name="Y1">The vapour.</param>
/// <param name="IsPastCriticalPoint">The measured phase is of the other kind in the model, whose boundary there stands in.</param>
internal readonly record struct CalculatedPoint(double PressurePa, double X1, double Y1, bool IsPastCriticalPoint);

namespace Thermo.Engine.Regression;

/// <summary>What a point can have measured.</summary>
internal enum Measurand
{
    Temperature,
    Pressure,
    X1,
    Y1,
    SecondLiquidX1,
    LiquidDensity,
    VaporizationEnthalpy,
}

/// <summary>The errors that weigh the same in a fit, where no uncertainty is stated.</summary>
internal static class UsualUncertainty
{
    public const double TemperatureK = 0.3;
    public const double Relative = 0.01;
    public const double MoleFraction = 0.01;

    /// <summary>Of ln(x1/x2), for a mole fraction that may be a trace. It is the same as the other at x1 = ½.</summary>
    public const double Logit = 4 * MoleFraction;
}

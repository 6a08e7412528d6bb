namespace Thermo.Engine.Models;

/// <summary>Where each pure component's enthalpy and entropy are counted from. No equilibrium depends on it.</summary>
public sealed record ReferenceState
{
    private ReferenceState(ReferenceKind kind, double temperatureK = 0) => (Kind, TemperatureK) = (kind, temperatureK);

    internal enum ReferenceKind
    {
        IdealGas,
        Formation,
        NormalBoilingPoint,
    }

    /// <summary>The ideal gas at 298.15 K and 1 bar has its enthalpy of formation and its absolute entropy.</summary>
    public static ReferenceState Formation { get; } = new(ReferenceKind.Formation);

    /// <summary>Both are 0 for the saturated liquid at 101,325 Pa, at the boiling point that the model gives.</summary>
    public static ReferenceState NormalBoilingPoint { get; } = new(ReferenceKind.NormalBoilingPoint);

    internal ReferenceKind Kind { get; }

    internal double TemperatureK { get; }

    /// <summary>Both are 0 for the ideal gas at this temperature and 1 bar.</summary>
    public static ReferenceState IdealGas(double temperatureK = 298.15) => new(ReferenceKind.IdealGas, temperatureK);
}

using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>The a and b of one component in one cubic.</summary>
internal sealed class CubicComponent(Cubic cubic, CriticalConstants constants, AlphaFunction alpha)
{
    private readonly double _inverseCriticalTemperature = 1 / constants.TemperatureK;
    private readonly double _rootOfCriticalA = R * constants.TemperatureK * Math.Sqrt(cubic.OmegaA / constants.PressurePa);

    /// <summary>b in m³/mol.</summary>
    public double Covolume { get; } = cubic.OmegaB * R * constants.TemperatureK / constants.PressurePa;

    /// <summary>√a, with its temperature derivatives.</summary>
    public Jet RootOfA(Jet temperatureK) => _rootOfCriticalA * Jet.Abs(alpha.Root(_inverseCriticalTemperature * temperatureK));
}

using Thermo.Engine.Models.Alphas;
using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models.Cubics;

/// <summary>One component in one cubic, with every parameter settled.</summary>
/// <param name="shape">The cubic's δ, or in RK-PR its own.</param>
/// <param name="constants">Tc, Pc and ω.</param>
/// <param name="alpha">Its alpha function.</param>
/// <param name="alphaParameters">That function's parameters, and then its constants.</param>
internal sealed class CubicComponent(CubicShape shape, CriticalConstants constants, AlphaModel alpha, double[] alphaParameters)
{
    private readonly RootOfAlpha _rootOfAlpha = alpha.Create(alphaParameters, constants.AcentricFactor);
    private readonly double _inverseCriticalTemperature = 1 / constants.TemperatureK;
    private readonly double _rootOfCriticalA = R * constants.TemperatureK * Math.Sqrt(shape.OmegaA / constants.PressurePa);

    public CubicShape Shape => shape;

    public CriticalConstants Constants => constants;

    public AlphaModel Alpha => alpha;

    public IReadOnlyList<double> AlphaParameters => alphaParameters;

    /// <summary>b in m³/mol.</summary>
    public double Covolume { get; } = shape.OmegaB * R * constants.TemperatureK / constants.PressurePa;

    /// <summary>Péneloux's c in m³/mol: the volume is the cubic's less this.</summary>
    public double VolumeShift { get; private init; }

    /// <summary>a where α is 1, in Pa m⁶/mol².</summary>
    public double CriticalA => _rootOfCriticalA * _rootOfCriticalA;

    public double CriticalVolume => shape.CriticalVolumeOverB * Covolume - VolumeShift;

    /// <summary>Whether the slope of α jumps at Tc, as PRSV's does.</summary>
    public bool HasKink => Math.Abs(_rootOfAlpha(Jet.Variable(1)).First - _rootOfAlpha(Jet.Variable(1 + 1e-14)).First) > 1e-9;

    public CubicComponent Shifted(double volumeShift) => new(shape, constants, alpha, alphaParameters) { VolumeShift = volumeShift };

    /// <summary>√a, with its temperature derivatives.</summary>
    public Jet RootOfA(Jet temperatureK) => _rootOfCriticalA * Jet.Abs(_rootOfAlpha(_inverseCriticalTemperature * temperatureK));

    /// <summary>a in Pa m⁶/mol².</summary>
    public Jet A(Jet temperatureK)
    {
        var root = RootOfA(temperatureK);
        return root * root;
    }

    /// <summary>Whether α is positive, falling and convex (Le Guennec, Lasala, Privat and Jaubert 2016).</summary>
    public bool IsPhysical(double temperatureK)
    {
        var (a, slope, curvature) = A(Jet.Variable(temperatureK));
        return a > 0 && slope <= 0 && curvature * temperatureK * temperatureK >= -1e-9 * a;
    }

    /// <summary>θ = a/(bRT)</summary>
    public Jet Theta(Jet temperatureK) => A(temperatureK) / (Covolume * R * temperatureK);

    /// <summary>β = bP/RT</summary>
    public Jet Beta(Jet temperatureK, Jet pressurePa) => Covolume * pressurePa / (R * temperatureK);
}

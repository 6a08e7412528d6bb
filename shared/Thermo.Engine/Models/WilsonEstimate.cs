using Thermo.Engine.Numerics;

namespace Thermo.Engine.Models;

/// <summary>Wilson's K-values of all components at once. Each ln K is a straight line in 1/T.</summary>
internal sealed class WilsonEstimate(IReadOnlyList<CriticalConstants> constants)
{
    private readonly ComponentVector _intercepts =
        ComponentVector.Of([.. constants.Select(each => each.LnVaporPressureEstimate(double.PositiveInfinity))]);

    private readonly ComponentVector _slopesK =
        ComponentVector.Of(
            [.. constants.Select(each => each.LnVaporPressureEstimate(1) - each.LnVaporPressureEstimate(double.PositiveInfinity))]);

    public void LnK(double temperatureK, double pressurePa, ComponentVector result)
    {
        result.Set(1, _intercepts, 1 / temperatureK, _slopesK);
        result.Add(-Math.Log(pressurePa));
    }
}

using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations;

/// <summary>The tangent-plane test, and the critical points at which it is on its edge.</summary>
internal sealed class StabilityCalculation(FluidCache fluids)
{
    public V1.StabilityResponse Stability(V1.StabilityRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var moles = prepared.Moles(request.Composition, request.Basis);
        var temperatureK = Required(request.HasTemperatureK, request.TemperatureK, "temperatureK");
        var pressurePa = Required(request.HasPressurePa, request.PressurePa, "pressurePa");
        var result = SolverSpan.Run("stability", prepared.ComponentCount, listener: null, observer =>
            prepared.Fluid.Stability(moles, temperatureK, pressurePa, observer, cancellation));
        var points = result.StationaryPoints.Select(point => new V1.StationaryPoint
        {
            Composition = { point.Composition },
            MolarVolumeM3PerMol = point.MolarVolumeM3PerMol,
            TangentPlaneDistance = point.TangentPlaneDistance,
            Solid = point.IsSolid,
        });
        return prepared.Describe(new V1.StabilityResponse { Stable = result.IsStable, StationaryPoints = { points } });
    }

    public V1.CriticalPointsResponse CriticalPoints(V1.CriticalPointsRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var moles = prepared.Moles(request.Composition, request.Basis);
        var found = SolverSpan.Run(
            "critical points", prepared.ComponentCount, listener: null, _ => prepared.Fluid.CriticalPoints(moles, cancellation));
        var points = found.Select(point => new V1.CriticalPoint
        {
            TemperatureK = point.State.TemperatureK,
            PressurePa = point.State.PressurePa,
            MolarVolumeM3PerMol = point.State.MolarVolumeM3PerMol,
            Stable = point.IsStable,
        });
        return prepared.Describe(new V1.CriticalPointsResponse { Points = { points } });
    }
}

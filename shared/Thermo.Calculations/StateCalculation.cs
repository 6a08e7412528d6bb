using Thermo.Calculations.Mapping;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;
using Thermo.Engine.Properties;

namespace Thermo.Calculations;

/// <summary>The properties of one phase, with a warning if it is not the equilibrium.</summary>
internal sealed class StateCalculation(FluidCache fluids)
{
    public V1.StateResponse State(V1.StateRequest request, CancellationToken cancellation)
    {
        var prepared = fluids.Get(request.Fluid);
        var (state, isStable) = SolverSpan.Run("state", prepared.ComponentCount, listener: null, _ =>
        {
            var state = Solve(prepared, request);
            return (state, prepared.Fluid.IsStable(state, cancellation));
        });
        var warnings = EquilibriumWarnings.Of(state, isStable, prepared.Fluid.Resolved);
        return prepared.Describe(new V1.StateResponse
        {
            TemperatureK = state.TemperatureK,
            PressurePa = state.PressurePa,
            Warnings = { warnings.Select(DiagnosticsMapping.ToMessage) },
            Derivatives = request.IncludeDerivatives ? PhaseMapping.ToMessage(prepared.Fluid.Derivatives(state)) : null,
            CubicParameters = request.IncludeCubicParameters ? CubicMapping.ToMessage(prepared.Fluid, state) : null,
        }).WithProperties(state);
    }

    public static Root ToEngine(V1.Root root) => root switch
    {
        V1.Root.Liquid => Root.Liquid,
        V1.Root.Vapor => Root.Vapor,
        V1.Root.Solid => Root.Solid,
        _ => Root.Stable,
    };

    private static PhaseState Solve(PreparedFluid prepared, V1.StateRequest request)
    {
        var (fluid, moles) = (prepared.Fluid, prepared.Moles(request.Composition, request.Basis));
        var root = ToEngine(Errors.Defined(request.Root, "root"));
        if (root == Root.Solid && request.HasMolarVolumeM3PerMol)
        {
            throw Errors.Invalid("root", "can be the solid only at temperatureK and pressurePa.");
        }

        return (request.HasTemperatureK, request.HasPressurePa, request.HasMolarVolumeM3PerMol) switch
        {
            (true, true, false) => fluid.State(moles, request.TemperatureK, request.PressurePa, root),
            (true, false, true) => fluid.StateAtTemperatureAndVolume(moles, request.TemperatureK, request.MolarVolumeM3PerMol),
            (false, true, true) => fluid.StateAtPressureAndVolume(moles, request.PressurePa, request.MolarVolumeM3PerMol),
            _ => throw Errors.Invalid(
                !request.HasTemperatureK ? "temperatureK" : !request.HasPressurePa ? "pressurePa" : "molarVolumeM3PerMol",
                "a state takes exactly two of temperatureK, pressurePa and molarVolumeM3PerMol."),
        };
    }
}

using Thermo.Calculations.Mapping;
using Thermo.Engine.Diagrams;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Diagrams;

/// <summary>The five kinds of phase diagram, as jobs.</summary>
internal static class DiagramWork
{
    public static ReadyWork Prepare(V1.Envelope request)
    {
        var fluid = Fluid(request.Fluid);
        Limits.Check(request.VaporFractions.Count, Limits.InnerLines, "vaporFractions", "values");
        var plan = new Envelope(fluid.Fluid, fluid.Moles(request.Composition, request.Basis), Range(request.Range))
        {
            MaxPhases = request.MaxPhases == 0 ? int.MaxValue : request.MaxPhases,
            VaporFractions = request.VaporFractions,
        };
        return Work("envelope", plan, new(fluid) { HasFeed = true }, diagram => new() { Envelope = diagram });
    }

    public static ReadyWork Prepare(V1.PureDiagram request)
    {
        var fluid = Fluid(request.Fluid);
        Limits.Check(request.IsothermsK.Count, Limits.InnerLines, "isothermsK", "values");
        Limits.Check(request.IsobarsPa.Count, Limits.InnerLines, "isobarsPa", "values");
        var plan = new PureDiagram(fluid.Fluid, Range(request.Range), request.IsothermsK, request.IsobarsPa);
        return Work("pure diagram", plan, new(fluid) { HasFeed = true }, diagram => new() { PureDiagram = diagram });
    }

    public static ReadyWork Prepare(V1.BinaryDiagram request)
    {
        var mapping = WithoutSolids(request.Fluid);
        var temperatureK = Optional(request.HasTemperatureK, request.TemperatureK);
        var pressurePa = Optional(request.HasPressurePa, request.PressurePa);
        var plan = new BinaryDiagram(mapping.Fluid.Fluid, temperatureK, pressurePa, Range(request.Range));
        return Work("binary diagram", plan, mapping with { WithActivities = true }, diagram => new() { BinaryDiagram = diagram });
    }

    public static ReadyWork Prepare(V1.GlobalDiagram request)
    {
        var mapping = WithoutSolids(request.Fluid);
        var plan = new GlobalDiagram(mapping.Fluid.Fluid, Range(request.Range));
        return Work("global diagram", plan, mapping, diagram => new() { GlobalDiagram = diagram });
    }

    public static ReadyWork Prepare(V1.TernaryDiagram request)
    {
        var mapping = WithoutSolids(request.Fluid);
        var plan = new TernaryDiagram(
            mapping.Fluid.Fluid,
            Required(request.HasTemperatureK, request.TemperatureK, "temperatureK"),
            Required(request.HasPressurePa, request.PressurePa, "pressurePa"));
        return Work("ternary diagram", plan, mapping, diagram => new() { TernaryDiagram = diagram });
    }

    private static PreparedFluid Fluid(V1.Fluid? message) => new(FluidMapping.ToEngine(message));

    private static DiagramMapping WithoutSolids(V1.Fluid? message)
    {
        var fluid = FluidMapping.ToEngine(message);
        if (fluid.Definition.Components.All(each => each.Solid is null))
        {
            return new(new PreparedFluid(fluid));
        }

        return new(new PreparedFluid(Engine.Fluid.Of(fluid.Definition.WithoutSolids())))
        {
            Warnings = [new("SOLIDS_LEFT_OUT", "This kind of diagram has fluid phases only. An envelope or a pure diagram shows solids.")],
        };
    }

    private static FrameRequest Range(V1.SearchRange? range) => range is null ? default : new(
        Optional(range.HasMinTemperatureK, range.MinTemperatureK),
        Optional(range.HasMaxTemperatureK, range.MaxTemperatureK),
        Optional(range.HasMinPressurePa, range.MinPressurePa),
        Optional(range.HasMaxPressurePa, range.MaxPressurePa));

    private static ReadyWork Work(string name, IDiagramPlan plan, DiagramMapping mapping, Func<V1.PhaseDiagram, V1.JobResult> result) =>
        (report, cancellation) =>
        {
            void Progress(double done) => report(new() { Fraction = done });
            var diagram = SolverSpan.Run(name, mapping.Fluid.ComponentCount, listener: null, _ => plan.Trace(Progress, cancellation));
            return result(mapping.ToMessage(diagram));
        };
}

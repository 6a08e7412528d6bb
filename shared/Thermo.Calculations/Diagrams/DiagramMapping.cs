using Thermo.Calculations.Mapping;
using Thermo.Engine;
using Thermo.Engine.Diagrams;
using Thermo.Engine.Equilibrium;

namespace Thermo.Calculations.Diagrams;

internal sealed record DiagramMapping(PreparedFluid Fluid)
{
    /// <summary>Whether the phases of a point make up one feed, whose properties it then gets.</summary>
    public bool HasFeed { get; init; }

    public bool WithActivities { get; init; }

    /// <summary>Those of the request.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public V1.PhaseDiagram ToMessage(Diagram diagram)
    {
        var (frame, ofPoints) = (diagram.Frame, new List<Warning>());
        V1.DiagramPoint Point(FlashResult point) => ToMessage(point, HasFeed, ofPoints);
        V1.Curve Curve(Curve curve) => new V1.Curve
        {
            Kind = Enum.Parse<V1.CurveKind>(curve.Kind.ToString()),
            Points = { curve.Points.Select(point => ToMessage(point, HasFeed && curve.HasFeed, ofPoints)) },
            Start = Enum.Parse<V1.CurveEnd>(curve.Start.ToString()),
            End = Enum.Parse<V1.CurveEnd>(curve.End.ToString()),
            Problem = curve.Problem ?? "",
        }.With(curve.VaporFraction, (m, value) => m.VaporFraction = value);

        var message = new V1.PhaseDiagram
        {
            Curves = { diagram.Curves.Select(Curve) },
            InnerLines = { diagram.InnerLines.Select(Curve) },
            CriticalPoints = { diagram.CriticalPoints.Select(Point) },
            Junctions = { diagram.Junctions.Select(point => ToMessage(point, HasFeed && point.Composition.Max() < 1, ofPoints)) },
            Azeotropes = { diagram.Azeotropes.Select(Point) },
            Cricondenbar = diagram.Cricondenbar is { } highest ? Point(highest) : null,
            Cricondentherm = diagram.Cricondentherm is { } hottest ? Point(hottest) : null,
            Type = diagram.Type is { } type ? Enum.Parse<V1.BinaryType>(type.ToString(), ignoreCase: true) : V1.BinaryType.Unspecified,
            Range = new()
            {
                MinTemperatureK = frame.MinTemperatureK,
                MaxTemperatureK = frame.MaxTemperatureK,
                MinPressurePa = frame.MinPressurePa,
                MaxPressurePa = frame.MaxPressurePa,
            },
        };
        message.Warnings.Add(
            Warnings.Concat(diagram.Warnings).Concat(ofPoints.DistinctBy(warning => warning.Code)).Select(DiagnosticsMapping.ToMessage));
        return Fluid.Describe(message);
    }

    private V1.DiagramPoint ToMessage(FlashResult point, bool hasFeed, List<Warning> warnings)
    {
        var message = new V1.DiagramPoint { TemperatureK = point.TemperatureK, PressurePa = point.PressurePa };
        foreach (var phase in point.Phases)
        {
            message.Phases.Add(PhaseMapping.ToMessage(phase));
            if (WithActivities && phase.Kind == PhaseKind.Liquid)
            {
                warnings.AddRange(message.Phases[^1].AddActivities(Fluid.Fluid, point.TemperatureK, point.PressurePa));
            }
        }

        warnings.AddRange(point.Warnings);
        return !hasFeed ? message : message
            .With(point.MolarVolumeM3PerMol, (m, value) => m.MolarVolumeM3PerMol = value)
            .With(point.EnthalpyJPerMol, (m, value) => m.EnthalpyJPerMol = value)
            .With(point.EntropyJPerMolK, (m, value) => m.EntropyJPerMolK = value)
            .With(point.EnthalpyJPerMol - point.TemperatureK * point.EntropyJPerMolK, (m, value) => m.GibbsEnergyJPerMol = value);
    }
}

using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Models;
using Thermo.Engine.Regression;
using static Thermo.Calculations.Mapping.OptionalFields;

namespace Thermo.Calculations.Fits;

/// <summary>A request's own points, as set 0, and then those of its data sets.</summary>
internal sealed class MeasuredData
{
    private const double LargestWeight = 1e6;

    private readonly IList<V1.DataSet> _sets;

    public MeasuredData(IList<V1.MeasuredPoint> points, IList<V1.DataSet> sets, V1.Uncertainty? uncertainty = null)
    {
        Limits.Check(sets.Count, Limits.DataSets, "dataSets", "data sets");
        Limits.Check(points.Count + sets.Sum(set => (long)set.Points.Count), Limits.FitPoints, "points", "points");
        (_sets, Messages) = (sets, [.. points, .. sets.SelectMany(set => set.Points)]);
        var shared = ToEngine(uncertainty);
        var all = points.Select((point, k) => ToEngine(point, Invariant($"points[{k}]"), 0, 1, shared)).ToList();
        foreach (var (s, set) in sets.Index())
        {
            var field = Invariant($"dataSets[{s}]");
            Require.Name(set.Name.Length > 0 ? set.Name : field, $"{field}.name");
            var (weight, own) = Errors.Within(field, () => (Weight(set.HasWeight, set.Weight), ToEngine(set.Uncertainty).Or(shared)));
            all.AddRange(set.Points.Select((point, k) => ToEngine(point, Invariant($"{field}.points[{k}]"), s + 1, weight, own)));
        }

        Points = all;
    }

    public IReadOnlyList<MeasuredPoint> Points { get; }

    /// <summary>The same as they were sent.</summary>
    public IReadOnlyList<V1.MeasuredPoint> Messages { get; }

    public int DataSetCount => _sets.Count;

    /// <summary>Empty for the request's own points.</summary>
    public string NameOf(int dataSet) => dataSet == 0 ? "" : _sets[dataSet - 1].Name;

    /// <summary>
    /// Refuses a data set that names, as far as the databank can tell, another compound than the component in that place.
    /// </summary>
    public void RequireCompounds(IReadOnlyList<Component> components)
    {
        foreach (var (s, set) in _sets.Index())
        {
            foreach (var (name, compound) in set.Compounds.Zip(components.Select(component => component.Compound)))
            {
                if (compound.Identity is { } identity && Databank.Identify(name).ToList() is [_, ..] meant && !meant.Contains(identity))
                {
                    throw Errors.Invalid(
                        Invariant($"dataSets[{s}].compounds"),
                        $"has {Errors.Quote(name)} where the fluid has {Errors.Quote(compound.Name)}. "
                        + "Give the same compounds in the same order.");
                }
            }
        }
    }

    private static double Weight(bool isSet, double weight) => Require.InRange(isSet ? weight : 1, 0, LargestWeight, "weight");

    private static MeasuredPoint ToEngine(V1.MeasuredPoint point, string field, int dataSet, double weight, Uncertainty shared) =>
        Errors.Within(field, () => new MeasuredPoint(
            Required(point.HasTemperatureK, point.TemperatureK, "temperatureK"),
            Optional(point.HasPressurePa, point.PressurePa),
            Optional(point.HasX1, point.X1),
            Optional(point.HasY1, point.Y1))
        {
            Kind = (Errors.Defined(point.Kind, "kind"), point.HasSecondLiquidX1) switch
            {
                (V1.PointKind.LiquidLiquid, _) or (V1.PointKind.Unspecified, true) => PointKind.LiquidLiquid,
                (V1.PointKind.Critical, _) => PointKind.Critical,
                _ => PointKind.VaporLiquid,
            },
            SecondLiquidX1 = Optional(point.HasSecondLiquidX1, point.SecondLiquidX1),
            LiquidDensityMolPerM3 = Optional(point.HasLiquidDensityMolPerM3, point.LiquidDensityMolPerM3),
            VaporizationEnthalpyJPerMol = Optional(point.HasVaporizationEnthalpyJPerMol, point.VaporizationEnthalpyJPerMol),
            Weight = weight * Weight(point.HasWeight, point.Weight),
            Uncertainty = ToEngine(point.Uncertainty).Or(shared),
            DataSet = dataSet,
            Field = field,
        });

    private static Uncertainty ToEngine(V1.Uncertainty? message) => message is null ? default : new Uncertainty(
        Optional(message.HasTemperatureK, message.TemperatureK),
        Optional(message.HasPressurePa, message.PressurePa),
        Optional(message.HasRelativePressure, message.RelativePressure),
        Optional(message.HasX1, message.X1),
        Optional(message.HasY1, message.Y1)).Validated();
}

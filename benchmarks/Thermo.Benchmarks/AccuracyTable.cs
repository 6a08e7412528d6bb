using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Equilibrium;
using Thermo.Engine.Models;

namespace Thermo.Benchmarks;

/// <summary>Prints, as Markdown, how far each cubic lies from the databank's vapour pressures and liquid densities.</summary>
internal static class AccuracyTable
{
    /// <summary>The fitted alphas were made above this, and below it the correlations themselves are unsure.</summary>
    private const double LeastPressurePa = 100;

    private static readonly double[] ReducedTemperatures = [.. Enumerable.Range(0, 10).Select(k => 0.5 + 0.05 * k)];

    private static readonly (string Name, Func<Compound, Fluid> Create)[] Models =
    [
        ("VDW", compound => Pure(Cubic.VanDerWaals, new(compound))),
        ("RK", compound => Pure(Cubic.RedlichKwong, new(compound))),
        ("SRK", compound => Pure(Cubic.SoaveRedlichKwong, new(compound))),
        ("PR", compound => Pure(Cubic.PengRobinson, new(compound))),
        ("PR, fitted α", compound => Pure(Cubic.PengRobinson, new(compound) { Alpha = new("mathias-copeman") })),
        ("RK-PR", Rkpr),
    ];

    public static void Print()
    {
        // Every model gets the same compounds.
        var rows = Databank.Search().Select(identity => Databank.Find(identity.Name))
            .Where(compound => compound.CriticalVolumeM3PerMol is not null && compound.Correlations.ContainsKey(Correlation.VaporPressure))
            .AsParallel().AsOrdered()
            .Select(compound =>
                (compound.Identity!.Family, Errors: Array.ConvertAll(Models, model => Errors(compound, model.Create(compound)))))
            .ToList();
        Console.WriteLine($"| Family | Compounds | {string.Join(" | ", Models.Select(model => model.Name))} |");
        Console.WriteLine($"| --- |{string.Concat(Enumerable.Repeat(" ---: |", Models.Length + 1))}");
        foreach (var family in rows.GroupBy(row => row.Family).OrderBy(each => each.Key, StringComparer.Ordinal).Concat(
            rows.GroupBy(_ => "**all**")))
        {
            var counts =
                $"{family.Count(row => row.Errors[0].Pressure is not null)} / {family.Count(row => row.Errors[0].Density is not null)}";
            var means = Models.Select((_, k) =>
                $"{PerCent(family.Average(row => row.Errors[k].Pressure))} / {PerCent(family.Average(row => row.Errors[k].Density))}");
            Console.WriteLine($"| {family.Key} | {counts} | {string.Join(" | ", means)} |");
        }
    }

    private static string PerCent(double? error) => error is null ? "–" : error < 0.995 ? $"{100 * error:F1}" : $"{100 * error:F0}";

    private static Fluid Pure(Cubic cubic, Component component) =>
        Fluid.Of(new FluidDefinition { EquationOfState = cubic, Components = [component] });

    /// <summary>A compound whose Zc is beyond RK-PR's greatest takes the δ1 that has that Zc.</summary>
    private static Fluid Rkpr(Compound compound)
    {
        try
        {
            return Pure(Cubic.Rkpr, new(compound));
        }
        catch (InvalidInputException)
        {
            return Pure(Cubic.Rkpr, new(compound) { Rkpr = new() { Delta1 = Math.Sqrt(2) - 1 } });
        }
    }

    /// <summary>The mean relative errors over the temperatures at which the correlations hold; null if there is none.</summary>
    private static (double? Pressure, double? Density) Errors(Compound compound, Fluid fluid)
    {
        static double? Error(double calculated, PropertyValue known) => known is { Value: { } value, IsExtrapolated: false }
            ? Math.Abs(calculated / value - 1)
            : null;
        var known = PureCompound.Of(compound);
        var points = ReducedTemperatures.Select(tr => tr * compound.CriticalTemperatureK!.Value)
            .Where(t => known.VaporPressurePa(t).Value > LeastPressurePa)
            .Select(t => fluid.Saturation([1], new() { TemperatureK = t, Kind = SaturationKind.Bubble }).Points.Single().Equilibrium)
            .ToList();
        return (
            points.Average(point => Error(point.PressurePa, known.VaporPressurePa(point.TemperatureK))),
            points.Average(point => Error(1 / point.MolarVolumeM3PerMol, known.LiquidDensityMolPerM3(point.TemperatureK))));
    }
}

using Thermo.Calculations;
using Thermo.V1;
using Bubble = Thermo.Engine.Equilibrium.SaturationQuery;

namespace Thermo.Benchmarks;

/// <summary>Times whole kij fits, from the request to the result, against cold bubble points of the same fluid.</summary>
internal static class FitBenchmark
{
    private static readonly (string First, string Second, double TemperatureK, double Kij, double MostX1)[] Systems =
    [
        ("CO2", "n-decane", 344, 0.11, 0.85),
        ("methane", "propane", 270, 0.02, 0.55),
        ("acetone", "n-hexane", 320, 0.09, 1),
    ];

    public static void Run()
    {
        foreach (var (first, second, temperatureK, kij, mostX1) in Systems)
        {
            var truth = Engine.Fluid.Of(first, second).WithInteractions(new Engine.Models.Interaction(first, second) { Kij = kij });
            var query = new Bubble { TemperatureK = temperatureK, Kind = Engine.Equilibrium.SaturationKind.Bubble };
            List<MeasuredPoint> Points(int count, Random noise) =>
            [
                .. from k in Enumerable.Range(0, count)
                   let x1 = mostX1 * (k + 0.5) / count
                   let point = truth.Saturation([x1, 1 - x1], query).Points.Single().Equilibrium
                   select new MeasuredPoint
                   {
                       TemperatureK = temperatureK,
                       PressurePa = point.PressurePa * (0.98 + 0.04 * noise.NextDouble()),
                       X1 = x1,
                       Y1 = point.Phases.Single(phase => phase.Fraction == 0).Composition[0],
                   },
            ];
            var fluid =
                new Fluid { Components = { new Component { Id = first }, new Component { Id = second } }, UseDatabankInteractions = false };
            Action Fit(int count)
            {
                var work = new SubmitJobRequest { BinaryFit = new() { Fluid = fluid, Points = { Points(count, new(1)) } } };
                return () => Check(JobWork.Prepare(work)(_ => { }, CancellationToken.None).BinaryFit.Parameters[0].Value, kij);
            }

            var ms = Timing.BestMs([() => Points(1000, new(1)), Fit(50), Fit(500)]);
            Console.WriteLine($$"""
                {"system": "{{first}}, {{second}}", "thousandBubblePointsMs": {{ms[0]:F1}}, "fitOf50Ms": {{ms[1]:F1}},
                    "fitOf500Ms": {{ms[2]:F1}}, "fitOverBubblePoints": {{ms[1] / ms[0]:F2}}, "tenfoldPoints": {{ms[2] / ms[1]:F1}}}
                """);
        }
    }

    private static void Check(double fitted, double kij)
    {
        if (!(Math.Abs(fitted - kij) < 0.005))
        {
            throw new InvalidDataException($"A fit gave a kij of {fitted}, not {kij}.");
        }
    }
}

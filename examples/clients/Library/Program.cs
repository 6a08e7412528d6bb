using Thermo.Engine;

// The engine in this process, with no service.
var gas = Fluid.Of("methane", "propane", "n-heptane");
double[] feed = [0.8, 0.15, 0.05];
var result = gas.Flash(feed, temperatureK: 300, pressurePa: 50e5);
foreach (var phase in result.Phases)
{
    Console.WriteLine($"{phase.Kind}: {phase.Fraction:F4}");
}

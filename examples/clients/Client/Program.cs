using Grpc.Core;
using Grpc.Net.Client;
using Thermo.V1;

// A flash and a job, over gRPC. The argument is the service's gRPC address.
using var channel = GrpcChannel.ForAddress(args is [var address] ? address : "http://127.0.0.1:5081");
var options = new CallOptions(Environment.GetEnvironmentVariable("THERMO_TOKEN") is { } key ? new() { { "x-api-key", key } } : null);
string[] names = ["methane", "propane", "n-heptane"];
var gas = new Fluid { Components = { names.Select(name => new Component { Id = name }) } };
double[] feed = [0.8, 0.15, 0.05];

var flash = await new EquilibriumService.EquilibriumServiceClient(channel).FlashAsync(
    new() { Fluid = gas, Composition = { feed }, TemperatureK = 300, PressurePa = 50e5 }, options);
foreach (var phase in flash.Phases)
{
    Console.WriteLine($"{phase.Kind}: {phase.Fraction:F4}");
}

var result = await new JobService.JobServiceClient(channel).RunAsync(
    new() { Envelope = new() { Fluid = gas, Composition = { feed } } }, options: options);
foreach (var point in result.Envelope.CriticalPoints)
{
    Console.WriteLine($"Critical point: {point.TemperatureK:F2} K, {point.PressurePa / 1e5:F2} bar");
}

using Grpc.Core;
using Thermo.Benchmarks;

try
{
    switch (args)
    {
        case ["grid", _, ..]:
            GridBenchmark.Run([.. args[1..].Select(FluidFile.Read)]);
            return 0;
        case ["solvers", _, ..]:
            SolverBenchmark.Run([.. args[1..].Select(FluidFile.Read)]);
            return 0;
        case ["envelope", _, ..]:
            EnvelopeBenchmark.Run([.. args[1..].Select(FluidFile.Read)]);
            return 0;
        case ["jobs", var service, .. var metrics]:
            await JobsBenchmark.RunAsync(new(service), [.. metrics.Select(url => new Uri(url))]);
            return 0;
        case ["wire", var file, var service, .. var metrics]:
            await WireBenchmark.RunAsync(FluidFile.Read(file), new(service), metrics is [var url] ? new(url) : null);
            return 0;
        case ["scaling", var file]:
            ScalingBenchmark.Run(FluidFile.Read(file));
            return 0;
        case ["start", var command]:
            StartBenchmark.Run(command);
            return 0;
        case ["fit"]:
            FitBenchmark.Run();
            return 0;
        case ["accuracy"]:
            AccuracyTable.Print();
            return 0;
        default:
            Console.Error.WriteLine("""
                Usage: Thermo.Benchmarks grid|solvers|envelope FLUID.json...
                                         scaling FLUID.json
                                         wire FLUID.json GRPC_URL [METRICS_URL]
                                         jobs GRPC_URL [METRICS_URL...]
                                         start COMMAND
                                         fit | accuracy
                """);
            return 2;
    }
}
catch (Exception exception) when (exception is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException
    or UriFormatException or System.ComponentModel.Win32Exception or HttpRequestException or RpcException)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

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
        case ["fit"]:
            FitBenchmark.Run();
            return 0;
        case ["accuracy"]:
            AccuracyTable.Print();
            return 0;
        default:
            Console.Error.WriteLine(
                "Usage: Thermo.Benchmarks grid|envelope FLUID.json... | jobs GRPC_URL [METRICS_URL...] | fit | accuracy");
            return 2;
    }
}
catch (Exception exception) when (exception is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException
    or UriFormatException or HttpRequestException or RpcException)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

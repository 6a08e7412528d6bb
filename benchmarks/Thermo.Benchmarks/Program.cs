using Thermo.Benchmarks;

try
{
    switch (args)
    {
        case ["grid", _, ..]:
            GridBenchmark.Run([.. args[1..].Select(FluidFile.Read)]);
            return 0;
        default:
            Console.Error.WriteLine("Usage: Thermo.Benchmarks grid FLUID.json...");
            return 2;
    }
}
catch (Exception exception) when (exception is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

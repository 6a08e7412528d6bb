using System.Globalization;

namespace Thermo.Benchmarks;

internal static class ServiceMetrics
{
    public static async Task<long> WorkingSetMbAsync(HttpClient http, Uri metrics)
    {
        var line = (await http.GetStringAsync(metrics)).Split('\n')
            .Single(each => each.StartsWith("dotnet_process_memory_working_set", StringComparison.Ordinal));
        return (long)double.Parse(line[(line.LastIndexOf('}') + 1)..].Trim().Split(' ')[0], CultureInfo.InvariantCulture) >> 20;
    }
}

using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Thermo.Engine;
using Thermo.Engine.Compounds;
using Thermo.Engine.Compounds.Loading;
using Thermo.Jobs;

namespace Thermo.Hosting;

/// <summary>Loads the operator's compounds and pairs, once, before the host takes any call or job.</summary>
internal static partial class DatabankSetting
{
    private const string Name = "DatabankFiles";
    private const int LargestFileBytes = 64 << 20;

    public static void Load(IConfiguration configuration)
    {
        try
        {
            if (Paths(configuration.GetSection("Thermo")) is { Count: > 0 } paths)
            {
                Databank.Use(DatabankLoader.Load(paths.ConvertAll(Read)));
            }
        }
        catch (InvalidInputException fault)
        {
            throw Refusal(fault.Message);
        }
    }

    public static void Report(ILogger logger)
    {
        foreach (var file in Databank.Files)
        {
            var digest = file.Digest;
            Loaded(logger, file.Name, file.Compounds.Count, file.Pairs.Count, digest);
            if (Require.List(file.ReplacedCompounds.Concat(file.ReplacedPairs)) is { Length: > 0 } replaced)
            {
                Replaced(logger, file.Name, replaced);
            }
        }
    }

    /// <summary>One text with semicolons between the paths, or an array.</summary>
    private static List<string> Paths(IConfigurationSection thermo)
    {
        // A misspelt name would leave the built-in values in use without a word.
        if (thermo.GetChildren().FirstOrDefault(setting => setting.Key.StartsWith("Databank", StringComparison.OrdinalIgnoreCase)
            && !setting.Key.Equals(Name, StringComparison.OrdinalIgnoreCase)) is { } misspelt)
        {
            throw new SettingsException($"Thermo__{misspelt.Key} is not a setting. Is it Thermo__{Name}?");
        }

        return [.. thermo.GetSection(Name).AsEnumerable()
            .OrderBy(setting => setting.Key, ConfigurationKeyComparer.Instance)
            .SelectMany(setting => setting.Value?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [])
            .Distinct()];
    }

    private static DatabankFile Read(string path)
    {
        try
        {
            return Directory.Exists(path) ? throw Refusal($"{path} is a folder. Name the files in it.")
                : new FileInfo(path).Length > LargestFileBytes ? throw Refusal($"{path} is larger than the limit of 64 MiB.")
                : new(path, File.ReadAllBytes(path));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal($"{path} cannot be read. {exception.Message}");
        }
    }

    private static SettingsException Refusal(string problem) => new($"Thermo__{Name}: {problem.ReplaceLineEndings(" ")}");

    [LoggerMessage(LogLevel.Information, "Loaded {File} with {Compounds} compounds and {Pairs} pairs, digest {Digest}")]
    private static partial void Loaded(ILogger logger, string file, int compounds, int pairs, string digest);

    [LoggerMessage(LogLevel.Information, "{File} replaces the built-in {Records}")]
    private static partial void Replaced(ILogger logger, string file, string records);
}

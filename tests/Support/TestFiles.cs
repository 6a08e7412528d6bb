using System.Text.Json.Nodes;

namespace Thermo.Tests;

/// <summary>The repository's files, found from where the tests run.</summary>
internal static class TestFiles
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string At(string relativePath) => Path.Combine(Root, relativePath);

    public static JsonNode Json(string relativePath) => JsonNode.Parse(File.ReadAllText(At(relativePath)))!;

    public static JsonNode Reference(string name) => Json($"tests/data/reference/{name}.json");

    public static IEnumerable<string> Names(string folder) =>
        Directory.GetFiles(At(folder), "*.json").Select(path => Path.GetFileNameWithoutExtension(path)).Order();

    public static double[] Numbers(this JsonNode? array) => [.. array!.AsArray().Select(number => (double)number!)];

    private static string FindRoot(DirectoryInfo directory) =>
        File.Exists(Path.Combine(directory.FullName, "Thermo.sln")) ? directory.FullName : FindRoot(directory.Parent!);
}

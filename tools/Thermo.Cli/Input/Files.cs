using System.Text.Json;
using System.Text.Json.Nodes;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Thermo.Calculations.Json;
using Thermo.Frontend.Calls;

namespace Thermo.Cli.Input;

internal static class Files
{
    public static byte[] Read(string path) =>
        Directory.Exists(path) ? throw new Fault($"{path} is a folder, and a file is needed.")
        : !File.Exists(path) ? throw new Fault($"There is no file {path}.")
        : new FileInfo(path).Length > CaseFile.LargestBytes ? throw new Fault($"{path} is larger than the limit of 64 MiB.")
        : File.ReadAllBytes(path);

    public static JsonObject ReadJson(string path) => CaseFile.Parse(Read(path), path);

    /// <summary>All or nothing, so that a full disk costs no earlier file.</summary>
    public static void Write(string path, byte[] content)
    {
        RequireWritable(path);
        path = Real(path);
        var draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllBytes(draft, content);
            if (File.Exists(path) && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static void RequireWritable(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new Fault($"'{path}' cannot be written: it is not the name of a file in a folder that exists.");
        }

        // Moving a draft into its place would succeed.
        if (new FileInfo(Real(path)) is { Exists: true, IsReadOnly: true })
        {
            throw new Fault($"'{path}' cannot be written: it is read-only.");
        }
    }

    public static bool AreSame(string first, string second) => first.Length > 0 && second.Length > 0
        && Real(first).Equals(Real(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>The path with every link in it followed.</summary>
    public static string Real(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        file = file.DirectoryName is { } folder ? new(Path.Combine(Real(folder), file.Name)) : file;
        return file.LinkTarget is null ? file.FullName : Real(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <returns>Null if the JSON has the message's shape, by the service's own rules.</returns>
    public static string? Mismatch(JsonObject json, MessageDescriptor type)
    {
        try
        {
            using var document = JsonDocument.Parse(json.ToJsonString());
            JsonShape.CheckMessage(document.RootElement, type);
            return null;
        }
        catch (Engine.InvalidInputException fault)
        {
            return fault.Message;
        }
    }

    public static IMessage ToMessage(JsonObject json, MessageDescriptor type, string place)
    {
        try
        {
            return Mismatch(json, type) is { } problem
                ? throw new Fault($"{place}: {problem}")
                : Json.Strict.Parse(json.ToJsonString(), type);
        }
        catch (IOException malformed)
        {
            throw new Fault($"{place}: {malformed.Message}");
        }
    }
}

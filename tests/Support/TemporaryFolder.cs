namespace Thermo.Tests;

internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("thermo-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}

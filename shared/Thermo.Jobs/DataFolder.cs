namespace Thermo.Jobs;

/// <summary>Where a user's own data are kept.</summary>
internal static class DataFolder
{
    public static string Of(string? setting) => setting is { Length: > 0 } ? setting : Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "thermo");
}

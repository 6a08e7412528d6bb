namespace Thermo.Calculations.Tests;

/// <summary>A test of other people's data files, which may not be redistributed. It runs where they lie beside the repository.</summary>
public sealed class MeasurementsFactAttribute : FactAttribute
{
    public MeasurementsFactAttribute() => Skip = Directory.Exists(Folder) ? null : "The measured data are not beside the repository.";

    public static string Folder => TestFiles.At("../shared/measurements");
}

using Google.Protobuf;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>Reads the files beside the repository, with what their README says that they lack.</summary>
internal static class SharedMeasurements
{
    public static ReadMeasurementsResponse Read(string fileName) => MeasurementFiles.Read(
        new()
        {
            FileName = fileName,
            Content = ByteString.CopyFrom(File.ReadAllBytes(Path.Combine(MeasurementsFactAttribute.Folder, fileName))),
            Hints = Hints(fileName),
        },
        CancellationToken.None);

    /// <summary>Only one table names its compounds, and it calls dodecane C12, which the databank does not.</summary>
    private static ReadingHints Hints(string fileName) => fileName switch
    {
        "CO2_C6.csv" => new() { TemperatureUnit = "K", PressureUnit = "bar", Compounds = { "CO2", "hexane" } },
        "C1_benzene.csv" => new() { TemperatureUnit = "K", PressureUnit = "bar", Compounds = { "methane", "benzene" } },
        "VLE_data_propane_dodecane.csv" => new() { Compounds = { "propane", "dodecane" } },
        "binary_vle.csv" => new() { TemperatureUnit = "K", PressureUnit = "bar", Compounds = { "2-propanol", "isooctane" } },
        "Kamihama2012.tsv" => new() { Compounds = { "ethanol", "water" } },
        "bubble_point.csv" => new() { TemperatureUnit = "K", PressureUnit = "Pa", Compounds = { "ethanol", "water" } },
        "H2O-MEOH.dat" => new() { Columns = { "x", "y", "T/K" }, PressurePa = 101_325, Compounds = { "methanol", "water" } },
        "methanol_water_at_312.91K.txt" => new() { TemperatureK = 312.91, Compounds = { "methanol", "water" } },
        _ => new(),
    };
}

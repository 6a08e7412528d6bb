using System.Text.Json;
using Google.Protobuf;
using Thermo.Calculations.Mapping;
using Thermo.Engine;

namespace Thermo.Benchmarks;

/// <summary>A fluid as the API takes it, with a feed and a window of temperature and pressure.</summary>
internal sealed record FluidFile(string Name, V1.Fluid Message, double[] Composition, double[] TemperaturesK, double[] PressuresPa)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public Fluid Fluid { get; } = FluidMapping.ToEngine(Message);

    public static FluidFile Read(string path)
    {
        try
        {
            var file = JsonSerializer.Deserialize<Contents>(File.ReadAllText(path), Options);
            return file is { Window: { TemperatureK.Length: 2, PressurePa.Length: 2 } window }
                ? new(
                    Path.GetFileNameWithoutExtension(path),
                    V1.Fluid.Parser.ParseJson(file.Fluid.GetRawText()),
                    file.Composition,
                    window.TemperatureK,
                    window.PressurePa)
                : throw new JsonException("The window needs two temperatures and two pressures.");
        }
        catch (Exception exception) when (exception is JsonException or InvalidProtocolBufferException or InvalidInputException)
        {
            throw new InvalidDataException($"{path}: {exception.Message}", exception);
        }
    }

    /// <summary>Even steps over the window. Neighbours differ in temperature.</summary>
    public (double T, double P)[] Grid(int side) =>
    [
        .. from p in Enumerable.Range(0, side)
           from t in Enumerable.Range(0, side)
           select (double.Lerp(TemperaturesK[0], TemperaturesK[1], t / (side - 1.0)), double.Lerp(PressuresPa[0], PressuresPa[1], p / (side - 1.0))),
    ];

    private sealed record Contents(JsonElement Fluid, double[] Composition, Window Window);

    private sealed record Window(double[] TemperatureK, double[] PressurePa);
}

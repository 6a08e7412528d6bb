using System.Text.Json.Nodes;
using Google.Protobuf;
using Thermo.V1;

namespace Thermo.Calculations.Tests;

/// <summary>Makes requests from JSON, and runs them as the service would.</summary>
internal static class Requests
{
    private static readonly FluidCache Fluids = new();

    /// <summary>The fields of the JSON objects together; a later one replaces an earlier.</summary>
    public static T Parse<T>(params string[] parts)
        where T : IMessage, new()
    {
        var merged = new JsonObject();
        foreach (var (name, value) in parts.SelectMany(part => JsonNode.Parse(part)!.AsObject()))
        {
            merged[name] = value?.DeepClone();
        }

        return JsonParser.Default.Parse<T>(merged.ToJsonString());
    }

    public static T Example<T>(string name, string changes = "{}")
        where T : IMessage, new() => Parse<T>(File.ReadAllText(TestFiles.At($"examples/{name}.json")), changes);

    public static string FluidOf(JsonNode file) => $$"""{"fluid": {{file["fluid"]!.ToJsonString()}}}""";

    public static FlashResponse Run(this FlashRequest request) => new FlashCalculation(Fluids).Flash(request, default);

    public static Task<BatchFlashResponse> RunAsync(this BatchFlashRequest request) =>
        new FlashCalculation(Fluids).BatchAsync(request, default);

    public static StateResponse Run(this StateRequest request) => new StateCalculation(Fluids).State(request, default);

    public static ActivityResponse Run(this ActivityRequest request) => new ActivityCalculation(Fluids).Activity(request);

    public static SaturationResponse Run(this SaturationRequest request) => new SaturationCalculation(Fluids).Saturation(request, default);

    public static Task<BatchSaturationResponse> RunAsync(this BatchSaturationRequest request) =>
        new SaturationCalculation(Fluids).BatchAsync(request, default);

    public static CriticalPointsResponse Run(this CriticalPointsRequest request) =>
        new StabilityCalculation(Fluids).CriticalPoints(request, default);

    public static CheckConsistencyResponse Run(this CheckConsistencyRequest request) => Fits.ConsistencyCheck.Run(request, default);

    public static JobResult Run(this SubmitJobRequest request) => JobWork.Prepare(request)(_ => { }, default);
}

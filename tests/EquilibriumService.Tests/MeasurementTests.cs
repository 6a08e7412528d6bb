using System.Net;
using Google.Protobuf;
using Thermo.Service.Tests.Support;
using Thermo.V1;

namespace Thermo.Service.Tests;

public class MeasurementTests(RunningService service) : IClassFixture<RunningService>
{
    [Fact]
    public async Task The_example_holds_the_table_beside_it_and_reads_over_gRPC()
    {
        var request = ReadMeasurementsRequest.Parser.ParseJson(Samples.Example("measurements"));
        Assert.Equal(ByteString.CopyFrom(File.ReadAllBytes(TestFiles.At("examples/measurements.csv"))), request.Content);
        var response = await new MeasurementService.MeasurementServiceClient(service.Channel).ReadMeasurementsAsync(request);
        Assert.Equal(new() { TemperatureK = 353.15, PressurePa = 46_600, X1 = 0.125, Y1 = 0.271 }, response.DataSets.Single().Points[0]);
    }

    [Theory]
    [InlineData("""{"content": "T/K,P/bar\n300,1"}""", "content: must be a string of base64")]
    [InlineData("""{"content": "VCxQ="}""", "content: must be a string of base64")]
    [InlineData("""{"content": 7}""", "content: must be a string of base64")]
    [InlineData("{}", "content: is empty")]
    [InlineData("""{"content": "VCxQCjEsMg=="}""", "hints.temperatureUnit: is needed")]
    [InlineData("""{"content": "VCxQ\nCjEsMg==\n"}""", "hints.temperatureUnit: is needed")]
    public async Task A_bad_file_is_a_400_that_names_its_cause(string json, string words)
    {
        var (status, body) = await service.CallAsync("/v1/measurements:read", json);
        Assert.Equal(HttpStatusCode.BadRequest, status);
        Assert.Contains(words, (string?)body["message"]);
    }
}
